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

const PRODUCT =
  vocabulary(`pieces, parts, cuts, cut(ting)? list, pecas, piezas, teile, pezzi, sofas?, (arm)?chairs?, curtains?, blinds?, cushions?, banners?, posters?, signs?, cortinas?, almofadas?
  cojines, rideaux, coussins, vorhange, gardinen, kissen, tende, cuscini, gordijnen, kussens`);

export interface Section {
  row: Row;
  text: string;
  /** `state` is a heading such as `Already cut`, `label` one such as `Kitchen`, and `remark` is none. */
  kind: 'material' | 'unknown' | 'state' | 'stock' | 'label' | 'remark';
}

export const textOf = (row: Row): string => row.cells.filter(Boolean).join(' ');

const isOfMaterial = ({ kind }: Section): boolean => kind === 'material' || kind === 'unknown';

function sectionOf(row: Row, { columns }: TableLayout): Section {
  const labelled = labelledMaterial(row.cells);
  if (labelled) return { row, text: labelled, kind: 'material' };
  const underUsed = row.cells.filter((cell, index) => cell && columns[index] !== 'ignore');
  const text = (underUsed.join(' ') || textOf(row)).replace(/^[-=*_ ]+|[-=*_: ]+$/g, '');
  const words = wordsOf(text);
  const isOf = (kind: Section['kind']): Section => ({ row, text, kind });
  if (statusOf(text)) return isOf('state');
  if (stockKindOf(text) && !/\d/.test(text)) return isOf('stock');
  if (/^(#|\/\/)|[.!]$/.test(text) || words.length > MOST_WORDS || NOT_A_HEADING.isIn(words)) return isOf('remark');
  if (namesMaterial(text) && !/^(roll|fabric) width/i.test(text)) return isOf('material');
  if (readRemark(text, 'title').length > 0) return isOf('remark');
  if (PLACE.isIn(words) || PRODUCT.isIn(words) || isPaperwork(words) || !/\p{L}/u.test(text)) return isOf('label');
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
      labelledMaterial(row.cells) ?? (isFirstUnheaded && row === layout.titles.at(-1) && isOfMaterial(section));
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
  const headings = sections.filter((section) => isOfMaterial(section) || section.kind === 'label');
  const [sure, unknown] = (['material', 'unknown'] as const).map((wanted) =>
    headings.filter(({ kind }) => kind === wanted),
  );
  if (headings.length === 0 || (isListed && pieces.every((piece) => entriesAs(piece, 'material').length))) return [];
  const isFirst = ({ row }: Section): boolean => row.line < pieces[0].line;
  const divides = !unknown.every(isFirst) || (unknown.length > 0 && sure.length > 0 && !sure.some(isFirst));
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

/** Gives each piece the material of its section, or marks it as stock. Returns every row of words, top to bottom. */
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
  const sections = [...titleSections(layout, among.filter(isOfMaterial), pieces[0].line), ...among, ...below];
  const materials = new Set(chooseMaterials(sections, pieces, layout, answers));

  let [next, material, stock]: [number, string?, string?] = [0];
  for (const piece of pieces) {
    const named: string[] = [];
    for (; next < sections.length && sections[next].row.line < piece.line; next++) {
      const section = sections[next];
      if (section.kind === 'stock') stock = section.text;
      else if (
        section.kind !== 'remark' &&
        section.row.line !== (sections[next - 1]?.kind === 'stock' && sections[next - 1].row.line + 1)
      )
        stock = undefined;
      if (!materials.has(section)) continue;
      // Two headings in a row are a material and its colour, or the like.
      named.push(section.text);
      material = named.join(' ');

      answers.notes.push({ code: 'sectionMaterial', line: section.row.line, params: { text: excerpt(section.text) } });
    }
    Object.assign(piece, { material, stockHeading: stock });
  }
  return sections;
}
