import type { Job } from '../../../src-shared/model/job.ts';
import type { SetUpChoice } from '../../../src-shared/model/solution.ts';
import { solve } from '../../usecases/solve.ts';
import { statedPlan } from '../stated-plan.ts';
import type { Arguments } from './arguments.ts';
import { valueOf } from './bad-input.ts';
import { METHODS } from './commands.ts';
import { wantedExports } from './export-flags.ts';
import type { Exporter } from './exports.ts';
import { loadJob } from './load-job.ts';
import { Search } from './search.ts';
import { print, printJson } from './terminal.ts';

/** With `--choices`, the rest of the time goes to the plans with fewer patterns. */
const SHARE_BEFORE_CHOICES = 0.6;

export async function exporterFor(given: Arguments, job: Job): Promise<Exporter | undefined> {
  return wantedExports(given.flags).length ? (await import('./exports.ts')).prepareExports(given, job) : undefined;
}

function statedChoice({ maxExtraLength, extraPercent, patterns, knifeMoves, cost, plan }: SetUpChoice): object {
  return { maxExtraLength, extraPercent, patterns, knifeMoves, cost, length: plan.length };
}

export async function solveCommand(given: Arguments): Promise<number> {
  const { files, flags } = given;
  const search = new Search(flags);
  const byMethod = Object.keys(METHODS).some((flag) => flag in flags) ? await import('./method-flags.ts') : undefined;
  const method = await byMethod?.chosenMethod(given);
  const { job, carried } = await loadJob(files[0], flags);
  const writeExports = await exporterFor(given, job);
  const plan = carried && (await import('../../usecases/check.ts')).carriedPlan(job, carried).plan;

  const asked = { method, earlier: plan && { job, plan }, ...(flags.choices && { maxExtraLength: 0 }) };
  const share = flags.choices ? SHARE_BEFORE_CHOICES : 1;
  const answer = await search.run(job, (options) => solve(job, { ...options, ...asked }), share);
  if (!answer.ok && answer.shortage)
    (await import('./shortage.ts')).showShortage(answer.shortage, job.unit, flags.json);
  const shortest = valueOf(answer);
  const choices =
    flags.choices &&
    (await search.run(job, async (options) =>
      (await import('../../usecases/set-up-choices.ts')).setUpChoices(shortest, options),
    ));
  const solved = { ...shortest, ...(choices && search.maxExtraLength && choices.at(-1)) };
  // The tree goes to its file, and stays out of the printed plan.
  const stated = valueOf(statedPlan({ ...solved, tree: undefined }));

  if (flags.json) printJson({ ...stated, choices: choices?.map(statedChoice) });
  else print((await import('./report.ts')).describeSolution(solved, choices));
  await byMethod?.showRecord(solved, flags);
  await writeExports?.(solved);
  return 0;
}
