import type { Instance, Packing, Pattern, Roll, Run } from './instance.ts';
import { clip, countOfItem, fits } from './pattern.ts';

/** How often the pattern can be cut before it gives more of an item than is wanted, or its roll runs out. */
export function mostRepeats(instance: Instance, { pieces, length, roll }: Pattern, wanted: ArrayLike<number>): number {
  let most = Math.floor((instance.rolls[roll].length ?? Infinity) / length);
  for (let at = 0; at < pieces.length; at += 2) {
    const { item } = instance.shapes[pieces[at]];
    most = Math.min(most, Math.floor(wanted[item] / countOfItem(instance, pieces, item)));
  }
  return most;
}

export function deduct({ shapes }: Instance, { pattern, repeat }: Run, wanted: number[] | Float64Array): void {
  const { pieces } = pattern;
  for (let at = 0; at < pieces.length; at += 2) wanted[shapes[pieces[at]].item] -= repeat * pieces[at + 1];
}

/** What is left of a roll, now open, once some length has been cut from it. */
export function shortened(roll: Roll, taken: number): Roll {
  return { ...roll, opening: 0, length: roll.length === undefined ? undefined : roll.length - taken };
}

/** What is left to cut, and to cut from, after the runs. */
export function remainderOf(instance: Instance, runs: readonly Run[]): Instance {
  const demands = [...instance.demands];
  const taken = instance.rolls.map(() => 0);
  for (const run of runs) {
    deduct(instance, run, demands);
    taken[run.pattern.roll] += run.repeat * run.pattern.length;
  }
  const rolls = instance.rolls.map((roll, index) => (taken[index] > 0 ? shortened(roll, taken[index]) : roll));
  return { ...instance, demands, rolls };
}

/**
 * Cuts the runs in order, leaving out every piece that is no longer wanted and every level past its roll's end, and
 * deducts them from `wanted`.
 */
export function takeWanted(instance: Instance, runs: readonly Run[], wanted: number[] | Float64Array): Packing {
  const taken: Packing = [];
  const lengths = instance.rolls.map(({ length = Infinity }) => length);
  for (const run of runs) {
    for (let left = run.repeat; left > 0;) {
      const pattern = clip(instance, run.pattern, wanted);
      if (!pattern || pattern.length > lengths[pattern.roll]) break;
      const most = Math.min(left, Math.floor(lengths[pattern.roll] / pattern.length));
      const part = { pattern, repeat: Math.min(most, mostRepeats(instance, pattern, wanted)) };
      deduct(instance, part, wanted);
      lengths[pattern.roll] -= part.repeat * pattern.length;
      taken.push(part);
      left -= part.repeat;
    }
  }
  return taken;
}

/** Of patterns with the same pieces on the same roll, the shortest stands for all. */
export function mergeEqualRuns(runs: readonly Run[]): Packing {
  const merged = new Map<string, Run>();
  for (const { pattern, repeat } of runs) {
    const key = `${pattern.roll} ${pattern.pieces.join()}`;
    const earlier = merged.get(key);
    if (!earlier) merged.set(key, { pattern, repeat });
    else earlier.repeat += repeat;
    if (earlier && pattern.length < earlier.pattern.length) earlier.pattern = pattern;
  }
  return [...merged.values()];
}

/** The packing less some of its runs, unless it lacks any of them. */
export function without(packing: Packing, runs: readonly Run[]): Packing | undefined {
  const left = mergeEqualRuns([...packing, ...runs.map(({ pattern, repeat }) => ({ pattern, repeat: -repeat }))]);
  return left.some(({ repeat }) => repeat < 0) ? undefined : left.filter(({ repeat }) => repeat > 0);
}

/** Whether no roll gives more than there is of it. */
export function isInStock(instance: Instance, runs: readonly Run[]): boolean {
  const lengths = instance.rolls.map(({ length = Infinity }) => length);
  return runs.every(({ pattern, repeat }) => (lengths[pattern.roll] -= repeat * pattern.length) >= 0);
}

export function isSound(instance: Instance, packing: Packing): boolean {
  const wanted = [...instance.demands];
  for (const run of packing) {
    if (!Number.isInteger(run.repeat) || run.repeat < 1 || !fits(instance, run.pattern)) return false;
    deduct(instance, run, wanted);
  }
  return wanted.every((left) => left === 0) && isInStock(instance, packing);
}

/** The runs of each roll, which is named only if there are several. */
export function byRoll({ rolls }: Instance, runs: readonly Run[]): [number | undefined, readonly Run[]][] {
  if (rolls.length === 1) return [[undefined, runs]];
  const groups = new Map<number, Run[]>(runs.map(({ pattern }) => [pattern.roll, []]));
  for (const run of runs) groups.get(run.pattern.roll)!.push(run);
  return [...groups];
}
