// The order as it stands on the screen: a job with cells for its values, mistakes included. It is never changed in place.
import type { Field, Fields, ValueKind } from '../../src-shared/model/fields.ts';
import { JOB_FIELDS, PIECE_FIELDS, type Job, type Piece, type Unit } from '../../src-shared/model/job.ts';
import { detailsOf } from '../../src-shared/model/same-job.ts';
import { shownUnit, toMeasure } from '../../src-shared/model/units.ts';
import { allRound, evenEdges, type Edges } from './allowances.ts';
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

/** A line with no id is known by its number. `customerSays` is the direction that the customer's file states. */
export type DraftLine = Typed<Piece> & { customerSays: '' | 'asWritten' | 'turned' };
/** `edges` is the allowance as it was typed. It counts only while it adds up to that. */
export type Draft = Typed<Omit<Job, 'unit' | 'displayUnit' | 'pieces'>> & {
  unit: Unit;
  edges: Edges;
  lines: DraftLine[];
};
export type DraftRoll = Draft['roll'];
export type DraftEntry = Draft['stock'][number];

/** `kerf`, `roll.price.amount`, `stock.0.width` */
type PathIn<Part> = {
  [Key in keyof Part & string]:
    Key | (Part[Key] extends Cell | boolean | unknown[] ? never : `${Key}.${PathIn<Part[Key]>}`);
}[keyof Part & string];
export type Path = PathIn<Draft> | `stock.${number}.${PathIn<DraftEntry>}`;
export type RollPath = 'roll' | `stock.${number}`;
export type RollCell = PathIn<DraftRoll>;

const LINE_FIELDS: Fields = { ...PIECE_FIELDS, customerSays: { kind: 'choice', choices: ['asWritten', 'turned'] } };
const EDGE: Field = { kind: 'size', mayBeZero: true, default: 0 };
const { pieces, ...HEAD_FIELDS } = JOB_FIELDS;
export const DRAFT_FIELDS: Fields = {
  ...HEAD_FIELDS,
  edges: { kind: 'group', fields: { top: EDGE, bottom: EDGE, sides: EDGE } },
  lines: { ...pieces, of: { kind: 'group', fields: LINE_FIELDS } } as Field,
};

type Change = (value: unknown, field: Field & ValueKind, path: string) => unknown;

/** A part of a job or a draft, with every field that its schema has, and `change` made to each single value. */
export function mapValues<Part>(fields: Fields, part: unknown, change: Change, prefix = ''): Part {
  const changed = (field: Field, value: unknown, path: string): unknown => {
    if (field.kind === 'group') return mapValues(field.fields, value, change, `${path}.`);
    if (field.kind !== 'list') return change(value, field, path);
    return ((value ?? []) as unknown[]).map((entry, index) =>
      changed(field.of, entry, field.of.kind === 'group' ? `${path}.${index}` : path),
    );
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

/** The other way: a part without its empty cells. */
export function compacted(part: object): object {
  const cells = Object.entries(part).map(([key, cell]): [string, unknown] => [
    key,
    typeof cell === 'object' ? compacted(cell as object) : cell,
  ]);
  const isFilled = (cell: unknown): boolean =>
    typeof cell === 'object' ? Object.keys(cell!).length > 0 : cell !== '' && cell !== false && cell !== undefined;
  return Object.fromEntries(cells.filter(([, cell]) => isFilled(cell)));
}

/** Works something out once for each line, since an edit leaves most of thousands as they were. */
export function oncePerLine<Value>(work: (line: DraftLine) => Value): (line: DraftLine) => Value {
  const known = new WeakMap<DraftLine, Value>();
  return (line) => known.get(line) ?? known.set(line, work(line)).get(line)!;
}

export const BLANK_LINE = completed<DraftLine>(LINE_FIELDS);

const FILLED_CELLS = Object.keys(PIECE_FIELDS).filter(
  (key) => key !== 'id' && key !== 'panelOverlap',
) as (keyof Piece)[];

/** A tick, an id or what the grid does not show makes no piece by itself. */
export function isBlankLine(line: DraftLine): boolean {
  const isBlank = (cell: unknown): boolean =>
    typeof cell === 'object' ? Object.values(cell!).every(isBlank) : cell === '' || typeof cell === 'boolean';
  return FILLED_CELLS.every((key) => isBlank(line[key]));
}

/** A roll and a machine alone make no order. */
export function isBlankDraft(draft: Draft): boolean {
  return !Object.values(detailsOf(draft)).some(Boolean) && draft.lines.every(isBlankLine);
}

/** Takes a part of a job too, such as a saved roll or machine. */
export function draftOfJob(job: Partial<Job> & Pick<Job, 'unit'>): Draft {
  const unit = shownUnit(job);
  const lines = job.pieces?.map((piece, index) => (piece.id === String(index + 1) ? { ...piece, id: '' } : piece));
  const draft = mapValues<Draft>(DRAFT_FIELDS, { ...job, unit, displayUnit: '', lines }, (value, field, path) => {
    if (value === undefined && path.endsWith('price.per') && unit === 'in') return 'yd';
    if (value === undefined || (value === 0 && field.default === 0)) return blankCell(field);
    return field.kind === 'size' ? toMeasure(value as number, job.unit) : value;
  });
  const { allowance } = draft;
  return { ...draft, edges: allowance.width === allowance.length ? evenEdges(allowance) : allRound('') };
}

export function blankDraft(unit: Unit, currency = ''): Draft {
  return withCell(draftOfJob({ unit }), 'roll.price.currency', currency);
}

export function fieldAt(fields: Fields, path: string): Field {
  const [key, ...rest] = path.split('.');
  const field = fields[key];
  if (field.kind === 'list' && rest.length) return fieldAt({ [rest[0]]: field.of }, rest.join('.'));
  return field.kind === 'group' && rest.length ? fieldAt(field.fields, rest.join('.')) : field;
}

export function cellAt(part: object, path: string): unknown {
  return path.split('.').reduce((inner, key) => Reflect.get(inner, key), part);
}

export function withCell<Part extends object>(part: Part, path: string, cell: unknown): Part {
  const [key, ...rest] = path.split('.');
  const inner = rest.length ? withCell(Reflect.get(part, key) as object, rest.join('.'), cell) : cell;
  return Array.isArray(part) ? (part.with(Number(key), inner) as Part) : { ...part, [key]: inner };
}
