import type { Instance, Packing, Pattern, Run } from './instance.ts';

/** Builds a pattern from (shape, count) entries in any order, adding up those of one shape. */
export function toPattern(entries: Iterable<readonly [number, number]>): Pattern {
  const pattern: number[] = [];
  for (const [shape, count] of [...entries].sort((a, b) => b[0] - a[0])) {
    if (count === 0) continue;
    if (pattern.at(-2) === shape) pattern[pattern.length - 1] += count;
    else pattern.push(shape, count);
  }
  return pattern;
}

export function entriesOf(pattern: Pattern): [number, number][] {
  const entries: [number, number][] = [];
  for (let at = 0; at < pattern.length; at += 2) entries.push([pattern[at], pattern[at + 1]]);
  return entries;
}

export function countOfItem(instance: Instance, pattern: Pattern, item: number): number {
  let count = 0;
  for (let at = 0; at < pattern.length; at += 2)
    if (instance.shapes[pattern[at]].item === item) count += pattern[at + 1];
  return count;
}

/** How often the pattern can be cut before it gives more of an item than is wanted. */
export function mostRepeats(instance: Instance, pattern: Pattern, wanted: ArrayLike<number>): number {
  let most = Infinity;
  for (let at = 0; at < pattern.length; at += 2) {
    const { item } = instance.shapes[pattern[at]];
    most = Math.min(most, Math.floor(wanted[item] / countOfItem(instance, pattern, item)));
  }
  return most;
}

export function deduct(instance: Instance, { pattern, repeat }: Run, wanted: number[] | Float64Array): void {
  for (let at = 0; at < pattern.length; at += 2) wanted[instance.shapes[pattern[at]].item] -= repeat * pattern[at + 1];
}

/** The part of a pattern that is still wanted. */
export function clip(instance: Instance, pattern: Pattern, wanted: ArrayLike<number>): Pattern {
  const clipped: number[] = [];
  for (let at = 0; at < pattern.length; at += 2) {
    const { item } = instance.shapes[pattern[at]];
    const count = Math.min(pattern[at + 1], wanted[item] - countOfItem(instance, clipped, item));
    if (count > 0) clipped.push(pattern[at], count);
  }
  return clipped;
}

/** Cuts the runs in order, leaving out every piece that is no longer wanted, and deducts them from `wanted`. */
export function takeWanted(instance: Instance, runs: readonly Run[], wanted: number[] | Float64Array): Packing {
  const taken: Packing = [];
  for (const run of runs) {
    for (let left = run.repeat; left > 0;) {
      const pattern = clip(instance, run.pattern, wanted);
      if (pattern.length === 0) break;
      const part = { pattern, repeat: Math.min(left, mostRepeats(instance, pattern, wanted)) };
      deduct(instance, part, wanted);
      taken.push(part);
      left -= part.repeat;
    }
  }
  return taken;
}

export function mergeEqualRuns(runs: readonly Run[]): Packing {
  const merged = new Map<string, Run>();
  for (const { pattern, repeat } of runs) {
    const key = pattern.join();
    merged.set(key, { pattern, repeat: repeat + (merged.get(key)?.repeat ?? 0) });
  }
  return [...merged.values()];
}

/** The packing less some of its runs, unless it lacks any of them. */
export function without(packing: Packing, runs: readonly Run[]): Packing | undefined {
  const left = mergeEqualRuns([...packing, ...runs.map(({ pattern, repeat }) => ({ pattern, repeat: -repeat }))]);
  return left.some(({ repeat }) => repeat < 0) ? undefined : left.filter(({ repeat }) => repeat > 0);
}

function fits(instance: Instance, pattern: Pattern): boolean {
  let width = 0;
  let pieces = 0;
  for (let at = 0; at < pattern.length; at += 2) {
    const shape = instance.shapes[pattern[at]];
    if (at > 0 && pattern[at] >= pattern[at - 2]) return false;
    if (instance.exactLevels && shape.length !== instance.shapes[pattern[0]].length) return false;
    width += shape.width * pattern[at + 1];
    pieces += pattern[at + 1];
  }
  return pieces > 0 && pieces <= instance.maxPieces && width <= instance.capacity;
}

export function isSound(instance: Instance, packing: Packing): boolean {
  const wanted = [...instance.demands];
  for (const run of packing) {
    if (!Number.isInteger(run.repeat) || run.repeat < 1 || !fits(instance, run.pattern)) return false;
    deduct(instance, run, wanted);
  }
  return wanted.every((left) => left === 0);
}
