// What is left on each roll that a plan opens, and what becomes of it.
import { fromExact, toExact } from '../model/exact.ts';
import type { Job } from '../model/job.ts';
import type { AnyRoll } from '../model/materials.ts';
import { rollCost, squareMetres } from '../model/measure.ts';
import type { OpenedRoll, PlanTotals, RollEnds, SourceUse } from '../model/solution.ts';
import { fromMeasure, shownUnit, toMeasure } from '../model/units.ts';

type Units = Pick<Job, 'unit' | 'displayUnit'>;

/** Half a metre, or half a yard. */
const USUAL_METRES_TO_KEEP = { metric: 0.5, inches: 0.4572 };

/** The shortest end that goes back to the rack, in the job's unit. `metres` is the user's setting, if there is one. */
export function shortestToKeep(job: Units, metres?: number | null): number {
  const usual = USUAL_METRES_TO_KEEP[shownUnit(job) === 'in' ? 'inches' : 'metric'];
  return fromMeasure(toMeasure(metres ?? usual, 'm'), job.unit);
}

/** Both lengths are in the job's unit. An end that its own lead trim would use up is never worth it. */
export function isWorthKeeping(roll: Pick<AnyRoll, 'leadTrim'>, left: number, keepFrom: number): boolean {
  return left >= keepFrom && left > roll.leadTrim;
}

/** Of the sources that `totals` adds up; nothing where none of their rolls has an end. */
export function rollEndsOf(
  { unit }: Units,
  sources: readonly Pick<SourceUse, 'roll' | 'opened'>[],
  totals: PlanTotals,
  keepFrom: number,
): RollEnds | undefined {
  if (!sources.some(({ opened }) => opened.some(({ left }) => left !== undefined))) return undefined;
  const ends = (fate: OpenedRoll['end']): { roll: AnyRoll; length: bigint }[] =>
    sources.flatMap(({ roll, opened }) =>
      opened.flatMap(({ end, left, repeat }) =>
        end === fate ? { roll, length: BigInt(repeat) * BigInt(toExact(left!)) } : [],
      ),
    );
  const scrapped = ends('scrap');
  const [kept, scrap] = [ends('keep'), scrapped].map((some) => some.reduce((total, { length }) => total + length, 0n));
  const scrapArea = squareMetres(
    scrapped.reduce((total, { roll, length }) => total + length * BigInt(toExact(roll.width)), 0n),
    unit,
  );
  const [wasteArea, area] = [totals.wasteArea + scrapArea, totals.rollArea + scrapArea];
  return {
    opened: fromExact(BigInt(toExact(totals.length)) + kept + scrap),
    kept: fromExact(kept),
    scrap: fromExact(scrap),
    keepFrom,
    scrapCost: totals.cost === undefined ? undefined : rollCost(unit, scrapped),
    wasteArea,
    usePercent: scrap > 0n ? (100 * totals.pieceArea) / area : totals.usePercent,
    wastePercent: scrap > 0n ? (100 * wasteArea) / area : totals.wastePercent,
  };
}
