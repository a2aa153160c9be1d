// What one way of cutting an order saves against another.
import { fromExact, toExact } from '../model/exact.ts';
import { currencyOf } from '../model/materials.ts';
import type { Solution, Usage } from '../model/solution.ts';
import type { Words } from './verdict.ts';

/** Sums of areas and costs differ by this share for their rounding alone. */
const NOISE = 1e-12;

export function usageOf({ plan, materials, totals }: Solution): Usage {
  const bought = materials.flatMap(({ sources }) => sources).filter(({ roll }) => !roll.offcut);
  return { length: plan.length, area: bought.reduce((sum, each) => sum + each.totals.rollArea, 0), cost: totals.cost };
}

/** `1.5 yd (33.3%) and $27.00`, in what the plan minimises; nothing where it saves none of that. */
export function describeSaving(before: Usage, solution: Solution, { t, format }: Words): string | undefined {
  const after = usageOf(solution);
  const saved = (figure: 'area' | 'cost'): number => {
    const difference = (before[figure] ?? NaN) - (after[figure] ?? NaN);
    return difference > NOISE * before[figure]! ? difference : 0;
  };
  const length = fromExact(toExact(before.length) - toExact(after.length));
  const money = saved('cost') > 0 && format.money(saved('cost'), currencyOf(solution.job));
  const withShare = (amount: string, part: number, whole: number): string =>
    `${amount} (${format.percent((100 * part) / whole)})`;
  const both = (roll: string, cost: string | false): string => (cost ? t('plan.rollAndMoney', { roll, cost }) : roll);

  const measure = solution.plan.objective?.measure;
  if (!measure)
    return length > 0 ? both(withShare(format.rollLength(length), length, before.length), money) : undefined;
  const area = saved('area') > 0 && format.area(saved('area'));
  if (measure === 'area') return area ? both(withShare(area, saved('area'), before.area), money) : undefined;
  if (!money) return undefined;
  const cost = withShare(money, saved('cost'), before.cost!);
  return area ? both(area, cost) : cost;
}
