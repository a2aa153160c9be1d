import { execFile } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { workbookOf } from '../support/workbooks.ts';
import { contentOf, OF_ONE_PLAN, reliedOn } from './answers.ts';
import { FULL_JOB, FULL_PLAN, JOB, MALFORMED, ORDER, SHORT_PLAN, TOO_WIDE } from './jobs.ts';

const FILES = {
  'job.json': JOB,
  'full.json': FULL_JOB,
  'plan.json': FULL_PLAN,
  'short.json': SHORT_PLAN,
  'wide.json': TOO_WIDE,
  'bad.json': MALFORMED,
  'order.csv': ORDER,
  'second.csv': 'Width,Length,Quantity\n260,700,1\n',
  'odd.txt': Buffer.from('Zamówienie\na;b;c;d\n2;1,250;0,5;Żagiel\n'.replace('Ż', '\xaf'), 'latin1'),
  'book.xlsx': workbookOf({
    May: [
      ['Width', 'Length', 'Quantity'],
      [500, 100, 2],
    ],
    June: [
      ['Width', 'Length', 'Quantity'],
      [500, 300, 4],
    ],
  }),
};

const RULES = '--unit cm --kerf 0,3 --edge-trim 1 --lead-trim 5 --rotate --extra 50% --max-pieces-per-level 3';
const MORE_RULES = '--grain --exact-levels --max-level-length 800 --roll-length 5m --price-per m2 --currency EUR';
const ONE_ROLL = '--roll-width 1200 --part-rolls 1m,750 --price 4.5 --material Felt --name Hall';
const READING = '--map quantity,width,length,name --header-line 2 --decimal comma --encoding windows-1250 --unit m';
const SEARCH = '--time-limit 60 --threads 1 --max-extra-length 0% --json';
const DOCUMENTS = '--pdf out.pdf --labels out-labels.pdf --csv out.csv --xlsx out.xlsx --svg out.svg --dxf out.dxf';

/** In order, since some read what others wrote. `<` and `>` are as in a shell. */
export const COMMANDS = [
  ...['', '--help', '-h', 'help', 'help solve', 'check -h', '--version', 'solve -v', 'slove', 'help slove'],
  'solve job.json',
  'solve job.json --json > solved.json',
  'check job.json solved.json',
  'solve - --roll-width=1000 --json < order.csv',
  `solve job.json ${RULES} ${SEARCH} > ruled.json`,
  `check job.json ruled.json ${RULES}`,
  `solve job.json ${MORE_RULES} ${ONE_ROLL} --json --save out-flags.rollcut`,
  `solve odd.txt ${READING} --roll-width 2 --json --save out-odd.rollcut`,
  'solve book.xlsx --sheet June --roll-width 1000 --json',
  'solve order.csv --unit in --roll-width 1000 --kerf 1/8 --json',
  'solve full.json --json --choices --max-extra-length 5',
  'solve job.json --json --stats --tree out-tree.svg',
  ...['nfdh', 'ffdh', 'bfdh', 'knapsack', 'compact'].map((method) => `solve job.json --json --method ${method}`),
  'solve job.json --json --method branch-and-price --start best --lp builtin --pricing dp --columns many --branching levels',
  'solve job.json --json --start bfdh --lp highs --pricing mip --columns best --branching pairs',
  'solve job.json --json --start knapsack --lp glpk --columns first --branching patterns',
  `compare job.json --widths 400,1000,1250 --prices 3,4,5.5 --price-per yd --currency USD ${SEARCH}`,
  `compare job.json --widths 1000,1500 ${RULES} --json`,
  'compare job.json --widths 1000',
  'combine order.csv second.csv --roll-width 1000 --name Both --json --save out-both.rollcut',
  'combine order.csv second.csv --roll-width 1000',
  'check full.json plan.json',
  'check full.json short.json',
  `export full.json plan.json ${DOCUMENTS} --save out.rollcut`,
  'export full.json plan.json --language pt-BR --paper Letter --label-sheet 5160 --pdf out.pdf --labels out-labels.pdf --csv out.csv',
  'check version-1-full.rollcut',
  'export version-1-full.rollcut --save out.rollcut',
  'solve version-1-full.rollcut --json --save version-1-full.rollcut',
  ...['', 'none.csv', 'order.csv', 'wide.json --json', 'bad.json', 'odd.txt --roll-width 2'].map(
    (end) => `solve ${end}`,
  ),
  ...['job.json', '--nonsense', '--kerf', '--time-limit 0', '--unit furlong', '--method nfdh --choices'].map(
    (end) => `solve job.json ${end}`,
  ),
  'solve order.csv --roll-width 1000 --csv order.csv',
  'solve job.json --pdf nowhere/plan.pdf',
  'compare job.json',
  'compare job.json --widths 100',
  'combine job.json',
  'check job.json',
  'export full.json plan.json',
  'export full.json short.json --csv short.csv',
  'serve --port 70000 --data-dir data --no-open',
];

/** What each command line gives in the build under `root`, run in the empty folder `cwd`. */
export async function askCommands(root: string, cwd: string) {
  cpSync('test/fixtures/job-files', cwd, { recursive: true });
  for (const [name, content] of Object.entries(FILES))
    writeFileSync(join(cwd, name), name.endsWith('.json') ? JSON.stringify(content) : content);
  const answers = {};
  for (const line of COMMANDS) {
    const [command, redirection, file] = line.split(/ ([<>]) /);
    const words = command.split(' ').filter(Boolean);
    const { status, stdout, stderr } = await new Promise((resolve) => {
      const child = execFile(process.execPath, [join(root, 'dist/cli.js'), ...words], { cwd }, (_, stdout, stderr) =>
        resolve({ status: child.exitCode, stdout, stderr }),
      );
      child.stdin.end(redirection === '<' ? readFileSync(join(cwd, file)) : undefined);
    });
    if (redirection === '>') writeFileSync(join(cwd, file), stdout);
    const written = status === 0 ? words.filter((word) => /^out[.-]/.test(word)) : [];
    const answer = {
      status,
      printed: stdout && words.includes('--json') ? JSON.parse(stdout) : stdout !== '',
      explained: status === 0 ? undefined : stdout + stderr !== '',
      ...Object.fromEntries(written.map((name) => [name, contentOf(name, readFileSync(join(cwd, name)))])),
    };
    answers[line] = reliedOn(answer, words[0] === 'export' ? [] : OF_ONE_PLAN);
  }
  return answers;
}
