import type { Unit } from '../../../src-shared/model/job.ts';
import type { Shortage } from '../../../src-shared/model/shortage.ts';
import { statedShortage } from '../stated-plan.ts';
import { describeSolution } from './report.ts';
import { print, printJson } from './terminal.ts';

/** What is short and what can be cut now. How much to buy follows as the command's error. */
export function showShortage(shortage: Shortage, unit: Unit, asJson = false): void {
  if (asJson) return printJson(statedShortage(shortage, unit));
  const { materials, now } = shortage;
  const short = materials.flatMap(({ material, pieces }) =>
    pieces.map(({ id, quantity }) => `  ${quantity} × ${id}${material && ` (${material})`}`),
  );
  print(['Short:', ...short, '', now ? 'What can be cut now:' : 'Nothing can be cut now.']);
  if (now) print(describeSolution(now));
}
