// Areas and costs, worked out in whole numbers and divided once, at the end.
import type { CutList } from './cut-list.ts';
import { MILLIONTHS, toExact } from './exact.ts';
import type { Unit } from './job.ts';
import type { AnyRoll } from './materials.ts';

/** Every unit is a whole number of tenths of a millimetre. */
export const TENTHS_OF_MM: Record<Unit | 'yd', bigint> = { mm: 10n, cm: 100n, m: 10_000n, in: 254n, yd: 9144n };

const SCALE = BigInt(MILLIONTHS);
const GRAMS_IN_KILOGRAM = 1000n;
/** The parts that a unit of money is counted in, so that a millionth of any roll costs a whole number of them. */
const MONEY_PARTS = SCALE ** 4n * TENTHS_OF_MM.m ** 2n * TENTHS_OF_MM.yd * GRAMS_IN_KILOGRAM;

const exact = (figure: number): bigint => BigInt(toExact(figure));

/** The nearest number to the quotient, even where the two are too large to be numbers themselves. */
export function quotient(numerator: bigint, denominator: bigint): number {
  return Number(`${(numerator * 10n ** 30n) / denominator}e-30`);
}

/** `area` is in square millionths of `unit`. */
export function squareMetres(area: bigint, unit: Unit): number {
  return quotient(area * TENTHS_OF_MM[unit] ** 2n, (SCALE * TENTHS_OF_MM.m) ** 2n);
}

/** What a millionth of `unit` of the roll costs, in `MONEY_PARTS`. */
function costOfMillionth({ price, offcut, width, grammage = 0 }: AnyRoll, unit: Unit): bigint | undefined {
  if (offcut) return 0n;
  if (!price) return undefined;
  const ofTenths = (MONEY_PARTS * exact(price.amount) * TENTHS_OF_MM[unit]) / SCALE ** 2n;
  if (price.per === 'm' || price.per === 'yd') return ofTenths / TENTHS_OF_MM[price.per];
  const byArea = (ofTenths * exact(width) * TENTHS_OF_MM[unit]) / (SCALE * TENTHS_OF_MM.m ** 2n);
  return price.per === 'm2' ? byArea : (byArea * exact(grammage)) / (SCALE * GRAMS_IN_KILOGRAM);
}

/** What these lengths of roll, in millionths, cost together; nothing where one of them has no price. */
export function rollCost(unit: Unit, bought: readonly { roll: AnyRoll; length: bigint }[]): number | undefined {
  let total = 0n;
  for (const { roll, length } of bought) {
    const cost = costOfMillionth(roll, unit);
    if (cost === undefined) return undefined;
    total += cost * length;
  }
  return quotient(total, MONEY_PARTS);
}

/** What these lengths of roll weigh, in kilograms; nothing where none is bought, or one that is has no grammage. */
export function rollWeight(unit: Unit, bought: readonly { roll: AnyRoll; length: bigint }[]): number | undefined {
  if (bought.some(({ roll, length }) => length > 0n && !roll.grammage)) return undefined;
  const total = bought.reduce(
    (sum, { roll, length }) => sum + length * exact(roll.width) * exact(roll.grammage ?? 0),
    0n,
  );
  return total > 0n ? squareMetres(total / SCALE / GRAMS_IN_KILOGRAM, unit) : undefined;
}

/** The length that is paid for, where the roll is sold in steps. */
export function lengthToBuy({ price, offcut }: AnyRoll, length: bigint): bigint {
  const step = price?.step ? exact(price.step) : 1n;
  return offcut ? 0n : ((length + step - 1n) / step) * step;
}

/** What a millionth of each source adds to the list's aim. `aimValue` turns a sum of these into the plan's terms. */
export function aimWeights({ aim, sources, unit }: CutList): bigint[] {
  return sources.map(({ roll }) => {
    if (aim === 'length') return 1n;
    return aim === 'cost' ? costOfMillionth(roll, unit)! : roll.offcut ? 0n : exact(roll.width);
  });
}

export function aimValue({ aim, unit }: CutList, weighted: bigint): number {
  return aim === 'area' ? squareMetres(weighted, unit) : quotient(weighted, aim === 'cost' ? MONEY_PARTS : SCALE);
}
