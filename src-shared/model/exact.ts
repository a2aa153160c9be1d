/**
 * Sizes travel as JSON numbers in the job's unit, and are computed with as whole millionths of that unit.
 * A millionth holds 0.001 mm in metres, and both 0.001 and 1/64 of an inch.
 */
export const MILLIONTHS = 1_000_000;

export function toExact(size: number): number {
  return Math.round(size * MILLIONTHS);
}

/** Totals are bigints, since a long plan passes 2^53 millionths. */
export function fromExact(millionths: number | bigint): number {
  if (typeof millionths === 'number') return millionths / MILLIONTHS;
  return Number(`${millionths}e-6`);
}

export function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}
