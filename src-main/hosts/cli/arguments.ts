import { Command, CommanderError, Option } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { looksLike } from '../../../src-shared/parse/looks-like.ts';
import { BadInput } from './bad-input.ts';
import { COMMANDS, NOTES, type CommandName, type FlagGroup, type Flags } from './commands.ts';
import { print, warn } from './terminal.ts';

export interface Arguments {
  command: CommandName;
  files: string[];
  flags: Flags;
}

const NAMES = Object.keys(COMMANDS) as CommandName[];

function suggestion(typed: string, known: readonly string[]): string {
  const bare = typed.replace(/^-+/, '');
  const meant = known.find((name) => looksLike(bare, name)) ?? known.find((name) => bare[2] && name.includes(bare));
  return meant ? ` Did you mean ${meant}?` : '';
}

function needsValue({ long, flags }: Option): string {
  return `${long} needs a value: ${flags}.`;
}

/** Commander's own messages speak to programmers. */
function reworded({ code, message }: CommanderError, command: Command): string {
  const [typed] = /(?<=')[^' =]+/.exec(message) ?? [''];
  const option = command.options.find(({ long }) => long === typed);
  const name = command.parent ? `rollcut ${command.name()}` : 'rollcut';
  const usage = `Usage: ${name} ${command.usage()}`;
  if (code === 'commander.missingArgument') return `A file is missing. ${usage}`;
  if (code === 'commander.excessArguments')
    return `“${command.args[command.registeredArguments.length]}” is one word too many. Put quotes around a value with spaces. ${usage}`;
  if (option) return option.required ? needsValue(option) : `${typed} takes no value.`;
  const groups: Record<string, FlagGroup> = command.parent ? COMMANDS[command.name() as CommandName].groups : {};
  const flags = Object.values(groups).flatMap((group) => Object.keys(group).map((flag) => `--${flag}`));
  const known = [...flags, ...command.options.map(({ long }) => long!)];
  return `There is no flag ${typed} here.${suggestion(typed, known)} See “${name} --help”.`;
}

function withHelp(command: Command, examples: string[], notes: string[]): Command {
  return command
    .version(manifest.version, '-v, --version', 'Show the version')
    .helpOption(false)
    .option('-h, --help', 'Show the help')
    .on('option:help', () => command.help())
    .addHelpText('after', ['', 'Examples:', ...examples.map((words) => `  rollcut ${words}`), ...notes].join('\n'))
    .exitOverride((error) => {
      throw /^commander\.(help|version)/.test(error.code) ? error : new BadInput(reworded(error, command));
    });
}

/** Returns an exit status where the words asked only for the help or the version, which are then printed. */
export function readArguments(words: string[]): Arguments | number {
  const named = words[['help', '--'].includes(words[0]) ? 1 : 0];
  if (named && !named.startsWith('-') && !Object.hasOwn(COMMANDS, named))
    throw new BadInput(
      `There is no command “${named}”.${suggestion(named, NAMES)} The commands are ${NAMES.join(', ')}.`,
    );
  const program = new Command('rollcut')
    .description('Rollcut finds the shortest two-stage cutting plan for a roll, and proves it.')
    .usage('COMMAND [flags]')
    .enablePositionalOptions()
    .helpCommand('help [COMMAND]', 'Show a command’s flags')
    .configureHelp({ subcommandTerm: (command) => `${command.name()} ${command.usage().replace('[options] ', '')}` })
    .configureOutput({
      writeOut: (text) => print(text.trimEnd().split('\n')),
      writeErr: (text) => warn(text.trimEnd().split('\n')),
      outputError: () => undefined,
    });
  withHelp(
    program,
    NAMES.map((name) => `${name} ${COMMANDS[name].examples[0]}`),
    NOTES,
  );

  const flags: Record<string, string | true> = {};
  // Setting up every command and flag would take longer than a small solve, and only the help needs them all.
  const mayBeHelp = !Object.hasOwn(COMMANDS, words[0]) || words.some((word) => /^(-\w*h|--help)/.test(word));
  const typedFlags = new Set(words.map((word) => word.split('=')[0]));
  for (const name of mayBeHelp ? NAMES : [named as CommandName]) {
    const { purpose, files, examples, groups } = COMMANDS[name];
    const command = program.command(name).description(purpose).usage(`${files} [flags]`.trim());
    if (name !== named) continue;
    for (const [title, group] of Object.entries<FlagGroup>(groups)) {
      for (const [flag, [value, meaning]] of Object.entries(group)) {
        if (!mayBeHelp && !typedFlags.has(`--${flag}`)) continue;
        const option = new Option(value ? `--${flag} <${value}>` : `--${flag}`, meaning).helpGroup(`${title}:`);
        // Commander would join `--no-x` to `--x`, and take the `--json` of `--kerf --json` for a value.
        command.addOption(option).on(`option:${flag}`, (typed?: string) => {
          if (value && (!typed?.trim() || (typed.startsWith('--') && !words.includes(`--${flag}=${typed}`))))
            throw new BadInput(needsValue(option));
          flags[flag] = typed ?? true;
        });
      }
    }
    if (files) command.arguments(files);
    withHelp(
      command,
      examples.map((example) => `${name} ${example}`),
      files ? NOTES : [],
    );
  }
  try {
    program.parse(words, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode ? 2 : 0;
  }
  const command = program.commands.find((one) => one.name() === named)!;
  return { command: named as CommandName, files: command.args, flags };
}
