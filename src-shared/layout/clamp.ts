/** The nearest value from `least` to `most`. Where they cross, as for an index in an empty list, it is `least`. */
export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
