// Follows each roll, part roll and offcut of a job through its stages. Every size here is a measure.
import type { Job } from '../../../src-shared/model/job.ts';
import { materialKey, materialsOf, type AnyRoll } from '../../../src-shared/model/materials.ts';
import { measuredJob, stepsPerUnit, toMeasure, type Measure } from '../../../src-shared/model/units.ts';
import { rollsCut, type RollsCut } from './rolls-cut.ts';
import { materialKeysIn, type Stage } from './stage.ts';

/** A roll or stock entry of an order, with the material that it serves. */
export interface Supply {
  material: string;
  roll: AnyRoll;
}

export interface RollOnHand {
  supply: Supply;
  /** `whole` is all of a supply whose rolls have no ends: an offcut, say, or an endless roll. */
  kind: 'whole' | 'part' | 'new';
  /** Before the job began. Infinity where it has no end. */
  start: Measure;
  used: Measure;
  count: number;
  /** False for a part roll that the order has dropped since it was cut from. */
  isListed: boolean;
  /** Its lead trim is off. */
  isTrimmed: boolean;
  ranOut?: RollsCut['ranOut'];
}

/** A length that was carried into another unit may be this far off. */
export const ROUNDING: Measure = stepsPerUnit('mm') / 1000;

export function leftOn({ start, used, ranOut }: RollOnHand): Measure {
  return ranOut ? 0 : Math.max(0, start - used);
}

export function isTouched({ used, ranOut }: RollOnHand): boolean {
  return used > 0 || ranOut !== undefined;
}

function suppliesOf(order: Job): Supply[] {
  return materialsOf(measuredJob(order)).flatMap(({ name, rolls }) => rolls.map((roll) => ({ material: name, roll })));
}

function untouched(supply: Supply, kind: RollOnHand['kind'], start = Infinity): RollOnHand {
  return { supply, kind, start, used: 0, count: 1, isListed: true, isTrimmed: false };
}

/** Ids that are only places in the list change as entries come and go, so there the size tells. */
function findAgain(
  known: readonly Supply[],
  { material, roll }: Supply,
  keyOf: (name: string) => string,
): Supply | undefined {
  const alike = known.filter((each) => keyOf(each.material) === keyOf(material) && each.roll.width === roll.width);
  const hasId = (each: Supply): boolean => each.roll.id === roll.id;
  const hasLength = (each: Supply): boolean => each.roll.length === roll.length;
  const isNamed = roll.length !== undefined && !/^\d+$/.test(roll.id!);
  return (
    alike.find((each) => hasId(each) && hasLength(each)) ??
    (isNamed ? undefined : alike.find(hasLength)) ??
    alike.find(hasId)
  );
}

/**
 * The supplies of `order`, and the rolls that have a length or were cut from. The order's own come first, in the same
 * places whatever has been cut.
 */
export function rollsOnHand(stages: readonly Stage[], order: Job): { supplies: Supply[]; rolls: RollOnHand[] } {
  const supplies = suppliesOf(order);
  const known = [...supplies];
  const keyOf = materialKeysIn(order);
  const rolls = supplies.flatMap((supply) => [
    ...(supply.roll.length ? [untouched(supply, 'whole', supply.roll.length)] : []),
    ...(supply.roll.partLengths ?? []).map((length) => untouched(supply, 'part', length)),
  ]);
  const added = (roll: RollOnHand): RollOnHand => (rolls.push(roll), roll);

  function partOf(supply: Supply, length: Measure, claimed: ReadonlySet<RollOnHand>): RollOnHand {
    const found = rolls
      .filter((each) => each.supply === supply && each.kind !== 'whole' && !claimed.has(each))
      .find((each) => Math.abs(leftOn(each) - length) <= ROUNDING);
    if (!found) return added({ ...untouched(supply, 'part', length), isListed: false });
    if (found.count === 1) return found;
    found.count--;
    return added({ ...found, count: 1 });
  }

  for (const stage of stages) {
    const ofStage = suppliesOf(stage.order);
    // A part roll must not be taken for another that this stage has just cut down to the same length.
    const claimed = new Set<RollOnHand>();
    for (const { load, material, count, used, isTrimmed, ranOut } of rollsCut(stage)) {
      const { roll, rolls: share } = load.source;
      const ofMaterial = ofStage.filter((each) => materialKey(each.material) === materialKey(material));
      // A plan of the rest may hold the order's own roll as a stock entry.
      const then = ofMaterial.find((each) => each.roll.id === roll.id) ?? ofMaterial[0];
      const supply = findAgain(known, then, keyOf) ?? (known.push(then), then);
      const isWhole = (each: RollOnHand): boolean => each.supply === supply && each.kind === 'whole';
      let cut: RollOnHand;
      if (!share || supply.roll.length)
        cut = rolls.find(isWhole) ?? added(untouched(supply, 'whole', supply.roll.length));
      else if (load.part === undefined) cut = added({ ...untouched(supply, 'new', then.roll.fullLength), count });
      else cut = partOf(supply, toMeasure(roll.partLengths![load.part], stage.job.unit), claimed);
      claimed.add(cut);
      cut.used += cut.kind === 'whole' ? used * count : used;
      cut.isTrimmed = !ranOut && (cut.isTrimmed || isTrimmed);
      cut.ranOut = ranOut;
    }
  }
  return { supplies, rolls };
}
