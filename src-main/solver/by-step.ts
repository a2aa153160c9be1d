/** How far a step's number lies above that of the step before, or above zero for the first. */
export function rise(byStep: readonly number[], step: number): number {
  return byStep[step] - (step > 0 ? byStep[step - 1] : 0);
}

/** The length of levels of which `counts[step]` are at least `lengths[step]` long, each taken at its step's length. */
export function lengthByCounts(lengths: readonly number[], counts: readonly number[]): number {
  return counts.reduce((total, count, step) => total + count * rise(lengths, step), 0);
}

/** The last place from `start` and before `end` at which rising numbers are at most `limit`, or else `start`. */
export function lastAtMost(rising: readonly number[], limit: number, start = 0, end = rising.length): number {
  while (end - start > 1) {
    const middle = (start + end) >> 1;
    if (rising[middle] <= limit) start = middle;
    else end = middle;
  }
  return start;
}
