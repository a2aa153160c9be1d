// Times the default solver against the compact model on HiGHS and on glpk.js, job by job in one run.
// Each is timed from the job to its proof, with its library already loaded.
import { parseArgs } from 'node:util';
import { cutListsOf } from '../src-shared/model/cut-list.ts';
import { toPlan } from '../src-main/planning/packed-plan.ts';
import { reduceList } from '../src-main/planning/reduction.ts';
import { findPlan } from '../src-main/usecases/solving/find-plan.ts';
import { solveCompact } from '../src-main/solver/classical/compact.ts';
import { glpkMip } from '../src-main/solver/classical/glpk-mip.ts';
import { loadGlpk, loadHighs } from '../src-main/solver/classical/load-method.ts';
import type { MipSolver } from '../src-main/solver/classical/mip.ts';
import { packingLength } from '../src-main/solver/instance.ts';
import type { Job } from '../src-shared/model/job.ts';
import type { Plan } from '../src-shared/model/plan.ts';
import { hardware, markdownTable, SHIFT_SECONDS, shiftedGeometricMean } from './figures.ts';
import { highsMip } from './highs-mip.ts';
import { positiveNumber, readJobs } from './job-folder.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'time-limit': { type: 'string', default: '10' } },
});
const cap = positiveNumber(values['time-limit'], 'time-limit');
const jobs = readJobs(positionals, 'npm run bench:compact -- DIR|FILE... [--time-limit SECONDS]');

function compactOn(solveMip: MipSolver): (job: Job) => Plan | undefined {
  return (job) => {
    const reduction = reduceList(cutListsOf(job)[0]);
    const { packing, bound } = solveCompact(reduction.instance, solveMip, cap);
    return packing && toPlan(reduction, packing, Math.min(bound, packingLength(reduction.instance, packing)));
  };
}

const solvers = [
  { name: 'Rollcut', solve: async (job: Job) => (await findPlan(job, { timeLimit: cap })).plan },
  { name: 'Compact on HiGHS', solve: compactOn(highsMip(await loadHighs())) },
  { name: 'Compact on glpk.js', solve: compactOn(glpkMip(await loadGlpk())) },
].map((solver) => ({ ...solver, times: [] as number[] }));

for (const { name, job } of jobs) {
  const plans: Plan[] = [];
  for (const { solve, times } of solvers) {
    const started = performance.now();
    const plan = await solve(job);
    times.push(plan?.status === 'optimal' ? Math.min(cap, (performance.now() - started) / 1000) : cap);
    if (plan) plans.push(plan);
  }
  console.error(name.padEnd(20), ...solvers.map(({ times }) => times.at(-1)!.toFixed(3).padStart(8)));
  if (plans.some(({ lowerBound }) => plans.some(({ length }) => length < lowerBound))) {
    console.error(`${name}: one solver’s plan is shorter than another’s bound.`);
    process.exitCode = 1;
  }
}

const means = solvers.map(({ times }) => shiftedGeometricMean(times, SHIFT_SECONDS));
console.log(`${jobs.length} jobs, shift ${SHIFT_SECONDS} s, capped at ${cap} s; ${hardware()}\n`);
console.log(
  markdownTable([
    ['Solver', 'Proved', 'Shifted geometric mean (s)', 'Times Rollcut’s'],
    ...solvers.map(({ name, times }, index) => [
      name,
      times.filter((seconds) => seconds < cap).length,
      means[index].toFixed(3),
      (means[index] / means[0]).toFixed(1),
    ]),
  ]),
);
