import { cutListsOf } from '../model/cut-list.ts';
import { fromExact } from '../model/exact.ts';
import type { Fields } from '../model/fields.ts';
import { JOB_FIELDS, PIECE_FIELDS, UNITS, type Job, type Piece, type Unit } from '../model/job.ts';
import { LIMITS } from '../model/limits.ts';
import { byLine, refuse, type Problem, type Result } from '../model/problem.ts';
import { holdInUnit } from '../model/units.ts';
import { isRecord, readField, readFields, type Reading } from './fields.ts';
import { misfits } from './misfits.ts';
import { isBlank, saysFullWidth, type NumberOptions } from './size.ts';

export interface ParseOptions extends NumberOptions {
  /** Each piece's line in its file or grid, where that is not its place in the list. */
  lines?: readonly number[];
}

/** The pieces are read apart, as their problems are placed by line. */
const HEAD_FIELDS = { ...JOB_FIELDS, pieces: { ...JOB_FIELDS.pieces, optional: true } } as const;

const WITH_ROLL: Fields = { ...HEAD_FIELDS, roll: { ...JOB_FIELDS.roll, optional: undefined } };
const FULL_WIDTH_FIELDS: Fields = { ...PIECE_FIELDS, width: { ...PIECE_FIELDS.width, default: 0 } };

/** A form has a roll even where nothing is typed in it. A price's basis and currency alone say nothing. */
function saysNothing(roll: unknown): boolean {
  if (!isRecord(roll)) return isBlank(roll) || roll === false || (Array.isArray(roll) && roll.length === 0);
  return Object.entries(roll).every(([key, value]) => key === 'per' || key === 'currency' || saysNothing(value));
}

function numbered(entry: unknown, index: number): unknown {
  return isRecord(entry) && isBlank(entry.id) ? { ...entry, id: index + 1 } : entry;
}

/** All of the job but its pieces. */
function readHead(input: Record<string, unknown>, reading: Reading): Omit<Job, 'pieces'> {
  const stock = Array.isArray(input.stock) ? input.stock.map(numbered) : input.stock;
  const fields = !saysNothing(stock) && saysNothing(input.roll) ? HEAD_FIELDS : WITH_ROLL;
  const head = readFields(fields, { ...input, stock, pieces: isBlank(input.pieces) ? undefined : [] }, reading) as Job;
  const entryOfId = new Map<string, number>();
  head.stock?.forEach(({ id }, index) => {
    const first = entryOfId.get(id);
    if (first === undefined) entryOfId.set(id, index + 1);
    else
      reading.problems.push({ code: 'duplicateStockId', entry: index + 1, field: 'stock.id', params: { id, first } });
  });
  return head;
}

function readPiece(entry: Record<string, unknown>, reading: Reading, line: number): Piece {
  if (entry.fullWidth !== true && !saysFullWidth(entry.width))
    return readFields(PIECE_FIELDS, entry, reading, { line }) as Piece;
  return readFields(FULL_WIDTH_FIELDS, { ...entry, width: undefined, fullWidth: true }, reading, { line }) as Piece;
}

function fillFullWidths(job: Job): void {
  if (!job.pieces.some(({ fullWidth }) => fullWidth)) return;
  for (const { lines } of cutListsOf(job))
    for (const { piece, width } of lines) if (piece.fullWidth) piece.width = fromExact(width);
}

function entriesOf(pieces: unknown, problems: Problem[]): unknown[] {
  if (!isBlank(pieces) && !Array.isArray(pieces)) problems.push({ code: 'notAList', field: 'pieces' });
  else if (!Array.isArray(pieces) || pieces.length === 0) problems.push({ code: 'noPieces' });
  else if (pieces.length > LIMITS.lines) problems.push({ code: 'tooManyLines', params: { limit: LIMITS.lines } });
  else return Array.from(pieces);
  return [];
}

/** The pieces, each with its line. */
function readPieces(entries: unknown[], reading: Reading, lines?: readonly number[]): Map<Piece, number> {
  const pieces = new Map<Piece, number>();
  const lineOfId = new Map<string, number>();
  entries.forEach((entry, index) => {
    const line = lines?.[index] ?? index + 1;
    if (!isRecord(entry)) return void reading.problems.push({ code: 'notAPiece', line });
    const piece = readPiece(numbered(entry, index) as typeof entry, reading, line);
    const firstLine = lineOfId.get((piece.id ??= String(index + 1)));
    if (firstLine === undefined) lineOfId.set(piece.id, line);
    else reading.problems.push({ code: 'duplicateId', line, field: 'id', params: { id: piece.id, firstLine } });
    pieces.set(piece, line);
  });
  return pieces;
}

/** The unit that every size was written in, where all name one. Feet and yards go with inches. */
function unitWritten({ unitsNamed }: Reading): Unit | undefined {
  const units = new Set(Array.from(unitsNamed, (unit) => (unit === 'ft' || unit === 'yd' ? 'in' : unit)));
  return units.size === 1 ? UNITS.find((unit) => units.has(unit)) : undefined;
}

/**
 * Validates a job, fills in its defaults, and reports everything wrong with it at once.
 * Sizes and counts may be numbers or text as people type it; a blank field counts as left out.
 */
export function parseJob(input: unknown, { decimal, lines }: ParseOptions = {}): Result<Job> {
  if (!isRecord(input)) return refuse('notAJob');
  const reading: Reading = { unit: 'mm', decimal, problems: [], unitsNamed: new Set() };
  reading.unit = readField(JOB_FIELDS.unit, input.unit, { ...reading, problems: [] }, { field: 'unit' }) as Unit;
  const head = readHead(input, reading);
  const pieces = readPieces(entriesOf(input.pieces, reading.problems), reading, lines);
  // Sizes are measures until all are known, since one of them may decide the unit that the job is held in.
  const measured = { ...head, pieces: [...pieces.keys()] } as Job;
  const shown = measured.displayUnit ?? (isBlank(input.unit) ? unitWritten(reading) : undefined) ?? measured.unit;
  const job = holdInUnit(measured, [measured.unit, 'mm'], shown);
  const pieceLines = [...pieces.values()];
  const problems = [...reading.problems, ...(job ? misfits(job, (index) => pieceLines[index]) : [])].sort(byLine);
  if (problems.length) return { ok: false, problems };
  if (!job) return refuse('noCommonUnit');
  fillFullWidths(job);
  return { ok: true, value: job };
}
