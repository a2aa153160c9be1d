// Which items of the rack a job's part rolls and offcuts are. An order holds copies, so they are found again by their
// material and width, and then by their id, or by their length where they have none.
import type { GoneStock, RackItem } from '../../../src-shared/api/index.ts';
import { groupBy } from '../../../src-shared/model/group-by.ts';
import { materialKey } from '../../../src-shared/model/materials.ts';
import { freeLength, hasCountedStock } from '../../../src-shared/model/rack.ts';
import type { Measure } from '../../../src-shared/model/units.ts';
import { isTouched, rollsOnHand, ROUNDING, type RollOnHand } from '../../planning/progress/rolls-on-hand.ts';
import { allCut } from '../../planning/progress/stage.ts';
import type { Database } from '../../storage/database.ts';
import { countedPlans } from '../../storage/job-progress.ts';
import { getPlan } from '../../storage/plans.ts';
import { itemsEver, setHolds, type Hold } from '../../storage/rack/holds.ts';
import { nameKey, widthOf } from '../../storage/rack/items.ts';
import { loadStages } from './stages.ts';

export function linkToRack(database: Database, jobId: number, rolls: readonly RollOnHand[]): Map<RollOnHand, RackItem> {
  const counted = rolls.filter(({ kind, start }) => kind !== 'new' && start < Infinity);
  const widths = counted.map(({ supply }) => supply.roll.width);
  const alike = groupBy(itemsEver(database, widths), (item) => `${widthOf(item)} ${materialKey(item.roll.material)}`);
  type Item = ReturnType<typeof itemsEver>[number];
  const isNamed = ({ kind, supply }: RollOnHand, item: Item): boolean =>
    kind === 'whole' && nameKey(item.name) === nameKey(supply.roll.id);
  const isPart = ({ kind, start }: RollOnHand, item: Item, length?: Measure): boolean =>
    kind === 'part' && !item.offcut && length !== undefined && Math.abs(length - start) <= ROUNDING;
  const likeliestFirst: ((roll: RollOnHand, item: Item) => boolean)[] = [
    (roll, item) => isNamed(roll, item) && item.length > 0,
    isNamed,
    (roll, item) => isPart(roll, item, item.holds.find((hold) => hold.jobId === jobId)?.partLength),
    (roll, item) => isPart(roll, item, freeLength(item, jobId)),
    (roll, item) => item.length > 0 && item.lengths.some((length) => isPart(roll, item, length)),
    (roll, item) => item.lengths.some((length) => isPart(roll, item, length)),
  ];

  const links = new Map<RollOnHand, RackItem>();
  const linked = new Set<RackItem>();
  // Of equal part rolls, those that are cut from get the ones that are there.
  const waiting = [...counted.filter(isTouched), ...counted.filter((roll) => !isTouched(roll))];
  for (const fits of likeliestFirst) {
    for (const roll of waiting.filter((each) => !links.has(each))) {
      const { material, roll: spec } = roll.supply;
      const item = alike
        .get(`${spec.width} ${materialKey(material)}`)
        ?.find((each) => !linked.has(each) && fits(roll, each));
      if (!item) continue;
      links.set(roll, item);
      linked.add(item);
    }
  }
  return links;
}

/** A roll that ran out has nothing left, whatever the rack believed. */
export function takenFrom(item: RackItem, { used, ranOut }: RollOnHand): Measure {
  return ranOut ? Math.max(used, item.length) : used;
}

/** Follows every change to what an unfinished job has cut. */
export function refreshHolds(database: Database, jobId: number): void {
  const planIds = countedPlans(database, jobId);
  const orders = planIds.map((planId) => getPlan(database, planId)).map(({ order, job }) => order ?? job);
  if (!orders.some(hasCountedStock)) return setHolds(database, jobId, []);
  const { earlier, last } = loadStages(database, planIds.at(-1)!);
  const links = linkToRack(database, jobId, rollsOnHand([...earlier, last], last.order).rolls);
  const holds = [...links]
    .filter(([roll]) => isTouched(roll))
    .map(([roll, item]): Hold => ({
      item,
      length: takenFrom(item, roll),
      partLength: roll.kind === 'part' ? roll.start : undefined,
    }));
  setHolds(database, jobId, holds);
}

/** What the plan has yet to cut from, and will not find. */
export function goneStock(database: Database, planId: number): GoneStock[] {
  const { state, order, job } = getPlan(database, planId);
  if (state !== 'open' || !hasCountedStock(order ?? job)) return [];
  const { earlier, last } = loadStages(database, planId);
  const [now, inTheEnd] = [last, allCut(last)].map((stage) => rollsOnHand([...earlier, stage], last.order).rolls);
  const links = linkToRack(database, last.jobId, inTheEnd);
  return inTheEnd.flatMap((roll, place) => {
    const item = links.get(roll);
    if (!item || !roll.isListed || roll.ranOut) return [];
    const { used } = now[place];
    const [needed, left] = [roll.used - used, Math.max(0, freeLength(item, last.jobId) - used)];
    const takenBy = item.holds.filter((hold) => hold.jobId !== last.jobId).map(({ jobName }) => jobName);
    return needed > left + ROUNDING ? [{ name: item.name, material: roll.supply.material, needed, left, takenBy }] : [];
  });
}
