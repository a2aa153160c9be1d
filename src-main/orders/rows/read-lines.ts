import type { Unit } from '../../../src-shared/model/job.ts';
import { LIMITS } from '../../../src-shared/model/limits.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import type { DecimalMark } from '../../../src-shared/parse/number.ts';
import type { OfferedRoll, OrderLine, ReadChoices, RowChoices } from '../../../src-shared/parse/order-reading.ts';
import { jobUnitOf, parseCount, saysFullWidth } from '../../../src-shared/parse/size.ts';
import { findDecimalMark } from '../cells/decimal-mark.ts';
import { headerStrength } from '../columns/find-header.ts';
import type { TableLayout } from '../columns/table-layout.ts';
import { saysNothing } from '../words/vocabulary.ts';
import { applyRemarks } from './apply-remarks.ts';
import { entriesAs, isLength, pieceRow, unitOf, type PieceRow } from './entries.ts';
import { asCell, asLabel, LineReader, writtenNumber, type LineContext } from './line-reader.ts';
import { applyMaterials } from './materials.ts';
import { RowAnswers } from './row-answers.ts';
import { applySections } from './sections.ts';
import { shiftDetector, shiftProblem } from './shifted-rows.ts';
import type { SortedRows } from './sort-rows.ts';
import { splitNumberFinder } from './split-numbers.ts';
import { labelOf, stockRows, uncutFinder, withoutHidden } from './uncut-rows.ts';

export interface ReadLines {
  lines: OrderLine[];
  rolls: OfferedRoll[];
  fileUnit?: Unit;
  decimal?: DecimalMark;
  taken: RowChoices;
  questions: Problem[];
  problems: Problem[];
  notes: Problem[];
}

/** The unit that every size names. Widths in centimetres with lengths in metres are shown in the smaller. */
function unitOfAll(rows: readonly PieceRow[]): Unit | undefined {
  const sizes = rows
    .flatMap((row) => entriesAs(row, 'width', 'length'))
    .filter(({ isNamed, text }) => !isNamed && !saysFullWidth(text));
  const units = new Set(sizes.map(unitOf).map((unit) => unit && jobUnitOf(unit)));
  if (units.has(undefined) || (units.has('in') && units.size > 1)) return undefined;
  return (['mm', 'cm', 'm', 'in'] as const).find((unit) => units.has(unit));
}

function withoutUncut(
  rows: readonly PieceRow[],
  isSound: (row: PieceRow) => boolean,
  layout: TableLayout,
  answers: RowAnswers,
): PieceRow[] {
  const whyUncut = uncutFinder(rows, layout);
  return rows.filter((row) => {
    const reason = isSound(row) ? whyUncut(row) : undefined;
    if (reason) answers.notes.push(reason);
    return !reason;
  });
}

function offeredRoll(row: PieceRow, kind: 'roll' | 'offcut', reader: LineReader, unit: Unit): OfferedRoll | undefined {
  const [[across], [along], [counted]] = (['width', 'length', 'quantity'] as const).map((role) => entriesAs(row, role));
  const width = reader.measure(across ?? { role: 'width', text: '' }, false);
  const length = along && reader.measure(along, false, LIMITS.rollLengthMetres);
  const count = parseCount(counted?.text, 1);
  if (!width) return undefined;
  const offcuts = kind === 'offcut' && length ? (count.ok ? count.value : 1) : undefined;
  return {
    line: row.line,
    material: asLabel(row.material),
    width: asCell(width, unit),
    length: length && asCell(length, unit),
    offcuts,
  };
}

