import type { PieceGroup } from '../../../src-shared/layout/pattern.ts';
import type { Box, PdfFile } from '../pdf/pdf-file.ts';
import type { TextStyle } from '../pdf/typesetter.ts';
import { panelPlace } from '../report/piece-facts.ts';
import { BODY, FIGURE } from './style.ts';

/** What is written on a piece in a drawing. */
export interface Caption {
  lines: { content: string; style: TextStyle }[];
  /** It runs along the roll, on a piece too narrow to take it across. */
  upright: boolean;
}

const LEADING = 1.2;
const PADDING = 1.5;
const MOST_NAME_LINES = 3;

/** The fullest caption that fits a piece drawn in this size. Nothing where not even its mark fits. */
export function fitCaption(file: PdfFile, group: PieceGroup, width: number, height: number): Caption | undefined {
  const { mark, title } = file.lines[group.lineIndex];
  const size = file.format.sizePair(group.across, group.along);
  const notes = [panelPlace(file, group.line), group.rotated ? file.t('doc.turnedPiece') : ''].filter(Boolean);
  const order = group.piece.order ? [[title, size, ...notes, group.piece.order]] : [];
  const full = [...order, [title, size, ...notes], [title, size]];
  const isLarge = file.options.layout === 'large';
  // Beside the steps, which give every size, a short caption that reads across is better than a full one on its side.
  const [across, either] = isLarge ? [[], [...full, [mark, size]]] : [[...full, [title, ...notes]], []];
  const choices = [
    ...across.map((texts) => ({ texts, upright: false })),
    ...[...either, [title], [mark]].flatMap((texts) => [false, true].map((upright) => ({ texts, upright }))),
  ];
  for (const { texts, upright } of choices) {
    const [long, short] = upright ? [height, width] : [width, height];
    for (const { size: fontSize } of isLarge ? [FIGURE, BODY] : [BODY]) {
      const lines = fitLines(file, texts, fontSize, long - 2 * PADDING, short);
      if (lines) return { lines, upright };
    }
  }
  return undefined;
}

function fitLines(
  { text }: PdfFile,
  [name, ...details]: string[],
  size: number,
  width: number,
  height: number,
): Caption['lines'] | undefined {
  const room = Math.floor(height / (size * LEADING));
  const [strong, plain] = [{ size, bold: true }, { size }];
  const fits = (content: string, style: TextStyle): boolean => text.width(content, style) <= width;
  if (room < 1 || !details.every((detail) => fits(detail, plain))) return undefined;
  if (!name.split(' ').every((word) => fits(word, strong))) return undefined;

  const nameLines = text.wrap(name, width, strong);
  if (nameLines.length > Math.min(MOST_NAME_LINES, room - details.length)) return undefined;
  return [
    ...nameLines.map((content) => ({ content, style: strong })),
    ...details.map((content) => ({ content, style: plain })),
  ];
}

/** Each line is on white, so that no repeat's mark runs through it. */
export function drawCaption({ pdf, text }: PdfFile, { lines, upright }: Caption, box: Box): void {
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  if (upright) pdf.save().rotate(-90, { origin: [x, y] });
  lines.forEach(({ content, style }, index) => {
    const middle = y + (index - (lines.length - 1) / 2) * style.size * LEADING;
    const width = text.width(content, style) + PADDING;
    pdf.rect(x - width / 2, middle - style.size / 2, width, style.size).fill('white');
    text.write(content, x, middle, style, 'centre');
  });
  if (upright) pdf.restore();
}
