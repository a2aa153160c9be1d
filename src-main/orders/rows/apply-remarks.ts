// Turns what notes, names and titles say into entries of the rows that they speak of.
import { isAllowance } from '../../../src-shared/parse/order-reading.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import { excerpt } from '../../../src-shared/parse/size.ts';
import type { TableLayout } from '../columns/table-layout.ts';
import { readRemark, type Instruction } from '../words/remarks.ts';
import { entriesAs, type PieceRow } from './entries.ts';
import { lineList, type RowAnswers } from './row-answers.ts';
import { textOf, type Section } from './sections.ts';

interface Remark {
  text: string;
  line: number;
  instruction: Instruction;
  rows: PieceRow[];
}

/** Whether the row's own cells have dealt with what a remark asks for. */
function isMet({ role, text }: Instruction, row: PieceRow, { headings }: TableLayout): boolean {
  const isCut = entriesAs(row, 'width', 'length').every(({ column }) => headings[column!].stage === 'cut');
  if (role === 'times') return Number(entriesAs(row, 'quantity')[0]?.text) % Number(text) === 0;
  if (isAllowance(role)) return isCut || entriesAs(row, role).length > 0;
  return role !== 'skip' && role !== 'fixed' && entriesAs(row, role).length > 0;
}

/** The same note on many rows is one remark. */
function remarksInCells(rows: readonly PieceRow[], layout: TableLayout): Remark[] {
  const names = [...layout.columns.keys()].filter((index) => layout.columns[index] === 'name');
  const remarks = new Map<string, Remark[]>();
  for (const row of rows)
    for (const column of [...names, ...layout.remarkColumns]) {
      const [text, source] = [row.cells[column], names.includes(column) ? 'name' : 'note'] as const;
      if (!text) continue;
      const key = `${source} ${text}`;
      if (!remarks.has(key))
        remarks.set(
          key,
          readRemark(text, source).map((instruction) => ({ text, line: row.line, instruction, rows: [] })),
        );
      for (const remark of remarks.get(key)!) remark.rows.push(row);
    }
  return [...remarks.values()].flat();
}

/** A title or a footnote speaks of the whole order, and a row among the pieces of those down to the next heading. */
function remarksInRows(rows: readonly PieceRow[], sections: readonly Section[]): Remark[] {
  return sections.flatMap(({ row, kind }, at) => {
    const text = textOf(row);
    const instructions = readRemark(row.cells.filter(Boolean).join(' '), 'title');
    if (instructions.length === 0) return [];
    const isOfAll =
      kind === 'remark' &&
      (row.line > rows.at(-1)!.line ||
        (!sections.slice(0, at).some((above) => above.kind !== 'remark') && row.line < rows[0].line));
    const end = sections.slice(at + 1).find((below) => below.kind !== 'remark')?.row.line ?? Infinity;
    const spokenOf = rows.filter(({ line }) => isOfAll || (line > row.line && line < end));
    const isPlaced = isOfAll || kind !== 'remark' || sections[at - 1]?.row.line === row.line - 1;
    return instructions.map((instruction) => ({
      text,
      line: row.line,
      instruction: { ...instruction, isSure: instruction.isSure && isPlaced },
      rows: spokenOf,
    }));
  });
}

export function applyRemarks(
  rows: readonly PieceRow[],
  sections: readonly Section[],
  layout: TableLayout,
  answers: RowAnswers,
): void {
  for (const { text, line, instruction, rows: spokenOf } of [
    ...remarksInCells(rows, layout),
    ...remarksInRows(rows, sections),
  ]) {
    const { role, isSure } = instruction;
    const affected = spokenOf.filter((row) => !isMet(instruction, row, layout));
    if (affected.length === 0) continue;
    const amount = instruction.text === 'yes' ? '' : ` ${instruction.text}`;
    const params = { text: excerpt(text), role, amount, lines: lineList(affected) };
    const doubt: Problem = { code: role === 'ignore' ? 'unappliedRemark' : 'maybeRemark', line, params };
    const asked = answers.questions.length;
    const answer = isSure && role !== 'skip' ? 'apply' : answers.answer('remarks', 'apply', isSure ? undefined : doubt);
    if (answer === 'ignore') continue;
    for (const row of affected) row.entries.push({ role, text: role === 'skip' ? text : instruction.text });
    if (role === 'fixed' && affected.length === 1)
      answers.notes.push({ code: 'fixedByRemark', line, params: { text: excerpt(text) } });
    else if (answers.questions.length === asked && role !== 'skip')
      answers.notes.push({ code: role === 'ignore' ? 'remarkPassed' : 'remarkRead', line, params });
  }
}
