import { holdsTwoSizes, isNumeric, kindOf, mayBePiece } from '../cells/cell-kinds.ts';
import { plainMeaning, readHeading, SIDES } from '../words/headings.ts';
import type { Row } from '../cells/table.ts';

/** A header is looked for, and columns are judged, in this many rows. */
export const SAMPLE_ROWS = 60;

/** How many of the row's cells name a column, if they include a piece's two sizes; and otherwise 0. */
export function headerStrength(row: Row): number {
  // `Roll width; 1600; Length; 50` is a title.
  if (holdsTwoSizes(row)) return 0;
  const meanings = row.cells.map(plainMeaning);
  const namesSizes = meanings.includes('size') || meanings.filter((meaning) => SIDES.includes(meaning)).length >= 2;
  return namesSizes ? meanings.filter(Boolean).length : 0;
}

/**
 * In a header of two rows, `Width` and `Length` stand under `Size`, and the other names only in the upper row.
 * `Finished` or `Cut` up there holds for all the sizes under it.
 */
export function withUpperRow(header: Row, rows: readonly Row[]): Row {
  const upper = rows.find((row) => row.line === header.line - 1);
  if (!upper || upper.cells.some((cell) => isNumeric(kindOf(cell)))) return header;
  const isOfSeveral = upper.cells.filter(Boolean).length > 1;
  let group = '';
  const cells = Array.from({ length: Math.max(header.cells.length, upper.cells.length) }, (_, index) => {
    const [above, below] = [upper.cells[index] ?? '', header.cells[index] ?? ''];
    const { meaning, topic, stage, words, unit } = readHeading(above);
    if (!below) return meaning === 'size' || !(meaning ?? (isOfSeveral && topic)) ? '' : above;
    const isGroup = (stage && (meaning === 'size' || words.length === 1)) || (isOfSeveral && topic === 'allowance');
    if (above)
      group = isGroup
        ? meaning === 'size'
          ? [...words.filter((word) => !readHeading(word).meaning), unit ?? ''].join(' ')
          : above
        : '';
    const { meaning: part, topic: edge } = readHeading(below);
    if (!SIDES.includes(part) && edge !== 'edge') group = '';
    return group ? `${group} ${below}` : below;
  });
  return { ...header, cells: cells.slice(0, Math.max(header.cells.length, cells.findLastIndex(Boolean) + 1)) };
}

/** The row that names the columns: in known words if there is one, or else a row of words just above the numbers. */
export function findHeader(rows: readonly Row[]): Row | undefined {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const first = sample.findIndex(headerStrength);
  if (first >= 0) {
    const firstPiece = sample.findIndex((row, index) => index > first && mayBePiece(row));
    const candidates = sample.slice(first, firstPiece < 0 ? undefined : firstPiece);
    const strength = (row: Row): number => headerStrength(row) && headerStrength(withUpperRow(row, sample));
    return candidates.reduce((best, row) => (strength(row) > strength(best) ? row : best));
  }
  const isWords = (row: Row): boolean =>
    row.cells.filter(Boolean).length >= 2 && !row.cells.some((cell) => isNumeric(kindOf(cell)));
  const named = sample.find((row) => isWords(row) && row.cells.filter((cell) => readHeading(cell).meaning).length >= 2);
  const above = sample[sample.findIndex(holdsTwoSizes) - 1];
  return above && isWords(above) ? above : named;
}
