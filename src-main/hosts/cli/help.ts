import manifest from '../../../package.json' with { type: 'json' };
import type { Arguments } from './arguments.ts';
import { inColumns } from './columns.ts';
import { COMMANDS, type CommandName, type FlagGroup } from './commands.ts';
import { print, warn } from './terminal.ts';

const ABOUT: Record<CommandName, { purpose: string; examples: string[] }> = {
  solve: {
    purpose: 'Find the shortest plan for a job or an order',
    examples: [
      'order.csv --roll-width 1000 --pdf plan.pdf',
      'job.json --json --time-limit 10',
      'order.xlsx --unit in --roll-width 54 --kerf 1/8 --rotate',
      'job.json --max-pieces-per-level 4 --max-extra-length 1 --choices',
      'job.json --roll-length "50 m" --part-rolls "12 m,7.5 m"',
      'job.json --branching pairs --stats --tree tree.svg',
    ],
  },
  compare: {
    purpose: 'Rank rolls of several widths for one order',
    examples: ['order.csv --widths 1400,1600,2800', 'order.csv --widths 1400,1600 --prices 4.20,4.65'],
  },
  combine: {
    purpose: 'Cut several orders from one roll',
    examples: ['monday.csv tuesday.csv --roll-width 1600 --pdf both.pdf'],
  },
  check: { purpose: 'Verify a plan against its job', examples: ['job.json plan.json', 'order.rollcut'] },
  export: {
    purpose: 'Write the documents of a plan without solving again',
    examples: ['order.rollcut --pdf plan.pdf --dxf plan.dxf'],
  },
  serve: { purpose: 'Run the app in a browser', examples: ['--port 8080 --no-open'] },
};

const FILES = 'FILE is a job (.json, .rollcut) or an order (CSV, TSV, TXT, XLSX, XLS, ODS); - is standard input.';
const STATUS = 'Exit status: 0 with a plan, 2 for bad input, 1 for anything else.';

function section(title: string, lines: readonly string[]): string[] {
  return ['', `${title}:`, ...lines.map((line) => `  ${line}`)];
}

function examplesOf(command: CommandName): string[] {
  return ABOUT[command].examples.map((example) => `rollcut ${command} ${example}`);
}

function overview(): string[] {
  const names = Object.keys(COMMANDS) as CommandName[];
  const commands = names.map((name) => [`${name} ${COMMANDS[name].files}`, ABOUT[name].purpose]);
  return [
    'Rollcut finds the shortest two-stage cutting plan for a roll, and proves it.',
    '',
    'Usage: rollcut COMMAND [flags]',
    ...section('Commands', inColumns(commands, 'left')),
    ...section('Examples', [...examplesOf('solve').slice(0, 3), ...names.slice(1).map((name) => examplesOf(name)[0])]),
    '',
    FILES,
    STATUS,
    'For a command’s flags, run “rollcut COMMAND --help”.',
  ];
}

function helpOn(command: CommandName): string[] {
  const { files, groups } = COMMANDS[command];
  const flags = Object.entries<FlagGroup>(groups).flatMap(([title, group]) => {
    const rows = Object.entries(group).map(([name, [value, meaning]]) => [`--${name} ${value}`, meaning]);
    return section(title, inColumns(rows, 'left'));
  });
  return [
    `${ABOUT[command].purpose}.`,
    '',
    `Usage: ${['rollcut', command, files, '[flags]'].filter(Boolean).join(' ')}`,
    ...(files.startsWith('FILE')
      ? [FILES, 'Flags override the file. Sizes may be typed as 66,7 or "17 7/8" or "1.2 m".']
      : []),
    ...flags,
    ...section('Examples', examplesOf(command)),
  ];
}

export function helpCommand({ command, flags }: Arguments): number {
  if (flags.version) print([manifest.version]);
  else if (flags.help) print(command ? helpOn(command) : overview());
  else warn(overview());
  return flags.help || flags.version ? 0 : 2;
}
