import type { Field } from './fields.ts';
import { DETAIL_FIELDS, JOB_FIELDS, PIECE_FIELDS, type Job, type JobDetails } from './job.ts';
import { measuredJob } from './units.ts';

/** The value in the order of its schema, where a field that is off or empty equals one that is left out. */
function plain(field: Field, value: unknown): unknown {
  if (!value) return field.kind === 'size' || field.kind === 'amount' ? value : undefined;
  if (field.kind === 'list') return (value as unknown[]).map((entry) => plain(field.of, entry));
  if (field.kind !== 'group') return value;
  return Object.entries(field.fields).map(([key, inner]) => plain(inner, (value as Record<string, unknown>)[key]));
}

export function detailsOf(job: JobDetails): JobDetails {
  return Object.fromEntries(Object.keys(DETAIL_FIELDS).map((key) => [key, job[key as keyof JobDetails]]));
}

/**
 * Equal for the same job: one whose plans and proofs stay good. Its details, the unit that it is held or shown in,
 * and the order and ids of its lines play no part.
 */
export function jobKey(job: Job): string {
  const measured = measuredJob(job);
  const { stacking } = job.machine;
  const { pieces, ...rest } = {
    ...measured,
    ...detailsOf({}),
    // Equal panels are rounded to the unit's own step.
    unit: [job, ...job.pieces].some(({ equalPanels }) => equalPanels) && job.unit === 'in' && job.unit,
    displayUnit: undefined,
    unusedColumns: undefined,
    machine: { ...measured.machine, stacking: stacking !== 'none' && stacking },
  };
  const lines = pieces.map((piece) => plain({ kind: 'group', fields: PIECE_FIELDS }, { ...piece, id: undefined }));
  return JSON.stringify([
    plain({ kind: 'group', fields: JOB_FIELDS }, rest),
    lines.map((line) => JSON.stringify(line)).sort(),
  ]);
}
