import type { Job } from '../../../src-shared/model/job.ts';
import type { Plan } from '../../../src-shared/model/plan.ts';
import { toSolution, type Solution } from '../solution.ts';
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

export async function exporterFor(given: Arguments): Promise<Exporter | undefined> {
  return wantedExports(given.flags).length ? (await import('./exports.ts')).prepareExports(given) : undefined;
}

async function carriedStart(job: Job, carried: unknown): Promise<Plan | undefined> {
  return carried ? (await import('../../orders/job-file.ts')).soundPlan(job, carried) : undefined;
}

export async function solveCommand(given: Arguments): Promise<number> {
  const { files, flags } = given;
  const search = new Search(flags);
  const byMethod = Object.keys(METHODS).some((flag) => flag in flags);
  const method = byMethod ? await (await import('./method-flags.ts')).chosenMethod(given) : undefined;
  const { job, carried } = await loadJob(files[0], flags);
  const writeExports = await exporterFor(given);
  const startFrom = await carriedStart(job, carried?.plan);

  const result = flags.choices
    ? await search.solve(job, { startFrom, maxExtraLength: 0 }, SHARE_BEFORE_CHOICES, method?.solve)
    : await search.solve(job, { startFrom }, 1, method?.solve);
  const chosen = flags.choices && (await (await import('./choices.ts')).findChoices(job, result.plan, search));
  const plan = chosen?.plan ?? result.plan;
  const solution: Solution = valueOf(await toSolution(job, { ...result, plan }));

  if (flags.json) printJson({ ...solution, choices: chosen?.choices });
  else print((await import('./report.ts')).describeSolution(job, solution, result.ending, chosen?.choices));
  await method?.showRecord();
  await writeExports?.(job, plan);
  return 0;
}
