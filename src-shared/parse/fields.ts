// Reads what was typed or written by the fields of its schema, and notes everything that is wrong with it.
import type { Field, Fields, ValueKind } from '../model/fields.ts';
import type { Unit } from '../model/job.ts';
import { LIMITS } from '../model/limits.ts';
import { refuse, type Problem, type Result } from '../model/problem.ts';
import { mistakenFields } from './mistaken-fields.ts';
import { plainText } from './number.ts';
import { excerpt, isBlank, parseCount, parseSize, parseYesNo, splitUnit } from './size.ts';
import type { NumberOptions, TypedUnit } from './size.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export interface Reading extends NumberOptions {
  /** The unit of sizes that name none. */
  unit: Unit;
  problems: Problem[];
  /** The units that sizes have named, and undefined if any has named none. */
  unitsNamed: Set<TypedUnit | undefined>;
}

type Place = Pick<Problem, 'line' | 'entry'> & { field?: string };

function readValue(field: ValueKind, value: unknown, reading: Reading): Result<unknown> {
  const { unit, decimal } = reading;
  switch (field.kind) {
    case 'size': {
      const maxMetres = field.long && LIMITS.rollLengthMetres;
      const size = parseSize(value, unit, { decimal, allowZero: field.mayBeZero, maxMetres });
      if (size.ok && size.value > 0 && !field.long)
        reading.unitsNamed.add(typeof value === 'string' ? splitUnit(plainText(value)).unit : undefined);
      return size;
    }
    case 'count':
      return parseCount(value, field.least, reading);
    case 'amount':
      return typeof value === 'number' && value >= 0 && value <= 1e12 ? { ok: true, value } : refuse('notAPrice');
    case 'yesNo':
      return typeof value === 'boolean' ? { ok: true, value } : parseYesNo(value);
    case 'text':
      if (typeof value !== 'string' && typeof value !== 'number') return refuse('notText');
      if (String(value).length > field.limit) return refuse('textTooLong', { limit: field.limit });
      return { ok: true, value: String(value) };
    case 'choice': {
      const chosen = field.choices.find((choice) => choice === excerpt(value).toLowerCase());
      if (chosen) return { ok: true, value: chosen };
      return refuse('notAChoice', { text: excerpt(value), choices: field.choices.join(', ') });
    }
  }
}

function isRequired(field: Field): boolean {
  return !field.optional && field.default === undefined;
}

/** A blank or wrong field gives its default. Sizes are measures, and a required one that is wrong is NaN. */
export function readField(field: Field, value: unknown, reading: Reading, place: Place): unknown {
  const report = (problem: Problem): undefined => void reading.problems.push({ ...problem, ...place });
  if (isBlank(value) && !isRequired(field)) return field.default;
  if (field.kind === 'group') {
    if (!isBlank(value) && !isRecord(value)) report({ code: 'notAnObject' });
    const group = isRecord(value) ? value : {};
    const isLeftOut = Object.entries(field.fields).some(([key, inner]) => isRequired(inner) && isBlank(group[key]));
    if (field.optional && isLeftOut) return undefined;
    const read = readFields(field.fields, group, reading, place);
    return field.optional && Object.keys(read).length === 0 ? undefined : read;
  }
  if (field.kind === 'list') {
    if (!Array.isArray(value)) return report({ code: 'notAList' });
    if (value.length > field.limit) return report({ code: 'listTooLong', params: { limit: field.limit } });
    const entries = Array.from(value, (entry, index) =>
      readField(field.of, entry, reading, field.of.kind === 'group' ? { ...place, entry: index + 1 } : place),
    );
    return entries.length ? entries : undefined;
  }
  const read = readValue(field, value, reading);
  if (read.ok) return read.value;
  report(read.problems[0]);
  return field.default ?? (field.kind === 'size' && isRequired(field) ? NaN : undefined);
}

/** `place` is that of the group. The job and its lines are no field. */
export function readFields(
  fields: Fields,
  input: Record<string, unknown>,
  reading: Reading,
  place: Place = {},
): Record<string, unknown> {
  const { line, field: path } = place;
  const placeOf = (key: string): Place => ({ ...place, field: path ? `${path}.${key}` : key });
  for (const { text, meant } of mistakenFields(fields, input, path ?? (line === undefined ? 'job' : 'piece')))
    reading.problems.push({ code: 'mistakenField', ...placeOf(text), params: { text, meant } });
  const read: Record<string, unknown> = {};
  for (const key in fields) {
    if (input[key] === undefined && fields[key].optional) continue;
    const value = readField(fields[key], input[key], reading, placeOf(key));
    if (value !== undefined) read[key] = value;
  }
  return read;
}
