// Among plans that count the same: fewer rolls, and the smaller of the part rolls and offcuts.
import { firstFit } from '../solver/heuristics/first-fit.ts';
import { type Instance, onRolls, type Packing, packingLength, type Pattern, type Run } from '../solver/instance.ts';
import { isInStock, mergeEqualRuns } from '../solver/packing.ts';
import { partOf } from '../solver/parts.ts';
import { entriesOf, fits, levelOf } from '../solver/pattern.ts';

/** So many moves are tried at most, which a long list of offcuts would otherwise make slow. */
const MOST_TRIALS = 3000;

function areaOf({ shapes }: Instance, runs: readonly Run[]): number {
  const ofLevel = ({ pieces }: Pattern): number =>
    entriesOf(pieces).reduce((total, [shape, count]) => total + count * shapes[shape].width * shapes[shape].length, 0);
  return runs.reduce((total, { pattern, repeat }) => total + repeat * ofLevel(pattern), 0);
}

function movedTo(instance: Instance, { pattern, repeat }: Run, roll: number): Run | undefined {
  const moved = pattern.lanes ? { ...pattern, roll } : levelOf(instance, pattern.pieces, roll);
  return fits(instance, moved) ? { pattern: moved, repeat } : undefined;
}

/** The runs' pieces on one roll, packed afresh. */
function refitted(instance: Instance, runs: readonly Run[], roll: number): Packing | undefined {
  const { part, toWhole } = partOf({ ...instance, ...onRolls([instance.rolls[roll]]) }, runs);
  const holdsAll = new Set(part.shapes.map(({ item }) => item)).size === part.demands.length;
  const packing = holdsAll ? firstFit(part) : undefined;
  return packing && toWhole(packing).map(({ pattern, repeat }) => ({ pattern: { ...pattern, roll }, repeat }));
}

/** The runs as they are, each on the first of the rolls that has room for it beside the others. */
function sharedOut(
  instance: Instance,
  runs: readonly Run[],
  rolls: number[],
  others: readonly Run[],
): Packing | undefined {
  const packing = [...others];
  for (const run of runs) {
    const hasRoom = (roll: number): boolean => {
      const moved = movedTo(instance, run, roll);
      return (
        moved !== undefined && isInStock(instance, [moved, ...packing.filter(({ pattern }) => pattern.roll === roll)])
      );
    };
    const roll = rolls.find(hasRoom);
    if (roll === undefined) return undefined;
    packing.push(movedTo(instance, run, roll)!);
  }
  return packing;
}

/** Ways to do without a roll: its levels go to the other rolls in use, or all its pieces to one roll, used or smaller. */
function* withoutRoll(
  instance: Instance,
  packing: Packing,
  roll: number,
  bySize: number[],
): Generator<Packing | undefined> {
  const on = (wanted: number): Packing => packing.filter(({ pattern }) => pattern.roll === wanted);
  const [own, others] = [on(roll), packing.filter(({ pattern }) => pattern.roll !== roll)];
  const used = new Set(others.map(({ pattern }) => pattern.roll));
  const { rate, opening } = instance.rolls[roll];
  const noDearer = bySize.filter((other) => used.has(other) && (opening > 0 || instance.rolls[other].rate <= rate));
  yield sharedOut(instance, own, noDearer, others);
  const area = areaOf(instance, own);
  const smaller = bySize
    .slice(0, bySize.indexOf(roll))
    .filter((other) => !used.has(other) && sizeOf(instance, other) < sizeOf(instance, roll));
  for (const other of [...noDearer, ...smaller]) {
    if (area > sizeOf(instance, other)) continue;
    const both = [...own, ...on(other)];
    if (areaOf(instance, both) > sizeOf(instance, other)) continue;
    if (!used.has(other)) yield sharedOut(instance, own, [other], others);
    const afresh = refitted(instance, both, other);
    yield afresh && [...others.filter(({ pattern }) => pattern.roll !== other), ...afresh];
  }
}

function sizeOf({ rolls }: Instance, roll: number): number {
  return rolls[roll].capacity * (rolls[roll].length ?? Number.MAX_SAFE_INTEGER);
}

/** A packing that counts no more, in which no roll could be done without or swapped for a smaller one in a simple way. */
export function tidyRolls(instance: Instance, first: Packing): Packing {
  const bySize = [...instance.rolls.keys()].sort((a, b) => sizeOf(instance, a) - sizeOf(instance, b));
  let packing = first;
  let trials = MOST_TRIALS;
  for (let before; before !== packing && trials > 0;) {
    before = packing;
    for (const roll of bySize.toReversed()) {
      if (trials <= 0 || !packing.some(({ pattern }) => pattern.roll === roll)) continue;
      const length = packingLength(instance, packing);
      for (const next of withoutRoll(instance, packing, roll, bySize)) {
        const isAsGood = next !== undefined && packingLength(instance, next) <= length;
        if (isAsGood) packing = mergeEqualRuns(next);
        if (--trials <= 0 || isAsGood) break;
      }
    }
  }
  return packing;
}
