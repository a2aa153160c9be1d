import { FieldReader, isRecord, type ReadingContext } from './field-reader.ts';
import { reportMistakenFields } from './mistaken-fields.ts';
import { PRICE_BASES, UNITS, type Job, type Machine, type Piece, type Roll } from '../model/job.ts';
import { LIMITS } from '../model/limits.ts';
import { misfit } from '../model/misfit.ts';
import type { NumberOptions } from './size.ts';
import { refuse, type Problem, type Result } from '../model/problem.ts';
import { fromMeasure, holdInUnit, stepsPerUnit } from '../model/units.ts';

export interface ParseOptions extends NumberOptions {
  /** Each piece's line in its file or grid, where that is not its place in the list. */
  lines?: readonly number[];
}

const MAY_BE_ZERO = { allowZero: true };
const ROLL_LENGTH = { maxMetres: LIMITS.rollLengthMetres };

function withoutBlanks<T extends object>(fields: T): T {
  const kept: Partial<T> = {};
  for (const key in fields) if (fields[key] !== undefined) kept[key] = fields[key];
  return kept as T;
}

function readPrice(price: FieldReader): Roll['price'] {
  if (!price.has('amount')) return undefined;
  const { amount } = price.fields;
  if (typeof amount !== 'number' || !(amount >= 0 && amount <= 1e12)) return price.report('amount', 'notAPrice');
  return withoutBlanks({ amount, per: price.choice('per', PRICE_BASES) ?? 'm', currency: price.text('currency') });
}

function readPartLengths(roll: FieldReader): number[] | undefined {
  const lengths = roll.list('partLengths');
  if (!lengths?.length) return undefined;
  if (lengths.length > LIMITS.partRolls) return roll.report('partLengths', 'listTooLong', { limit: LIMITS.partRolls });
  return lengths.map((length) => roll.requiredSize('partLengths', ROLL_LENGTH, length ?? null));
}

function readRoll(roll: FieldReader): Roll {
  reportMistakenFields(roll, 'roll');
  return withoutBlanks({
    width: roll.requiredSize('width'),
    edgeTrim: roll.size('edgeTrim', MAY_BE_ZERO) ?? 0,
    leadTrim: roll.size('leadTrim', MAY_BE_ZERO) ?? 0,
    material: roll.text('material'),
    price: readPrice(roll.group('price')),
    grain: roll.yesNo('grain'),
    fullLength: roll.size('fullLength', ROLL_LENGTH),
    partLengths: readPartLengths(roll),
  });
}

function readMachine(machine: FieldReader): Machine {
  reportMistakenFields(machine, 'machine');
  return withoutBlanks({
    name: machine.text('name'),
    maxPiecesPerLevel: machine.count('maxPiecesPerLevel', 1),
    maxLevelLength: machine.size('maxLevelLength'),
    exactLevels: machine.yesNo('exactLevels'),
  });
}

function readPiece(piece: FieldReader, index: number): Piece {
  reportMistakenFields(piece, 'piece');
  return withoutBlanks({
    id: piece.text('id') ?? String(index + 1),
    name: piece.text('name'),
    width: piece.requiredSize('width'),
    length: piece.requiredSize('length'),
    quantity: piece.count('quantity', 1) ?? 1,
    rotate: piece.yesNo('rotate') ?? false,
    extra: piece.count('extra', 0) ?? 0,
    order: piece.text('order'),
  });
}

/** Fills `job.pieces`. A size that could not be read is NaN, and what depends on it is not judged. */
function readPieces(entries: unknown[], job: Job, context: ReadingContext, lines?: readonly number[]): void {
  const { problems } = context;
  const shown = job.displayUnit ?? job.unit;
  const usable = job.roll.width - 2 * job.roll.edgeTrim;
  if (usable <= 0) {
    const [trim, width] = [job.roll.edgeTrim, job.roll.width].map((measure) => fromMeasure(measure, shown));
    problems.push({ code: 'noUsableWidth', field: 'roll.edgeTrim', params: { trim, width, unit: shown } });
  }
  const lineOfId = new Map<string, number>();
  entries.forEach((entry, index) => {
    const line = lines?.[index] ?? index + 1;
    if (!isRecord(entry)) return void problems.push({ code: 'notAPiece', line });
    const piece = readPiece(new FieldReader(entry, context, '', line), index);
    const firstLine = lineOfId.get(piece.id);
    if (firstLine === undefined) lineOfId.set(piece.id, line);
    else problems.push({ code: 'duplicateId', line, field: 'id', params: { id: piece.id, firstLine } });
    const isJudged = usable > 0 && !Number.isNaN(piece.width + piece.length + (job.machine.maxLevelLength ?? 0));
    const problem = isJudged && misfit(job, piece, shown);
    if (problem) problems.push({ ...problem, line });
    job.pieces.push(piece);
  });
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

/**
 * Validates a job, fills in its defaults, and reports everything wrong with it at once.
 * Sizes and counts may be numbers or text as people type it; a blank field counts as left out.
 */
export function parseJob(input: unknown, options: ParseOptions = {}): Result<Job> {
  if (!isRecord(input)) return refuse('notAJob');
  const context: ReadingContext = { unit: 'mm', decimal: options.decimal, problems: [] };
  const reader = new FieldReader(input, context);
  reportMistakenFields(reader, 'job');
  context.unit = reader.choice('unit', UNITS) ?? 'mm';
  // Sizes are measures until all are known, since one of them may decide the unit that the job is held in.
  const measured: Job = withoutBlanks({
    name: reader.text('name'),
    customer: reader.text('customer'),
    reference: reader.text('reference'),
    notes: reader.text('notes', LIMITS.notesCharacters),
    unit: context.unit,
    displayUnit: reader.choice('displayUnit', UNITS),
    roll: readRoll(reader.group('roll')),
    kerf: reader.size('kerf', MAY_BE_ZERO) ?? 0,
    machine: readMachine(reader.group('machine')),
    pieces: [],
  });

  const { problems } = context;
  const entries = reader.has('pieces') ? reader.list('pieces') : [];
  if (entries?.length === 0) problems.push({ code: 'noPieces' });
  else if (entries && entries.length > LIMITS.lines)
    problems.push({ code: 'tooManyLines', params: { limit: LIMITS.lines } });
  else if (entries) readPieces(entries, measured, context, options.lines);
  problems.push(...totalsPastLimits(measured));
  if (problems.length) return { ok: false, problems };

  const job = holdInUnit(measured, [measured.unit, 'mm'], measured.displayUnit ?? measured.unit);
  return job ? { ok: true, value: job } : refuse('noCommonUnit');
}