/** The rolls of the stock rows, and one for each width that a material's lines give their roll. */
function readRolls(
  pieces: readonly PieceRow[],
  stock: Map<PieceRow, 'roll' | 'offcut'>,
  context: LineContext,
  read: ReadLines,
): void {
  const rolls = new Map<string, OfferedRoll>();
  for (const row of [...stock.keys(), ...pieces]) {
    const [kind, reader] = [stock.get(row), new LineReader(row, context)];
    const [stated] = entriesAs(row, 'roll-width').filter(({ text }) => !saysNothing(text));
    const width = stated && !kind ? reader.measure(stated) : undefined;
    const roll = kind
      ? offeredRoll(row, kind, reader, context.unit)
      : width && { line: row.line, material: asLabel(row.material), width: asCell(width, context.unit) };
    read.problems.push(...reader.problems);
    if (kind) read.notes.push({ code: 'stockRow', line: row.line, params: { piece: labelOf(row) } });
    const key = roll && (roll.offcuts ? String(row.line) : `${roll.material?.toLowerCase()} ${roll.width}`);
    if (roll && key && !rolls.has(key)) rolls.set(key, roll);
  }
  read.rolls = [...rolls.values()];
}

export function readLines(
  { pieces, texts }: SortedRows,
  layout: TableLayout,
  choices: ReadChoices,
  separator?: string,
): ReadLines {
  const answers = new RowAnswers(choices);
  const { questions, notes, taken } = answers;
  const read: ReadLines = { lines: [], rolls: [], problems: [], questions, notes, taken, decimal: choices.decimal };
  if (pieces.length === 0) return read;

  const isShifted = shiftDetector(layout, pieces, separator);
  const findSplit = separator === ',' ? splitNumberFinder(layout, pieces, choices.decimal) : undefined;
  const splitOn = new Map(pieces.map((row) => [row.line, findSplit?.(row)]));
  const isSound = (row: PieceRow): boolean => !isShifted(row) && !splitOn.get(row.line);
  const all = pieces.map((row): PieceRow => (isShifted(row) ? { ...row, entries: [] } : pieceRow(row, layout)));
  const sections = applySections(all, texts, layout, answers);
  const stock = stockRows(all, answers);
  applyMaterials(all, layout, answers);
  // A remark on a row that is not cut anyway needs no question, and a remark may itself cancel its row.
  const wanted = withoutUncut(
    all.filter((row) => !stock.has(row)),
    isSound,
    layout,
    answers,
  );
  if (wanted.length > 0) applyRemarks(wanted, sections, layout, answers);
  const rows = withoutHidden(
    withoutUncut(wanted, (row) => row.entries.some(({ role }) => role === 'skip') && isSound(row), layout, answers),
    answers,
  );

  const unit = choices.unit ?? 'mm';
  const written = [...rows, ...stock.keys()].flatMap((row) =>
    row.entries
      .filter(
        ({ role, stored, column }) =>
          stored === undefined && column !== undefined && (isLength(role) || role === 'quantity' || role === 'extra'),
      )
      .map((entry) => writtenNumber(entry, row, unit)),
  );
  if (!choices.decimal) {
    const found = findDecimalMark(written, separator);
    read.decimal = found.decimal;
    questions.push(...found.questions);
    notes.push(...found.notes);
  }

  const context = { unit, headers: layout.headers, decimal: read.decimal, separator };
  for (const row of rows) {
    if (isShifted(row)) {
      read.lines.push({ line: row.line, name: row.cells.join(separator), width: '', length: '', quantity: 1 });
      read.problems.push(shiftProblem(row, layout.header, separator));
      continue;
    }
    const reader = new LineReader(row, context);
    const line = reader.read();
    const problems = [splitOn.get(row.line) ?? [], reader.problems].flat();
    notes.push(...reader.notes);
    if (line.quantity === 0 && problems.length === 0) continue;
    read.lines.push(line);
    read.problems.push(
      ...(problems.length > 1 && headerStrength(row) ? [{ code: 'secondHeader', line: row.line } as const] : problems),
    );
    if (
      layout.columns.includes('quantity') &&
      problems.length === 0 &&
      entriesAs(row, 'quantity', 'widths').length === 0
    )
      notes.push({ code: 'quantityAssumed', line: row.line });
  }
  readRolls(rows, stock, context, read);
  return { ...read, fileUnit: unitOfAll(rows) };
}
