// What is proved about a plan, in the shop's words: the one sentence for the screen, the paper and the terminal.
import { leastAimAnyWay, leastLengthAnyWay } from '../model/any-way-bound.ts';
import { cutListsOf, type CutList } from '../model/cut-list.ts';
import { fromExact, toExact } from '../model/exact.ts';
import type { Job } from '../model/job.ts';
import { currencyOf } from '../model/materials.ts';
import { aimOf, gapPercent, type Standing } from '../model/plan.ts';
import type { MaterialUse, Solution } from '../model/solution.ts';
import type { Formatter } from './format.ts';
import type { Translate } from './translate.ts';

export interface Words {
  t: Translate;
  format: Formatter;
}

interface VerdictWords extends Words {
  /** For a copy that must show no prices. */
  hidesMoney?: boolean;
}

const knownLists = new WeakMap<Job, CutList[]>();

/** A shopping list asks once for each material. */
function listOf(job: Job, { material }: MaterialUse): CutList {
  if (!knownLists.has(job)) knownLists.set(job, cutListsOf(job));
  return knownLists.get(job)!.find((list) => list.material === material)!;
}

function isBestAnyWay(use: MaterialUse, list: CutList): boolean {
  if (use.status !== 'optimal') return false;
  if (list.sources.length > 1) return aimOf(use).value <= leastAimAnyWay(list);
  return use.length <= fromExact(leastLengthAnyWay(list));
}

/** The way of cutting that the proof is about. */
function waysOfCutting({ machine }: Job, lists: readonly CutList[], { t, format }: Words): string {
  const { stacking = 'none', maxPiecesPerLevel, maxLevelLength, exactLevels } = machine;
  const tables = new Set(lists.map(({ table }) => table));
  const [table] = tables;
  const tableStopsTurning = lists.some(({ lines }) =>
    lines.some(({ piece, width, length }) => piece.rotate && table !== undefined && Math.max(width, length) > table),
  );
  const lanes =
    stacking === 'none'
      ? t('verdict.onePiece')
      : tables.size > 1
        ? t('verdict.stackingToLongest')
        : t('verdict.stacking', { table: format.rollLength(fromExact(table!), 'down') });
  const isLimited = maxPiecesPerLevel || exactLevels || (stacking === 'none' && maxLevelLength && tableStopsTurning);
  return [lanes, stacking === 'same' && t('verdict.likePieces'), isLimited && t('verdict.machineLimits')]
    .filter(Boolean)
    .join(', ');
}

function claim(job: Job, standing: Standing, { t, format, hidesMoney }: VerdictWords): string {
  const measure = standing.objective?.measure ?? 'length';
  if (standing.status === 'optimal') return t(`verdict.${measure}`);
  const percent = format.percent(gapPercent(standing), 'up');
  if (measure === 'cost' && hidesMoney) return t('verdict.costShare', { percent });
  const { value, lowerBound } = aimOf(standing);
  const amount = {
    length: () => format.rollLength(fromExact(toExact(value) - toExact(lowerBound)), 'up'),
    area: () => format.area(value - lowerBound, 'up'),
    cost: () => format.money(value - lowerBound, currencyOf(job), 'up'),
  }[measure]();
  return t(`verdict.${measure}Gap`, { amount, percent });
}

/**
 * Of the whole solution, or of `only` one of its materials. It names the way of cutting that was searched, unless the
 * plan meets a bound that holds for every way.
 */
export function verdict(
  { job, plan, materials }: Pick<Solution, 'job' | 'plan' | 'materials'>,
  words: VerdictWords,
  only?: MaterialUse,
): string {
  const uses = only ? [only] : materials;
  const lists = uses.map((use) => listOf(job, use));
  // With no choice of rolls, a material's area and cost follow its length.
  const standing = only && lists[0].sources.length === 1 ? { ...only, objective: undefined } : (only ?? plan);
  const isAnyWay = uses.every((use, index) => isBestAnyWay(use, lists[index]));
  const isRounded =
    standing.objective?.measure === 'cost' && lists.some(({ sources }) => sources.some(({ roll }) => roll.price?.step));
  const proved = claim(job, standing, words);
  return [
    isAnyWay ? proved : `${proved} ${waysOfCutting(job, lists, words)}`,
    isRounded && words.t('verdict.beforeRounding'),
    uses.some(({ totals, length }) => totals.length > length) && words.t('verdict.plusLeadTrims'),
  ]
    .filter(Boolean)
    .join(', ');
}
