import type { CutLine } from '../model/cut-list.ts';

const SHORT_ID = /^[\p{L}\p{N}._/-]{1,7}$/u;

/** What tells lines apart in a drawing: `#` and the id, or the piece's number unless every id is short. */
export function pieceMarks(lines: readonly CutLine[]): string[] {
  const useIds = lines.every(({ piece }) => SHORT_ID.test(piece.id));
  return lines.map(({ id, pieceIndex, panel }) =>
    useIds ? `#${id}` : `#${pieceIndex + 1}${panel ? `/${panel.number}` : ''}`,
  );
}
