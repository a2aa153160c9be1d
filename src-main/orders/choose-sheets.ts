// Which of a workbook's sheets hold the order, and whether each is a material.
import { refuse, type Result } from '../../src-shared/model/problem.ts';
import type { ReadChoices } from '../../src-shared/parse/order-reading.ts';
import { mayBePiece } from './cells/cell-kinds.ts';
import type { Table } from './cells/table.ts';
import { findHeader, headerStrength, SAMPLE_ROWS } from './columns/find-header.ts';
import type { RowAnswers } from './rows/row-answers.ts';
import { materialWords, PLACE } from './words/material-words.ts';
import { statusOf, stockKindOf } from './words/status-words.ts';
import { isPaperwork } from './words/topics.ts';
import { vocabulary, wordsOf } from './words/vocabulary.ts';

/** Sheets with such names are orders of their own, or versions of one. */
const OF_ITS_OWN =
  vocabulary(`sheet\\d*, sheet, planilha*, plan\\d*, hoja*, feuil*, tabelle*, foglio*, blad*, copy, old, new, draft
  template, example, v\\d*, \\d*, jan*, feb*, fev*, mar, march, marco, marzo, mars, marz, maart, apr*, abr*, avr*, may, mayo, mai
  maio, maggio, mei, jun*, juin, jul*, juil*, aug*, ago*, aout, sep*, set*, oct*, okt*, out*, nov*, dec*, dez*, dic*, *day`);

/** 2 for sizes under known headers, 1 for numbers that could be sizes, and 0 for neither. Hidden sheets come second. */
function likeness({ rows, hidden }: Table): number {
  const header = findHeader(rows);
  const body = rows.filter((row) => row.line > (header?.line ?? 0)).slice(0, SAMPLE_ROWS);
  if (!body.some(mayBePiece)) return 0;
  return (header && headerStrength(header) ? 2 : 1) - (hidden ? 0.5 : 0);
}

export const sheetNames = (tables: readonly Table[]): string => tables.map(({ sheet }) => sheet).join(', ');

export function sheetNamed(tables: readonly Table[], name: string): Result<Table> {
  const table =
    tables.find(({ sheet }) => sheet === name) ??
    tables.find(({ sheet }) => sheet?.trim().toLowerCase() === name.trim().toLowerCase());
  return table ? { ok: true, value: table } : refuse('unknownSheet', { sheet: name, sheets: sheetNames(tables) });
}

function amongRivals(rivals: readonly Table[], answers: RowAnswers): Table[] {
  const names = rivals.map(({ sheet = '' }) => sheet);
  const areMaterials = names.every((name) => materialWords(name).length > 0 && !PLACE.isIn(wordsOf(name)));
  const isOfItsOwn = (name: string): boolean =>
    !materialWords(name).length &&
    Boolean(OF_ITS_OWN.isIn(wordsOf(name)) || isPaperwork(wordsOf(name)) || statusOf(name) || stockKindOf(name));
  const proposal = names.every((name) => PLACE.isIn(wordsOf(name)))
    ? 'together'
    : names.some(isOfItsOwn)
      ? 'one'
      : 'materials';
  const hint = ({ materials: 'proposedSheetMaterials', together: 'proposedSheetsTogether', one: undefined } as const)[
    proposal
  ];
  const doubt = { code: 'severalSheets', params: { sheets: sheetNames(rivals), ...(hint && { hint }) } } as const;
  const answer = answers.answer('sheets', proposal, areMaterials ? undefined : doubt);
  if (proposal === 'one') for (const { params } of answers.questions) params!.choice = 'sheet';
  return answer === 'one' ? rivals.slice(0, 1) : [...rivals];
}

export function chooseSheets(tables: readonly Table[], choices: ReadChoices, answers: RowAnswers): Result<Table[]> {
  const filled = tables.filter((table) => table.rows.length > 0 || table.pastLimit);
  if (filled.length === 0) return refuse('emptyFile');
  if (choices.sheet !== undefined && tables[0].sheet !== undefined && (choices.sheets ?? 'one') === 'one') {
    const table = sheetNamed(tables, choices.sheet);
    return table.ok ? { ok: true, value: [table.value] } : table;
  }
  const scores = filled.length > 1 ? filled.map(likeness) : [0];
  const best = Math.max(...scores);
  const rivals = filled.filter((_, index) => scores[index] === best);
  const chosen = rivals.length > 1 && best > 0 ? amongRivals(rivals, answers) : rivals.slice(0, 1);
  const others = filled.filter((table) => !(answers.questions.length ? rivals : chosen).includes(table));
  if (others.length)
    answers.notes.push({ code: 'unusedSheets', params: { sheet: sheetNames(chosen), sheets: sheetNames(others) } });
  if (answers.taken.sheets === 'materials' && !answers.questions.length)
    answers.notes.push({ code: 'sheetMaterials', params: { sheets: sheetNames(chosen) } });
  return { ok: true, value: chosen };
}
