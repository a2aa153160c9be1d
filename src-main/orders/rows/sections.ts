// The rows of words above and among the pieces: headings that give them a material, or set them aside.
import { excerpt } from '../../../src-shared/parse/size.ts';
import type { Row } from '../cells/table.ts';
import type { TableLayout } from '../columns/table-layout.ts';
import { labelledMaterial, materialWords, namesMaterial, PLACE } from '../words/material-words.ts';
import { readRemark } from '../words/remarks.ts';
import { statusOf, stockKindOf } from '../words/status-words.ts';
import { isPaperwork } from '../words/topics.ts';
import { vocabulary, wordsOf } from '../words/vocabulary.ts';
import { entriesAs, type PieceRow } from './entries.ts';
import type { RowAnswers } from './row-answers.ts';

/** A longer row of words is a sentence. */
const MOST_WORDS = 8;
const NOT_A_HEADING =
  vocabulary(`notes?, nb, please, thanks?, thank you, continued, end, all, sizes, dimensions, measurements
  signed, signature, mr, mrs, ms, sr, sra, herr, frau, obs, nota, medidas, pagina, seite, masse, hinweis, misure, maten
  *day, segunda, terca, quarta, quinta, sexta, lunes, martes, miercoles, jueves, viernes, lundi, mardi, mercredi, jeudi
  vendredi, montag, dienstag, mittwoch, donnerstag, freitag, lunedi, martedi, mercoledi, giovedi, venerdi, *dag`);

export interface Section {
  row: Row;
  text: string;
  /** `state` is a heading such as `Already cut` or `Stock`, `label` one such as `Kitchen`, and `remark` is none. */
  kind: 'material' | 'unknown' | 'state' | 'label' | 'remark';
}

export const textOf = (row: Row): string => row.cells.filter(Boolean).join(' ');

function sectionOf(row: Row, { columns }: TableLayout): Section {
  const labelled = labelledMaterial(row.cells);
  if (labelled) return { row, text: labelled, kind: 'material' };
  const text = textOf(row).replace(/^[-=*_ ]+|[-=*_: ]+$/g, '');
  const words = wordsOf(text);
  const isOf = (kind: Section['kind']): Section => ({ row, text, kind });
  if (statusOf(text) ?? (stockKindOf(text) && !/\d/.test(text))) return isOf('state');
  if (/^(#|\/\/)|[.!]$/.test(text) || words.length > MOST_WORDS || NOT_A_HEADING.isIn(words)) return isOf('remark');
  if (namesMaterial(text) && !/^(roll|fabric) width/i.test(text)) return isOf('material');
  if (readRemark(text, 'title').length > 0) return isOf('remark');
  if (PLACE.isIn(words) || isPaperwork(words) || !/\p{L}/u.test(text)) return isOf('label');
  const isUnderMaterial =
    row.cells.every((cell, index) => !cell || columns[index] === 'material') && columns[0] !== 'material';
  return isOf(isUnderMaterial || materialWords(text).length > 0 ? 'material' : 'unknown');
}

/** Above the header, only `Fabric: Linen` is a heading, or the last title where later sections have theirs. */
function titleSections(layout: TableLayout, among: readonly Section[], firstPiece: number): Section[] {
  const isFirstUnheaded = among.length > 0 && among.every(({ row }) => row.line > firstPiece);
  return layout.titles.map((row): Section => {
    const section = sectionOf(row, layout);
    const isHeading =
      labelledMaterial(row.cells) ?? (isFirstUnheaded && row === layout.titles.at(-1) && section.kind !== 'state');
    return isHeading ? section : { row, text: textOf(row), kind: 'remark' };
  });
}

function chooseMaterials(
  sections: readonly Section[],
  pieces: readonly PieceRow[],
  layout: TableLayout,
  answers: RowAnswers,
): Section[] {
  const isListed = entriesAs(pieces[0], 'material').some(({ column }) => layout.headings[column!].topic === 'material');
  const headings = sections.filter(({ kind }) => kind !== 'remark' && kind !== 'state');
  const [sure, unknown] = (['material', 'unknown'] as const).map((wanted) =>
    headings.filter(({ kind }) => kind === wanted),
  );
  if (headings.length === 0 || (isListed && pieces.every((piece) => entriesAs(piece, 'material').length))) return [];
  const divides = unknown.some(({ row }) => row.line > pieces[0].line);
  const texts = excerpt(unknown.map(({ text }) => text).join(', '));
  const known = divides ? layout.known?.sections : undefined;
  const doubt = divides && !known ? ({ code: 'maybeSections', params: { texts } } as const) : undefined;
  const answer = answers.answer(
    'sections',
    (sure.length ? undefined : known) ?? (sure.length || divides ? 'materials' : 'ignore'),
    doubt,
  );
  if (answer === 'ignore') return [];
  if (known) layout.proposal.isRecalled = true;
  const taken = divides && known !== 'ignore' ? [...sure, ...unknown] : sure;
  return taken.length ? taken : headings;
}

/** Gives each piece the material and the state of its section. Returns every row of words, top to bottom. */
export function applySections(
  pieces: readonly PieceRow[],
  texts: readonly Row[],
  layout: TableLayout,
  answers: RowAnswers,
): Section[] {
  const lastPiece = pieces.at(-1)!.line;
  const among = texts.filter(({ line }) => line < lastPiece).map((row) => sectionOf(row, layout));
  const below = texts
    .filter(({ line }) => line > lastPiece)
    .map((row): Section => ({ row, text: textOf(row), kind: 'remark' }));
  const sections = [
    ...titleSections(
      layout,
      among.filter(({ kind }) => kind !== 'remark'),
      pieces[0].line,
    ),
    ...among,
    ...below,
  ];
  const materials = new Set(chooseMaterials(sections, pieces, layout, answers));

  let [next, material, state]: [number, string?, string?] = [0];
  for (const piece of pieces) {
    const named: string[] = [];
    for (; next < sections.length && sections[next].row.line < piece.line; next++) {
      const section = sections[next];
      if (section.kind === 'state') state = section.text;
      if (!materials.has(section)) continue;
      // Two headings in a row are a material and its colour, or the like.
      named.push(section.text);
      material = named.join(' ');
      if (state && sections[next - 1]?.kind !== 'state') state = undefined;
      answers.notes.push({ code: 'sectionMaterial', line: section.row.line, params: { text: excerpt(section.text) } });
    }
    Object.assign(piece, { material, under: state });
  }
  return sections;
}
