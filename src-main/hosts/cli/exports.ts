import { LABEL_SHEET_NAMES, PAPERS, type DocumentOptions } from '../../../src-shared/layout/document-options.ts';
import { LOCALES } from '../../../src-shared/text/format.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import type { Plan } from '../../../src-shared/model/plan.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import { renderDocument } from '../../documents/index.ts';
import { Refusal } from '../../storage/refusal.ts';
import { writeWhole } from '../../storage/write-whole.ts';
import type { Arguments } from './arguments.ts';
import { placed } from './bad-input.ts';
import { wantedExports, type ExportFlag } from './export-flags.ts';
import { choiceFlag } from './flag-values.ts';
import { checkTargets } from './targets.ts';

export type Exporter = (job: Job, plan: Plan) => Promise<void>;

async function contentOf(
  flag: ExportFlag,
  job: Job,
  plan: Plan,
  options: DocumentOptions,
): Promise<Uint8Array | string> {
  if (flag === 'save') return (await import('../../orders/job-file.ts')).writeJobFile(job, plan);
  return (await renderDocument(flag === 'pdf' ? 'sheets' : flag, job, plan, options)).bytes;
}

/** Finds what is wrong with the export flags now, so that no search is spent on a plan that cannot be written. */
export async function prepareExports(given: Arguments): Promise<Exporter> {
  const { flags } = given;
  const options = {
    locale: choiceFlag(flags, 'language', LOCALES),
    paper: choiceFlag(flags, 'paper', PAPERS),
    labelSheet: choiceFlag(flags, 'label-sheet', LABEL_SHEET_NAMES),
  };
  await checkTargets(given);
  return async (job, plan) => {
    const failures: Problem[] = [];
    for (const flag of wantedExports(flags)) {
      try {
        await writeWhole(flags[flag]!, await contentOf(flag, job, plan, options));
      } catch (error) {
        // One file that is open elsewhere must not cost the others.
        if (!(error instanceof Refusal)) throw error;
        failures.push(...placed(error.problems, flags[flag]));
      }
    }
    if (failures.length) throw new Refusal(failures);
  };
}
