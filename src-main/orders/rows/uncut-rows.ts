// The rows that are not to be cut: switched off, cancelled, done, struck through, hidden, of quantity 0, or stock.
import type { Problem } from '../../../src-shared/model/problem.ts';
import { excerpt, parseCount, parseSize, parseYesNo, saysFullWidth } from '../../../src-shared/parse/size.ts';
import { nameOf } from '../columns/table-column.ts';
import type { TableLayout } from '../columns/table-layout.ts';
import { statusOf, stockKindOf } from '../words/status-words.ts';
import { saysNothing } from '../words/vocabulary.ts';
import { entriesAs, type Entry, type PieceRow } from './entries.ts';
import { lineList, type RowAnswers } from './row-answers.ts';

/** A row that is called a roll, and is this many times longer than any piece, is one. */
const FAR_LONGER = 3;

export function labelOf(row: PieceRow): string {
  const names = entriesAs(row, 'name', 'id').map(({ text }) => text);
  return excerpt(names[0] ?? row.cells.filter(Boolean).join(' '));
}

export function answerIn(text: string): boolean | undefined {
  const answer = parseYesNo(text);
  return answer.ok ? answer.value : undefined;
}

function isZero({ text, stored }: Entry): boolean {
  const count = parseCount(stored ?? text, 0, { decimal: '.' });
  return count.ok && count.value === 0;
}

const isOff = (status: ReturnType<typeof statusOf>): boolean => status !== undefined && status !== 'open';

/** A count under `done` is taken off the quantity later. Anything else but a no is a tick, a date or a name. */
function stopsTheCut({ role, text }: Entry, hasOnlyTicks: boolean): boolean {
  if (role === 'include')
    return text === '' ? hasOnlyTicks : answerIn(text) === false || (isOff(statusOf(text)) && statusOf(text) !== 'cut');
  if (role === 'status' && /^off$/i.test(text)) return true;
  if (text === '' || saysNothing(text) || answerIn(text) === false) return false;
  if (role === 'status') return isOff(statusOf(text));
  if (role === 'done')
    return !/^\d+([.,]0+)?$/.test(text) && statusOf(text) !== 'open' && !/^\d+ ?(\/|of) ?\d+$/.test(text);
  return role === 'skip';
}

function isStruck(row: PieceRow): boolean {
  const allStruck = (entries: Entry[]): boolean =>
    entries.length > 0 && entries.every(({ column }) => row.struck?.includes(column!));
  return allStruck(entriesAs(row, 'width', 'length', 'size')) || allStruck(entriesAs(row, 'name').slice(-1));
}

/** Makes the test that says why a row is not cut. */
export function uncutFinder(
  rows: readonly PieceRow[],
  { headers, columns }: TableLayout,
): (row: PieceRow) => Problem | undefined {
  // Where a column holds only ticks, an empty cell is a no.
  const hasOnlyTicks = columns.map(
    (role, index) =>
      role === 'include' &&
      rows.some(({ cells }) => cells[index]) &&
      !rows.some(({ cells }) => answerIn(cells[index] ?? '') === false),
  );
  return (row) => {
    const because = (code: Problem['code'], params?: Problem['params']): Problem => ({
      code,
      line: row.line,
      params: { piece: labelOf(row), ...params },
    });
    if (isStruck(row)) return because('notCutStruck');

    if (
      entriesAs(row, 'quantity', 'times').some(isZero) ||
      (entriesAs(row, 'widths').some(isZero) && !entriesAs(row, 'width').length)
    )
      return because('notCutNone');
    const stop = row.entries.find((entry) => stopsTheCut(entry, hasOnlyTicks[entry.column ?? -1]));
    if (!stop) return undefined;
    const { column: index, text } = stop;
    if (index === undefined) return because('notCutByRemark', { text: excerpt(text) });
    return because('notCutByColumn', { header: nameOf({ header: headers[index], index }), text: excerpt(text) });
  };
}

/** A filter hides rows that are not meant, but people also hide rows to see the rest better. */
export function withoutHidden(rows: readonly PieceRow[], answers: RowAnswers): PieceRow[] {
  const hidden = rows.filter((row) => row.hidden);
  const doubt: Problem = { code: 'maybeHidden', params: { lines: lineList(hidden) } };
  const areCut = hidden.length === 0 || answers.answer('hiddenRows', 'skip', doubt) === 'cut';
  for (const row of hidden)
    answers.notes.push({
      code: areCut ? 'hiddenRow' : 'notCutHidden',
      line: row.line,
      params: { piece: labelOf(row) },
    });
  return rows.filter((row) => areCut || !row.hidden);
}

function longerSide(row: PieceRow): number {
  const sides = entriesAs(row, 'width', 'length').map(({ text, stored, unit }) =>
    parseSize(stored ?? text, unit ?? 'mm', { decimal: '.', maxMetres: Infinity }),
  );
  return Math.max(0, ...sides.map((side) => (side.ok ? side.value : 0)));
}

/** The rows that describe the stock, each with its kind. One that is only named so must stand out from the pieces. */
export function stockRows(rows: readonly PieceRow[], answers: RowAnswers): Map<PieceRow, 'roll' | 'offcut'> {
  const kindIn = (texts: readonly string[]): ReturnType<typeof stockKindOf> => texts.map(stockKindOf).find(Boolean);
  const textsAs = (row: PieceRow, ...roles: Entry['role'][]): string[] =>
    entriesAs(row, ...roles).map(({ text }) => text);
  const stock = new Map<PieceRow, 'roll' | 'offcut'>();
  const named = new Map<PieceRow, 'roll' | 'offcut'>();
  for (const row of rows) {
    const stated = kindIn([...textsAs(row, 'kind'), row.stockHeading ?? '']);
    const kind = stated ?? kindIn(textsAs(row, 'name', 'id'));
    if (kind && !textsAs(row, 'width').some(saysFullWidth)) (stated ? stock : named).set(row, kind);
  }
  const pieces = named.size ? rows.filter((row) => !stock.has(row) && !named.has(row)) : [];
  const longest = Math.max(0, ...pieces.map(longerSide));
  const doubted: PieceRow[] = [];
  for (const [row, kind] of pieces.length ? named : []) {
    const isEndless = entriesAs(row, 'length').length === 0;
    if (kind === 'roll' && !isEndless && longerSide(row) <= longest) continue;
    stock.set(row, kind);
    if (kind === 'offcut' || (!isEndless && longerSide(row) < FAR_LONGER * longest)) doubted.push(row);
  }
  const doubt: Problem | undefined = doubted[0] && {
    code: 'maybeStock',
    params: { piece: labelOf(doubted[0]), lines: lineList(doubted) },
  };
  return stock.size > 0 && answers.answer('stockRows', 'roll', doubt) === 'roll' ? stock : new Map();
}
