/** Adds to the target's entries from `from` on. It is unrolled, which the engine does not do by itself. */
export function addScaled(target: Float64Array, times: number, source: Float64Array, from = 0): void {
  const size = source.length;
  let at = 0;
  for (; at + 3 < size; at += 4) {
    target[from + at] += times * source[at];
    target[from + at + 1] += times * source[at + 1];
    target[from + at + 2] += times * source[at + 2];
    target[from + at + 3] += times * source[at + 3];
  }
  for (; at < size; at++) target[from + at] += times * source[at];
}
