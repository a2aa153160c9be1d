import type { Job } from '../../../src-shared/model/job.ts';
import { fromMeasure, shownUnit } from '../../../src-shared/model/units.ts';
import { parseSize } from '../../../src-shared/parse/size.ts';
import type { EndOptions } from '../../planning/roll-ends/solution.ts';
import { BadInput } from './bad-input.ts';
import type { Flags } from './commands.ts';
import { readChoices } from './job-flags.ts';

export function keepFromFlag(flags: Flags, job: Job): EndOptions {
  const text = flags['keep-from'];
  if (text === undefined) return {};
  const length = parseSize(text, shownUnit(job), { ...readChoices(flags), allowZero: true });
  if (!length.ok) throw new BadInput(`--keep-from must be a length, such as "0.5 m", not “${text}”.`);
  return { keepFromMetres: fromMeasure(length.value, 'm') };
}
