// The commands that take a plan as it is: `check` and `export`.
import { createFormatter } from '../../../src-shared/text/format.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import { aimOf, type Plan } from '../../../src-shared/model/plan.ts';
import { solutionOf } from '../../planning/roll-ends/solution.ts';
import { openPlan } from '../../orders/open-order.ts';
import { readPlan } from '../../orders/read-plan.ts';
import { planFaults, withBelievedBound } from '../../usecases/check.ts';
import type { Arguments } from './arguments.ts';
import { BadInput, valueOf } from './bad-input.ts';
import { wantedExports } from './export-flags.ts';
import { prepareExports } from './exports.ts';
import { keepFromFlag } from './keep-from.ts';
import { loadJob } from './load-job.ts';
import { placeOf, readFile } from './read-file.ts';
import { print, warn } from './terminal.ts';

const UNSOUND = 1;
const UNVOUCHED =
  'The plan’s lower bound was left out, as it cannot be checked. Only an unchanged file from --save keeps its proof.';

async function loadPlan({
  files,
  flags,
}: Arguments): Promise<{ job: Job; plan: Plan; faults: string[]; proof?: unknown }> {
  const [jobFile, planFile] = files;
  const { job, carried } = await loadJob(jobFile, flags);
  if (planFile === undefined && !carried)
    throw new BadInput(`${placeOf(jobFile)} carries no plan. Name the plan’s file after it.`);
  const place = placeOf(planFile ?? jobFile);
  const written = planFile === undefined ? carried?.plan : valueOf(await openPlan(await readFile(planFile)), place);
  const plan = valueOf(readPlan(written), place);
  return { job, plan, faults: planFaults(job, plan), proof: carried?.proof };
}

export async function checkCommand(given: Arguments): Promise<number> {
  const { job, plan, faults } = await loadPlan(given);
  const length = createFormatter(job).sizeWithUnit(plan.length);
  const sound = `The plan is sound, and ${length} long. Whether a shorter one exists is not checked.`;
  print(faults.length ? ['The plan is not sound.', ...faults] : [sound]);
  return faults.length ? UNSOUND : 0;
}

export async function exportCommand(given: Arguments): Promise<number> {
  if (wantedExports(given.flags).length === 0) throw new BadInput('Name a file to write, such as: --pdf plan.pdf');
  const { job, plan, faults, proof } = await loadPlan(given);
  if (faults.length) {
    warn(faults);
    throw new BadInput('The plan is not sound, so nothing was written.');
  }
  const writeExports = await prepareExports(given, job);
  const believed = withBelievedBound(job, plan, proof);
  if (aimOf(believed).lowerBound < aimOf(plan).lowerBound) warn(UNVOUCHED);
  await writeExports(solutionOf(job, believed, keepFromFlag(given.flags, job)));
  return 0;
}
