import { fromExact, MILLIONTHS, toExact } from './exact.ts';
import type { Job, Unit } from './job.ts';

/**
 * A size apart from any unit, in tenths of a nanometre: the largest step that divides a millionth of every unit.
 * 100 km is 10^15 of them, a safe integer.
 */
export type Measure = number;

const STEPS_PER_MILLIONTH: Record<Unit, number> = { mm: 10, cm: 100, m: 10_000, in: 254 };

export function stepsPerUnit(unit: Unit): number {
  return STEPS_PER_MILLIONTH[unit] * MILLIONTHS;
}

export function toMeasure(size: number, unit: Unit): Measure {
  return toExact(size) * STEPS_PER_MILLIONTH[unit];
}

export function isExactIn(measure: Measure, unit: Unit): boolean {
  return measure % STEPS_PER_MILLIONTH[unit] === 0;
}

/** Exact where `isExactIn` says so, and otherwise the nearest millionth, which is fit only for showing. */
export function fromMeasure(measure: Measure, unit: Unit): number {
  return fromExact(Math.round(measure / STEPS_PER_MILLIONTH[unit]));
}

/** A copy of the job with every size changed by `change`. */
export function mapSizes(job: Job, change: (size: number) => number): Job {
  const roll = { ...job.roll };
  for (const field of ['width', 'edgeTrim', 'leadTrim'] as const) roll[field] = change(roll[field]);
  if (roll.fullLength !== undefined) roll.fullLength = change(roll.fullLength);
  if (roll.partLengths) roll.partLengths = roll.partLengths.map((length) => change(length));
  const machine = { ...job.machine };
  if (machine.maxLevelLength !== undefined) machine.maxLevelLength = change(machine.maxLevelLength);
  const pieces = job.pieces.map((piece) => ({ ...piece, width: change(piece.width), length: change(piece.length) }));
  return { ...job, roll, kerf: change(job.kerf), machine, pieces };
}

/** Turns a job whose sizes are measures into one held in the first of `units` that has an exact form for them all. */
export function holdInUnit(measured: Job, units: readonly Unit[], shown: Unit): Job | undefined {
  for (const unit of units) {
    let exact = true;
    const job = mapSizes(measured, (measure) => {
      exact &&= isExactIn(measure, unit);
      return fromMeasure(measure, unit);
    });
    if (!exact) continue;
    job.unit = unit;
    if (shown === unit) delete job.displayUnit;
    else job.displayUnit = shown;
    return job;
  }
  return undefined;
}

/** The same job shown in `unit`. No size changes: where one has no exact form there, the job is held in mm. */
export function convertJob(job: Job, unit: Unit): Job {
  const measured = mapSizes(job, (size) => toMeasure(size, job.unit));
  return holdInUnit(measured, [unit, 'mm', job.unit], unit) ?? job;
}
