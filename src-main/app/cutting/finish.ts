// Finishing a job, and taking that back. Each runs in one transaction.
import { createHash } from 'node:crypto';
import type { CheckedInput, Finishing, Leftover, RackEntry, RackItem } from '../../../src-shared/api/index.ts';
import { shortestToKeep } from '../../../src-shared/layout/roll-ends.ts';
import { groupBy } from '../../../src-shared/model/group-by.ts';
import type { Job, Unit } from '../../../src-shared/model/job.ts';
import { freeLength } from '../../../src-shared/model/rack.ts';
import { holdInUnit, shownUnit, toMeasure } from '../../../src-shared/model/units.ts';
import { isLargeEnough, offcutsOf, rollEnd, type Rest } from '../../planning/progress/leftovers.ts';
import { materialUsed } from '../../planning/progress/material-used.ts';
import { piecesCut, stillNeeded } from '../../planning/progress/pieces-cut.ts';
import { isTouched, leftOn, rollsOnHand } from '../../planning/progress/rolls-on-hand.ts';
import { allCut } from '../../planning/progress/stage.ts';
import type { Database } from '../../storage/database.ts';
import { markFinished, unmarkFinished } from '../../storage/job-progress.ts';
import { requireJob } from '../../storage/jobs.ts';
import { plannedUse, setUse } from '../../storage/plan-use.ts';
import { getSettings } from '../../storage/preferences.ts';
import { setHolds, undoMoves } from '../../storage/rack/holds.ts';
import { addItem, assertRoom, listItems, setLength } from '../../storage/rack/items.ts';
import { Refusal } from '../../storage/refusal.ts';
import { saveTicks } from '../../storage/ticks.ts';
import { linkToRack, refreshHolds, takenFrom } from './rack-links.ts';
import { loadOpenStages, loadStages, type SavedStage } from './stages.ts';

/** Of sizes, and of copies of one size. Nobody labels more after one job. */
const MOST_LEFTOVERS = 50;

type Wanted = CheckedInput<'job.finishing'>;

interface Outcome {
  finishing: Finishing;
  before: SavedStage;
  after: SavedStage;
  taken: { item: RackItem; length: number }[];
  /** As `finishing.leftovers`. */
  rests: (Rest & { item?: RackItem; wasWaste?: boolean })[];
  /** The ends that are too short to keep, of rolls that are not on the rack. */
  shortEnds: Rest[];
}

const sum = (counts: Iterable<number>): number => [...counts].reduce((total, count) => total + count, 0);

function largestOf(rests: readonly Rest[]): Rest[] {
  const sizes = groupBy(rests, ({ roll, length, offcut }) => JSON.stringify([roll, length, offcut]));
  return [...sizes.values()]
    .map((alike) => ({ ...alike[0], count: Math.min(MOST_LEFTOVERS, sum(alike.map(({ count }) => count))) }))
    .sort((a, b) => b.roll.width * b.length - a.roll.width * a.length)
    .slice(0, MOST_LEFTOVERS);
}

function outcomeOf(database: Database, wanted: Wanted): Outcome {
  const { earlier, last: before } = loadOpenStages(database, wanted.planId);
  const after = wanted.allCut ? allCut(before) : before;
  const stages = [...earlier, after];
  const { rolls } = rollsOnHand(stages, after.order);
  const links = linkToRack(database, after.jobId, rolls);
  const touched = rolls.filter(isTouched);
  const taken = touched.flatMap((roll) => {
    const item = links.get(roll);
    return item ? [{ roll, item, length: takenFrom(item, roll) }] : [];
  });
  const { order } = before;
  const keepFrom = toMeasure(shortestToKeep(order, getSettings(database).keepFromMetres), order.unit);
  const isWorthKeeping = (rest: Rest): boolean => isLargeEnough(rest, keepFrom);
  const ends = touched
    .filter((roll) => !links.has(roll) && roll.start < Infinity)
    .map((roll) => rollEnd(roll, leftOn(roll)));
  const strips = stages.flatMap(offcutsOf).filter(isWorthKeeping);
  const rests: Outcome['rests'] = [
    ...taken
      .map(({ roll, item, length }) => ({
        ...rollEnd(roll, freeLength(item, after.jobId) - length),
        offcut: item.offcut,
        item,
      }))
      .filter(({ length }) => length > 0),
    ...largestOf(ends.filter(isWorthKeeping)),
    ...largestOf(strips).map((strip) => ({ ...strip, wasWaste: true })),
  ];
  const told = {
    levelsUncut: before.totals.levels - sum(before.levelsCut),
    piecesShort: sum(stillNeeded(order, piecesCut(stages, order)).values()),
    taken: taken.map(({ roll, item, length }) => ({
      name: item.name,
      material: roll.supply.material,
      length,
      available: freeLength(item, after.jobId),
    })),
    leftovers: rests.map((rest): Leftover => {
      const { roll, length, count, offcut, item } = rest;
      const { material = '', width } = roll;
      return { material, width, length, count, offcut, name: item?.name, isWorthKeeping: isWorthKeeping(rest) };
    }),
  };
  const basis = createHash('sha256')
    .update(JSON.stringify([told, before.levelsCut, before.mishaps]))
    .digest('hex');
  return {
    finishing: { ...told, basis },
    before,
    after,
    taken,
    rests,
    shortEnds: ends.filter((end) => !isWorthKeeping(end)),
  };
}

export function finishingOf(database: Database, wanted: Wanted): Finishing {
  return outcomeOf(database, wanted).finishing;
}

function entryOf({ roll, length, offcut }: Rest, unit: Unit): RackEntry {
  const held = holdInUnit({ roll } as Job, [unit, 'mm', 'in'], unit)!;
  return { name: '', unit: held.unit, roll: held.roll!, length, offcut };
}

export function finishJob(database: Database, request: CheckedInput<'job.finish'>): RackItem[] {
  const { finishing, before, after, taken, rests, shortEnds } = outcomeOf(database, request);
  if (finishing.basis !== request.basis) throw new Refusal('conflict');
  const { jobId } = before;
  requireJob(database, jobId);
  markFinished(database, before);
  saveTicks(database, before, after.levelsCut);
  setHolds(database, jobId, []);

  const kept = rests.filter((_, place) => request.keep.includes(place));
  const scrapped = rests.filter((rest) => rest.item && !kept.includes(rest));
  const rescued = kept.filter(({ wasWaste }) => wasWaste);
  setUse(database, before, materialUsed(after, { scrapped: [...scrapped, ...shortEnds], rescued }));
  for (const { item, length } of taken) {
    const end = scrapped.find((rest) => rest.item === item)?.length ?? 0;
    setLength(database, item, Math.max(0, item.length - length - end), jobId);
  }
  const added = kept
    .flatMap((rest) => (rest.item ? [] : Array<Rest>(rest.count).fill(rest)))
    .map((rest) => addItem(database, entryOf(rest, shownUnit(before.order)), { jobId }).id);
  if (added.length > 0) assertRoom(database);
  const ids = new Set([...added, ...kept.map(({ item }) => item?.id)]);
  return listItems(database).filter(({ id }) => ids.has(id));
}

export function reopenJob(database: Database, jobId: number): void {
  const finish = unmarkFinished(database, jobId);
  if (!finish) return;
  undoMoves(database, jobId);
  const { last } = loadStages(database, finish.planId);
  saveTicks(database, last, finish.levelsCut);
  setUse(database, last, plannedUse(last));
  refreshHolds(database, jobId);
}
