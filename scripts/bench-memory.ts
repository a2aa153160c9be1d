// Runs the built command line on each job, and adds up the memory of all its processes. It needs `ps`.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { basename } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { parseArgs, promisify } from 'node:util';
import { gapPercent } from '../src-shared/model/plan.ts';
import { hardware, markdownTable } from './figures.ts';
import { exitWith, jobFiles, positiveNumber } from './job-folder.ts';

const USAGE = 'npm run bench:memory -- DIR|FILE... [--time-limit SECONDS]';
const SAMPLE_MS = 200;

/** The resident memory of a process and its children. */
async function megabytesOf(pid: number): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const processes = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  return (
    processes.reduce((total, [id, parent, kilobytes]) => total + (id === pid || parent === pid ? kilobytes : 0), 0) /
    1024
  );
}

async function measure(file: string, timeLimit: number): Promise<(string | number)[]> {
  const started = performance.now();
  const flags = ['--json', '--time-limit', String(timeLimit)];
  const child = spawn(process.execPath, ['dist/cli.js', 'solve', file, ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = Promise.all([text(child.stdout), once(child, 'close')]).then(([output, [code]]) => ({
    output,
    code,
    seconds: (performance.now() - started) / 1000,
  }));
  let peak = 0;
  while (!(await Promise.race([ended, setTimeout(SAMPLE_MS)]))) peak = Math.max(peak, await megabytesOf(child.pid!));
  const { output, code, seconds } = await ended;
  if (code !== 0) exitWith(`${file} was not solved. Has \`npm run build\` been run?`);
  const gap = `${gapPercent(JSON.parse(output)).toFixed(3)}%`;
  return [basename(file, '.json'), seconds.toFixed(1), gap, peak > 0 ? Math.round(peak) : '–'];
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'time-limit': { type: 'string', default: '10' } },
});
const rows = [];
for (const file of jobFiles(positionals, USAGE))
  rows.push(await measure(file, positiveNumber(values['time-limit'], 'time-limit')));
console.log(`${markdownTable([['Job', 'Seconds', 'Gap', 'All processes, MB'], ...rows])}\n\n${hardware()}.`);
