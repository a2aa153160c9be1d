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
  if (row.entries.some((entry) => entry.column === undefined && entry.role === role && entry.text === text))
    return true;
  if (role === 'material') return row.material?.toLowerCase().includes(text.toLowerCase()) ?? false;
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

/** A heading speaks of the rows down to the next of its kind, or of a kind that ends it. */
const ENDED_BY: Record<Section['kind'], Section['kind'][]> = {
  material: ['material', 'unknown'],
  state: ['state', 'material', 'unknown', 'stock'],
  unknown: ['material', 'unknown', 'label'],
  label: ['material', 'unknown', 'label'],
  remark: ['material', 'unknown', 'label', 'state'],
  stock: [],
};

function instructionsOf({ row, kind, text }: Section): Instruction[] {
  if (kind !== 'state') return readRemark(textOf(row), 'title');
  // `Cut` and `Finished` may head the sizes of that kind.
  return /^(cut|finished)$/i.test(text) ? [] : readRemark(text, 'note');
}

/** A title or a footnote speaks of the whole order. A remark in its midst may mean the rows below it or the one above. */
function remarksInRows(rows: readonly PieceRow[], sections: readonly Section[]): Remark[] {
  const firstHeading = sections.find(({ kind }) => kind !== 'remark')?.row.line ?? Infinity;
  return sections.flatMap((section, at) => {
    const [{ line }, instructions] = [section.row, instructionsOf(section)];
    if (instructions.length === 0) return [];
    const isOfAll =
      section.kind === 'remark' && (line > rows.at(-1)!.line || line < Math.min(firstHeading, rows[0].line));
    const first = rows.find((row) => row.line > line)?.line ?? Infinity;
    const below = sections.filter(({ row }) => row.line > first);
    const end = below.find(({ kind }) => ENDED_BY[section.kind].includes(kind))?.row.line ?? Infinity;
    const isPlaced =
      section.kind === 'remark'
        ? isOfAll || sections[at - 1]?.row.line === line - 1
        : section.kind !== 'state' || !below.some(({ kind, row }) => kind === 'label' && row.line < end);
    return instructions.map((instruction) => ({
      text: textOf(section.row),
      line,
      instruction: { ...instruction, isSure: instruction.isSure && isPlaced },
      rows: rows.filter((row) => isOfAll || (row.line > line && row.line < end)),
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
    if (affected.length === 0 || (role === 'material' && affected.length === rows.length)) continue;
    const amount = instruction.text === 'yes' ? '' : ` ${instruction.text}`;
    const params = { text: excerpt(text), role, amount, lines: lineList(affected) };
    const doubt: Problem = { code: role === 'ignore' ? 'unappliedRemark' : 'maybeRemark', line, params };
    const asked = answers.questions.length;
    const answer = isSure && role !== 'skip' ? 'apply' : answers.answer('remarks', 'apply', isSure ? undefined : doubt);
    if (answer === 'ignore') continue;
    for (const row of affected) {
      if (role === 'material') row.material = [row.material ?? [], instruction.text].flat().join(', ');
      else if (role !== 'ignore') row.entries.push({ role, text: role === 'skip' ? text : instruction.text });
    }
    if (role === 'fixed' && affected.length === 1)
      answers.notes.push({ code: 'fixedByRemark', line, params: { text: excerpt(text) } });
    else if (answers.questions.length === asked && role !== 'skip')
      answers.notes.push({ code: role === 'ignore' ? 'remarkPassed' : 'remarkRead', line, params });
  }
}
