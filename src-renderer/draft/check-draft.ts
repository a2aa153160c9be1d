import type { Fields } from '../../src-shared/model/fields.ts';
import { JOB_FIELDS, PIECE_FIELDS, UNITS, type Job, type Unit } from '../../src-shared/model/job.ts';
import { LIMITS } from '../../src-shared/model/limits.ts';
import { byLine, type Problem, type Result } from '../../src-shared/model/problem.ts';
import { toMeasure } from '../../src-shared/model/units.ts';
import { parseJob } from '../../src-shared/parse/job.ts';
import { refuseAmbiguous } from '../../src-shared/parse/size.ts';
import { doubtfulDigits, sizeInput, type Cell } from './cells.ts';
import {
  BLANK_LINE,
  blankDraft,
  compacted,
  isBlankLine,
  mapValues,
  oncePerLine,
  type Draft,
  type DraftLine,
} from './draft.ts';
import { draftMaterials } from './materials.ts';

type Place = Pick<Problem, 'line' | 'entry' | 'field'>;

/** A problem's field as a path in the draft. */
export function pathOf({ entry, field = '' }: Place): string {
  return entry === undefined ? field : field.replace('stock', `stock.${entry - 1}`);
}

function placeAt(path: string): Place {
  const [, index, rest] = /^stock\.(\d+)(.*)$/.exec(path) ?? [];
  return index ? { field: `stock${rest}`, entry: Number(index) + 1 } : { field: path };
}

/** Names a cell of the grid, or a field beside it. */
export function placeOf(place: Place): string {
  return `${place.line ?? ''}:${pathOf(place)}`;
}

/** A roll that no material is cut from is not on the screen, so a mistake in it could not be mended. */
function isUnusedAndUnsound(draft: Draft): boolean {
  if (draft.stock.length === 0 || draft.stock.some(({ material }) => material === '')) return false;
  return draftMaterials(draft).every(({ path }) => path !== 'roll') && !checkAlone(draft.unit, { roll: draft.roll }).ok;
}

/** A job holds the step as a part of the price, and would lose it. */
function stepsWithoutPrice({ roll, stock }: Draft): Problem[] {
  return [roll, ...stock].flatMap(({ price }, entry) => {
    const place = placeAt(`${entry ? `stock.${entry - 1}` : 'roll'}.price.step`);
    return price.step !== '' && price.amount === '' ? [{ code: 'stepWithoutPrice' as const, ...place }] : [];
  });
}

/** Each line's own id where it has one, and otherwise its number, changed as little as keeps them all apart. */
function uniqueIds(lines: readonly DraftLine[], numbers: readonly number[]): string[] {
  const taken = new Set<string>();
  const owned = lines.map(({ id }) => (id === '' || taken.has(id) ? undefined : (taken.add(id), id)));
  let spare = lines.length;
  return owned.map((own, index) => {
    if (own !== undefined) return own;
    let id = String(numbers[index]);
    while (taken.has(id)) id = String(++spare);
    taken.add(id);
    return id;
  });
}

/** A part of a draft as `parseJob` takes it, and the numbers in it that have two readings. */
function inputOf(fields: Fields, part: object, unit: Unit): { input: object; doubts: Problem[] } {
  const doubts: Problem[] = [];
  const input = mapValues<object>(fields, part, (cell, { kind, optional }, path) => {
    if (cell === false && optional) return undefined;
    const digits = kind !== 'text' && cell !== '' && typeof cell === 'string' && doubtfulDigits(cell);
    if (digits) doubts.push({ ...refuseAmbiguous(digits).problems[0], ...placeAt(path) });
    return kind === 'size' && cell ? sizeInput(cell as Cell, unit) : cell;
  });
  return { input, doubts };
}

const lineReaders = new Map(
  UNITS.map((unit) => [
    unit,
    oncePerLine((line) => {
      const { input, doubts } = inputOf(PIECE_FIELDS, line, unit);
      return { input: compacted(input), doubts };
    }),
  ]),
);

/** The draft's job, or everything that is wrong with it, at most one problem a place. Lines are the grid's. */
export function checkDraft(typed: Draft): Result<Job> {
  const draft = isUnusedAndUnsound(typed) ? { ...typed, roll: blankDraft(typed.unit).roll } : typed;
  const { unit, lines: rows } = draft;
  const head = inputOf(JOB_FIELDS, draft, unit);
  const doubts = [...head.doubts, ...stepsWithoutPrice(draft)];
  const lineNumbers = rows.flatMap((row, index) => (isBlankLine(row) ? [] : [index + 1]));
  const lines = lineNumbers.map((line) => rows[line - 1]);
  const ids = uniqueIds(lines, lineNumbers);
  const pieces = lines.map(lineReaders.get(unit)!).map((read, index) => {
    for (const doubt of read.doubts) doubts.push({ ...doubt, line: lineNumbers[index] });
    return { ...read.input, id: ids[index] };
  });
  const parsed = parseJob({ ...head.input, pieces }, { lines: lineNumbers });
  if (doubts.length === 0) return parsed;
  const doubted = new Set(doubts.map(placeOf));
  const others = parsed.ok ? [] : parsed.problems.filter((problem) => !doubted.has(placeOf(problem)));
  return { ok: false, problems: [...doubts, ...others].sort(byLine) };
}

/** The order and the machine, on a roll so wide that every piece fits. */
export function checkOnAnyRoll(draft: Draft): Result<Job> {
  return checkDraft({ ...draft, roll: { ...blankDraft(draft.unit).roll, width: toMeasure(LIMITS.sizeMetres, 'm') } });
}

/** Checks a roll or a machine by itself, as part of a job with one speck of a piece. */
export function checkAlone(unit: Draft['unit'], part: Partial<Draft>): Result<Job> {
  const blank = blankDraft(unit);
  const speck = toMeasure(0.001, unit);
  const lines = [{ ...BLANK_LINE, width: speck, length: speck }];
  return checkDraft({ ...blank, roll: { ...blank.roll, width: speck }, lines, ...part });
}
