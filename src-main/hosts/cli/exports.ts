import {
  LABEL_SHEET_NAMES,
  PAPERS,
  SHEET_LAYOUTS,
  type DocumentOptions,
} from '../../../src-shared/layout/document-options.ts';
import { MAX_LABELS, type LabelChoice } from '../../../src-shared/layout/labels.ts';
import { cutListsOf, linesInOrder } from '../../../src-shared/model/cut-list.ts';
import { LIMITS } from '../../../src-shared/model/limits.ts';
import { LOCALES } from '../../../src-shared/text/format.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import type { Solution } from '../../../src-shared/model/solution.ts';
import { Refusal } from '../../storage/refusal.ts';
import { writeWhole } from '../../storage/write-whole.ts';
import { exportSolution } from '../../usecases/export.ts';
import type { Arguments } from './arguments.ts';
import { BadInput, placed } from './bad-input.ts';
import { wantedExports } from './export-flags.ts';
import { choiceFlag, numberFlag, wholeBetween } from './flag-values.ts';
import { checkTargets, loseNothingOf } from './targets.ts';

export type Exporter = (solution: Solution) => Promise<void>;

function packs({ flags }: Arguments, job: Job): LabelChoice {
  const packSize = numberFlag(flags, 'pack', wholeBetween(1, LIMITS.pieces));
  if (packSize === undefined) return {};
  if (flags.labels === undefined) throw new BadInput('--pack is for labels. Add --labels OUT.pdf.');
  const count = linesInOrder(cutListsOf(job)).reduce((total, { most }) => total + Math.ceil(most / packSize), 0);
  if (count > MAX_LABELS)
    throw new BadInput(
      `--pack ${packSize} would take up to ${count} labels, and ${MAX_LABELS} is the most. Use larger packs.`,
    );
  return { labelMode: 'pack', packSize };
}

/** Finds what is wrong with the export flags now, so that no search is spent on a plan that cannot be written. */
export async function prepareExports(given: Arguments, job: Job): Promise<Exporter> {
  const { flags } = given;
  const options: DocumentOptions = {
    locale: choiceFlag(flags, 'language', LOCALES),
    paper: choiceFlag(flags, 'paper', PAPERS),
    layout: choiceFlag(flags, 'layout', SHEET_LAYOUTS),
    prices: flags['show-prices'],
    labelSheet: choiceFlag(flags, 'label-sheet', LABEL_SHEET_NAMES),
    ...packs(given, job),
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
