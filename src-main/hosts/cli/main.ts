#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { parseJob } from '../../../src-shared/parse-job.ts';
import { solveJob } from '../../runner/solve-job.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    json: { type: 'boolean' },
    'time-limit': { type: 'string', default: '30' },
    threads: { type: 'string' },
  },
});
const job = parseJob(JSON.parse(readFileSync(positionals[1], 'utf8')));
if (!job.ok) {
  const { describeProblem } = await import('../../../src-shared/messages/problems.ts');
  for (const problem of job.problems) console.error(describeProblem(problem));
  process.exit(2);
}
const { plan } = await solveJob(job.value, {
  timeLimit: Number(values['time-limit']) - performance.now() / 1000,
  threads: values.threads === undefined ? undefined : Number(values.threads),
});
process.stdout.write(`${JSON.stringify(plan)}\n`, () => process.exit(0));
