import { parse as parsePath } from 'node:path';
import { fromExact, toExact } from '../../../src-shared/model/exact.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import { defaultMaterial, mainRoll, materialKey } from '../../../src-shared/model/materials.ts';
import { isRecord } from '../../../src-shared/parse/fields.ts';
import { isBlank } from '../../../src-shared/parse/size.ts';
import { combineJobs } from '../../../src-shared/parse/combine-jobs.ts';
import { solveCombined } from '../../usecases/combine.ts';
import { statedPlan } from '../stated-plan.ts';
import type { Arguments } from './arguments.ts';
import { BadInput, valueOf } from './bad-input.ts';
import type { Flags } from './commands.ts';
import { loadJob } from './load-job.ts';
import { describeApart, describeSolution } from './report.ts';
import { Search } from './search.ts';
import { exporterFor } from './solve.ts';
import { print, printJson } from './terminal.ts';

/** An order is cut from the first one's roll, and so needs none, unless it brings its own of another material. */
function onRollOf(first: Job, read: unknown): Flags {
  const { roll, stock, pieces } = isRecord(read) ? read : ({} as Record<string, unknown>);
  const own = materialKey(defaultMaterial(first));
  const isOther = (part: unknown): boolean =>
    isRecord(part) && !isBlank(part.material) && materialKey(String(part.material)) !== own;
  const hasWidth = isRecord(roll) && !isBlank(roll.width);
  if (stock || (hasWidth && [roll, ...(Array.isArray(pieces) ? pieces : [])].some(isOther))) return {};
  return { 'roll-width': `${mainRoll(first).width.toFixed(6)} ${first.unit}` };
}

/** Reads every file before it refuses any, so that all their bad lines are reported together. */
async function loadOrders({ files, flags }: Arguments): Promise<Job[]> {
  const jobs: Job[] = [];
  const refusals: BadInput[] = [];
  for (const file of files) {
    const [first] = jobs;
    try {
      const { job } = await loadJob(file, { ...flags, name: undefined }, first && ((read) => onRollOf(first, read)));
      jobs.push({ ...job, name: job.name ?? job.reference ?? parsePath(file).name });
    } catch (error) {
      if (!(error instanceof BadInput) || error.problems.length === 0) throw error;
      refusals.push(error);
    }
  }
  if (refusals.length) throw new BadInput(refusals.flatMap(({ problems }) => problems));
  return jobs;
}

export async function combineCommand(given: Arguments): Promise<number> {
  const { flags } = given;
  const search = new Search(flags);
  const combined = valueOf(combineJobs(await loadOrders(given)), 'The combined order');
  const job = { ...combined, name: flags.name ?? combined.name };
  const writeExports = await exporterFor(given, job);
  const solved = valueOf(await search.run(job, (options) => solveCombined(job, options)));
  const { apart } = solved;
  const solution = valueOf(statedPlan(solved));
  const saved = fromExact(toExact(apart.length) - toExact(solution.length));

  if (flags.json) printJson({ ...solution, apart, saved, job });
  else {
    print([...describeSolution(solved), '', describeApart(solved, apart)]);
  }
  await writeExports?.(solved);
  return 0;
}
