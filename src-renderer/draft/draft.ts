// The order as it stands on the screen: a job with cells for its values, mistakes included. It is never changed in place.
import type { Field, Fields, ValueKind } from '../../src-shared/model/fields.ts';
import { JOB_FIELDS, PIECE_FIELDS, type Job, type Piece, type Unit } from '../../src-shared/model/job.ts';
import { detailsOf } from '../../src-shared/model/same-job.ts';
import { shownUnit, toMeasure } from '../../src-shared/model/units.ts';
import type { Cell } from './cells.ts';

/** Every field is there, and one that was left out is empty. A yes or no is text where it is neither. */
export type Typed<Value> = [Value] extends [number]
  ? Cell
  : [Value] extends [boolean]
    ? boolean | string
    : [Value] extends [string]
      ? Value | ''
      : [Value] extends [(infer Entry)[]]
        ? Typed<Entry>[]
        : { [Key in keyof Value]-?: Typed<NonNullable<Value[Key]>> };

/** A line with no id is known by its number. */
export type DraftLine = Typed<Piece>;
export type Draft = Typed<Omit<Job, 'unit' | 'displayUnit' | 'pieces'>> & { unit: Unit; lines: DraftLine[] };

/** `kerf`, `roll.price.amount`: what a problem calls the field. */
export type Path<Part = Draft> = {
  [Key in keyof Part & string]:
    Key | (Part[Key] extends Cell | boolean | unknown[] ? never : `${Key}.${Path<Part[Key]>}`);
}[keyof Part & string];

const { pieces, ...HEAD_FIELDS } = JOB_FIELDS;
export const DRAFT_FIELDS: Fields = { ...HEAD_FIELDS, lines: pieces };

type Change = (value: unknown, field: Field & ValueKind, path: string) => unknown;

/** A part of a job or a draft, with every field that its schema has, and `change` made to each single value. */
export function mapValues<Part>(fields: Fields, part: unknown, change: Change, prefix = ''): Part {
  const changed = (field: Field, value: unknown, path: string): unknown => {
    if (field.kind === 'group') return mapValues(field.fields, value, change, `${path}.`);
    if (field.kind === 'list') return ((value ?? []) as unknown[]).map((entry) => changed(field.of, entry, path));
    return change(value, field, path);
  };
  const mapped: Record<string, unknown> = {};
  for (const key in fields) mapped[key] = changed(fields[key], (part as typeof mapped)?.[key], prefix + key);
  return mapped as Part;
}

function blankCell(field: Field): unknown {
  return field.kind === 'yesNo' ? false : field.kind === 'choice' ? (field.default ?? '') : '';
}

/** Gives a draft, or a part of one, the fields that it lacks. */
export function completed<Part>(fields: Fields, part?: unknown): Part {
  return mapValues(fields, part, (cell, field) => cell ?? blankCell(field));
}

export const BLANK_LINE = completed<DraftLine>(PIECE_FIELDS);

/** A tick or an id alone makes no piece. */
export function isBlankLine(line: object): boolean {
  return Object.entries(line).every(([key, cell]) =>
    typeof cell === 'object' ? isBlankLine(cell) : cell === '' || typeof cell === 'boolean' || key === 'id',
  );
}

/** A roll and a machine alone make no order. */
export function isBlankDraft(draft: Draft): boolean {
  return !Object.values(detailsOf(draft)).some(Boolean) && draft.lines.every(isBlankLine);
}

/** Takes a part of a job too, such as a saved roll or machine. */
export function draftOfJob(job: Partial<Job> & Pick<Job, 'unit'>): Draft {
  const unit = shownUnit(job);
  const lines = job.pieces?.map((piece, index) => (piece.id === String(index + 1) ? { ...piece, id: '' } : piece));
  return mapValues(DRAFT_FIELDS, { ...job, unit, displayUnit: '', lines }, (value, field, path) => {
    if (value === undefined && path.endsWith('price.per') && unit === 'in') return 'yd';
    if (value === undefined || (value === 0 && field.default === 0)) return blankCell(field);
    return field.kind === 'size' ? toMeasure(value as number, job.unit) : value;
  });
}

export function blankDraft(unit: Unit, currency = ''): Draft {
  return withCell(draftOfJob({ unit }), 'roll.price.currency', currency);
}

export function fieldAt(fields: Fields, path: string): Field {
  const [key, ...rest] = path.split('.');
  const field = fields[key];
  return field.kind === 'group' && rest.length ? fieldAt(field.fields, rest.join('.')) : field;
}

export function cellAt(part: object, path: string): unknown {
  return path.split('.').reduce((inner, key) => Reflect.get(inner, key), part);
}

export function withCell<Part extends object>(part: Part, path: string, cell: unknown): Part {
  const [key, ...rest] = path.split('.');
  return { ...part, [key]: rest.length ? withCell(Reflect.get(part, key) as object, rest.join('.'), cell) : cell };
}
