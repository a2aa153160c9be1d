import type { PieceGroup } from '../../../src-shared/layout/pattern.ts';
import type { Box, PdfFile } from '../pdf/pdf-file.ts';
import type { TextStyle } from '../pdf/typesetter.ts';

/** What is written on a piece in a drawing. */
export interface Caption {
  lines: { content: string; style: TextStyle }[];
  /** It runs along the roll, on a piece too narrow to take it across. */
  upright: boolean;
}

const SIZES = [10, 8.5, 7];
const LEADING = 1.25;
const PADDING = 2;
const MOST_NAME_LINES = 3;

/** The fullest caption that fits a piece drawn in this size. Nothing where not even its mark fits. */
export function fitCaption(file: PdfFile, group: PieceGroup, { width, height }: Box): Caption | undefined {
  const { mark, title } = file.names[group.lineIndex];
  const size = file.format.sizePair(group.across, group.along);
  const extras = [group.rotated ? file.t('doc.turnedPiece') : '', group.piece.order ?? ''].filter(Boolean);
  const choices = [
    [title, size, ...extras],
    [title, size, ...extras.slice(0, group.rotated ? 1 : 0)],
    [mark, size],
    [mark],
  ];
  for (const texts of choices) {
    for (const upright of [false, true]) {
      for (const fontSize of SIZES) {
        const [long, short] = upright ? [height, width] : [width, height];
        const lines = fitLines(file, texts, fontSize, long - 2 * PADDING, short - PADDING);
        if (lines) return { lines, upright };
      }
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
  if (nameLines.length <= Math.min(MOST_NAME_LINES, room - details.length))
    return [
      ...nameLines.map((content) => ({ content, style: strong })),
      ...details.map((content) => ({ content, style: plain })),
    ];
  const oneLine = [name, ...details].join(' · ');
  return fits(oneLine, plain) ? [{ content: oneLine, style: plain }] : undefined;
}

export function drawCaption({ pdf, text }: PdfFile, { lines, upright }: Caption, box: Box): void {
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  if (upright) pdf.save().rotate(-90, { origin: [x, y] });
  lines.forEach(({ content, style }, index) =>
    text.write(content, x, y + (index - (lines.length - 1) / 2) * style.size * LEADING, style, 'centre'),
  );
  if (upright) pdf.restore();
}
