import { LABEL_SHEET_NAMES, PAPERS } from '../../../src-shared/layout/document-options.ts';
import { LOCALES } from '../../../src-shared/text/format.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import type { Solution } from '../../../src-shared/model/solution.ts';
import { Refusal } from '../../storage/refusal.ts';
import { writeWhole } from '../../storage/write-whole.ts';
import { exportSolution } from '../../usecases/export.ts';
import type { Arguments } from './arguments.ts';
import { placed } from './bad-input.ts';
import { wantedExports } from './export-flags.ts';
import { choiceFlag } from './flag-values.ts';
import { checkTargets, loseNothingOf } from './targets.ts';

export type Exporter = (solution: Solution) => Promise<void>;

/** Finds what is wrong with the export flags now, so that no search is spent on a plan that cannot be written. */
export async function prepareExports(given: Arguments, job: Job): Promise<Exporter> {
  const { flags } = given;
  const options = {
    locale: choiceFlag(flags, 'language', LOCALES),
    paper: choiceFlag(flags, 'paper', PAPERS),
    labelSheet: choiceFlag(flags, 'label-sheet', LABEL_SHEET_NAMES),
  };
  const replaced = await checkTargets(given);
  const checkPlan = replaced === undefined ? undefined : await loseNothingOf(replaced, job, flags);
  return async (solution) => {
    const failures: Problem[] = [];
    for (const flag of wantedExports(flags)) {
      const kind = flag === 'save' ? 'job' : flag === 'pdf' ? 'sheets' : flag;
      if (kind === 'job') checkPlan?.(solution.plan);
      try {
        await writeWhole(flags[flag]!, (await exportSolution(kind, solution, options)).bytes);
      } catch (error) {
        // One file that is open elsewhere must not cost the others.
        if (!(error instanceof Refusal)) throw error;
        failures.push(...placed(error.problems, flags[flag]));
      }
    }
    if (failures.length) throw new Refusal(failures);
  };
}
