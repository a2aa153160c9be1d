import { fromExact, MILLIONTHS, toExact } from './exact.ts';
import { mapSizes } from './map-sizes.ts';
import { JOB_FIELDS, type Job, type Unit } from './job.ts';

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

/** The job with measures for its sizes. */
export function measuredJob(job: Job): Job {
  return mapSizes(JOB_FIELDS, job, (size) => toMeasure(size, job.unit));
}

/**
 * Turns a job whose sizes are measures into one held in the first of `units` that has an exact form for them all.
 * A size that could not be read is NaN, and stays so.
 */
export function holdInUnit(measured: Job, units: readonly Unit[], shown: Unit): Job | undefined {
  for (const unit of units) {
    let exact = true;
    const job = mapSizes(JOB_FIELDS, measured, (measure) => {
      exact &&= isExactIn(measure, unit) || Number.isNaN(measure);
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
  return holdInUnit(measuredJob(job), [unit, 'mm', job.unit], unit) ?? job;
}

export function shownUnit({ unit, displayUnit }: Pick<Job, 'unit' | 'displayUnit'>): Unit {
  return displayUnit ?? unit;
}
