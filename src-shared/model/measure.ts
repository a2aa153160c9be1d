import { MILLIONTHS } from './exact.ts';
import type { Job, Unit } from './job.ts';

/** Every unit is a whole number of tenths of a millimetre, so conversions can divide once, at the end. */
export const TENTHS_OF_MM: Record<Unit | 'yd', bigint> = { mm: 10n, cm: 100n, m: 10_000n, in: 254n, yd: 9144n };

const SCALE = BigInt(MILLIONTHS);

/** The nearest number to the quotient, even where the two are too large to be numbers themselves. */
export function quotient(numerator: bigint, denominator: bigint): number {
  return Number(`${(numerator * 10n ** 30n) / denominator}e-30`);
}

/** `area` is in square millionths of `unit`. */
export function squareMetres(area: bigint, unit: Unit): number {
  return quotient(area * TENTHS_OF_MM[unit] ** 2n, (SCALE * TENTHS_OF_MM.m) ** 2n);
}

/** What a length of the job's roll costs, both sizes in millionths; nothing where the roll has no price. */
export function rollCost({ roll, unit }: Pick<Job, 'roll' | 'unit'>, length: bigint): number | undefined {
  if (!roll.price) return undefined;
  const amount = BigInt(Math.round(roll.price.amount * MILLIONTHS));
  const priceOfLength = amount * length * TENTHS_OF_MM[unit];
  if (roll.price.per !== 'm2') return quotient(priceOfLength, SCALE ** 2n * TENTHS_OF_MM[roll.price.per]);
  const width = BigInt(Math.round(roll.width * MILLIONTHS)) * TENTHS_OF_MM[unit];
  return quotient(priceOfLength * width, SCALE ** 3n * TENTHS_OF_MM.m ** 2n);
}
