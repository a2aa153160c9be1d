import { JOB_FIELDS, PIECE_FIELDS, UNITS, type Job, type Piece, type Unit } from '../model/job.ts';
import { LIMITS } from '../model/limits.ts';
import { byLine, refuse, type Problem, type Result } from '../model/problem.ts';
import { holdInUnit, stepsPerUnit } from '../model/units.ts';
import { isRecord, readField, readFields, type Reading } from './fields.ts';
import { misfits } from './misfits.ts';
import { isBlank, type NumberOptions } from './size.ts';

export interface ParseOptions extends NumberOptions {
  /** Each piece's line in its file or grid, where that is not its place in the list. */
  lines?: readonly number[];
}

/** The pieces are read apart, as their problems are placed by line. */
const HEAD_FIELDS = { ...JOB_FIELDS, pieces: { ...JOB_FIELDS.pieces, optional: true } } as const;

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
    const numbered = isBlank(entry.id) ? { ...entry, id: index + 1 } : entry;
    const piece = readFields(PIECE_FIELDS, numbered, reading, line) as Piece;
    const firstLine = lineOfId.get((piece.id ??= String(index + 1)));
    if (firstLine === undefined) lineOfId.set(piece.id, line);
    else reading.problems.push({ code: 'duplicateId', line, field: 'id', params: { id: piece.id, firstLine } });
    pieces.set(piece, line);
  });
  return pieces;
}

function totalsPastLimits({ pieces, kerf }: Job): Problem[] {
  let [count, endToEnd] = [0, 0];
  for (const { quantity, width, length, rotate } of pieces) {
    count += quantity;
    endToEnd += quantity * (Math.max(length, rotate ? width : 0) + kerf);
  }
  if (count > LIMITS.pieces) return [{ code: 'tooManyPieces', params: { count, limit: LIMITS.pieces } }];
  const limit = LIMITS.orderKilometres;
  return endToEnd / stepsPerUnit('m') > 1000 * limit ? [{ code: 'orderTooLong', params: { limit } }] : [];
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
  const head = readFields(HEAD_FIELDS, { ...input, pieces: isBlank(input.pieces) ? undefined : [] }, reading);
  const pieces = readPieces(entriesOf(input.pieces, reading.problems), reading, lines);
  // Sizes are measures until all are known, since one of them may decide the unit that the job is held in.
  const measured = { ...head, pieces: [...pieces.keys()] } as Job;
  const shown = measured.displayUnit ?? (isBlank(input.unit) ? unitWritten(reading) : undefined) ?? measured.unit;
  const job = holdInUnit(measured, [measured.unit, 'mm'], shown);
  const pieceLines = [...pieces.values()];
  const problems = [...reading.problems, ...(job ? misfits(job, (index) => pieceLines[index]) : [])].sort(byLine);
  problems.push(...totalsPastLimits(measured));
  if (problems.length) return { ok: false, problems };
  return job ? { ok: true, value: job } : refuse('noCommonUnit');
}
