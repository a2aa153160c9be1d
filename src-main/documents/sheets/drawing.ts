import type { PatternLayout, PieceGroup } from '../../../src-shared/layout/pattern.ts';
import { patternShapes, type PatternShapes, type Rectangle } from '../../../src-shared/layout/shapes.ts';
import { mainRoll } from '../../../src-shared/model/materials.ts';
import type { Box, PdfFile } from '../pdf/pdf-file.ts';
import type { TextStyle } from '../pdf/typesetter.ts';
import type { Block } from './flow.ts';
import { drawCaption, fitCaption, type Caption } from './piece-caption.ts';
import { CAPTION, contentWidth, GREY, MARGIN } from './style.ts';
import { drawCuts, drawLines, drawTurnedMark, drawWaste, type Line } from './symbols.ts';

/** A long level is drawn narrower, then taller. Only past the least width, or when very short, does it lose its scale. */
const LEVEL = {
  usualHeight: 170,
  leastHeight: 20,
  crampedHeight: 50,
  mostHeight: 310,
  usualWidth: 240,
  /** It is drawn as narrow as this if two patterns then share a page. */
  sharingWidth: 180,
  leastWidth: 150,
};
const GUTTER = { left: 26, right: 18, top: 15, bottom: 7 };
/** Narrower pieces would be all line, so a row of them is drawn as one grey block. */
const FINEST_PIECE = 2;
const NOTE_HEIGHT = 10;
const MARK: TextStyle = { size: 7.5, bold: true };
const POSITION: TextStyle = { size: 7.5 };

/** Points for each unit of the job. */
interface Scale {
  across: number;
  along: number;
}

/** The heights that let a drawing's pattern fit on half a page, and on a whole one. */
interface Room {
  half: number;
  whole: number;
}

/** One level with its leading edge on top, and the roll's left edge on the left. It keeps within `room` if it can. */
export function patternDrawing(file: PdfFile, pattern: PatternLayout, room: Room): Block {
  const { job, pdf, text, t } = file;
  const scale = chooseScale(file, pattern, room);
  const [width, height] = [pattern.roll.width * scale.across, pattern.length * scale.along];
  const shapes = patternShapes(pattern, FINEST_PIECE / scale.across);
  const captions = new Map(
    pattern.groups.map((group) => {
      const size = { x: 0, y: 0, width: group.across * scale.across, height: group.along * scale.along };
      return [group, fitCaption(file, group, size)];
    }),
  );
  const unmarked = pattern.groups.filter((group) => !captions.get(group));
  const toScale = scale.along === scale.across;
  const notes = Number(unmarked.length > 0) + Number(!toScale);

  return {
    height: GUTTER.top + height + GUTTER.bottom + notes * NOTE_HEIGHT,
    draw(top) {
      const level: Box = { x: MARGIN + GUTTER.left, y: top + GUTTER.top, width, height };
      drawPieces(file, shapes, captions, level, scale);
      pdf.rect(level.x, level.y, width, height).lineWidth(0.4).stroke(GREY.text);
      drawStages(file, shapes, level, scale);
      drawPositions(file, shapes, level, scale);
      drawFeed(file, level);
      writeUpright(file, file.format.size(pattern.length), level.x + width + 13, level.y + height / 2, POSITION);
      drawOutsideMarks(file, unmarked, level, scale);
      if (!toScale) text.write(t('doc.notToScale'), level.x, level.y + height + notes * NOTE_HEIGHT - 1, CAPTION);
    },
  };
}

function chooseScale(file: PdfFile, { length }: PatternLayout, room: Room): Scale {
  const { width } = mainRoll(file.job);
  const [half, whole] = [room.half - NOTE_HEIGHT, room.whole - 2 * NOTE_HEIGHT].map(
    (height) => height - GUTTER.top - GUTTER.bottom,
  );
  const canShare = half >= LEVEL.crampedHeight && (half / length) * width >= LEVEL.sharingWidth;
  const tallest = whole < LEVEL.crampedHeight ? LEVEL.usualHeight : Math.min(canShare ? half : whole, LEVEL.mostHeight);
  const widest = (contentWidth(file) - GUTTER.left - GUTTER.right) / width;
  const wanted = Math.min(widest, Math.max(LEVEL.usualHeight / length, LEVEL.usualWidth / width));
  const toScale = Math.min(wanted, tallest / length);
  if (toScale * width < LEVEL.leastWidth)
    return { across: widest, along: Math.min(LEVEL.usualHeight, tallest) / length };
  return { across: toScale, along: Math.max(toScale, LEVEL.leastHeight / length) };
}

function drawPieces(
  file: PdfFile,
  shapes: PatternShapes,
  captions: ReadonlyMap<PieceGroup, Caption | undefined>,
  level: Box,
  { across, along }: Scale,
): void {
  const { job, pdf } = file;
  const kerfShows = job.kerf * across > FINEST_PIECE;
  const toBox = ({ x, y, width, length }: Rectangle): Box => ({
    x: level.x + x * across,
    y: level.y + y * along,
    width: width * across,
    height: length * along,
  });
  drawWaste(pdf, shapes.waste.map(toBox), level);
  for (const piece of shapes.pieces) {
    const box = toBox(piece);
    const caption = captions.get(piece.group);
    if (piece.count > 1) pdf.rect(box.x, box.y, box.width, box.height).fill(GREY.rule);
    else if (kerfShows) pdf.rect(box.x, box.y, box.width, box.height).lineWidth(0.4).stroke(GREY.text);
    if (piece.group.rotated) drawTurnedMark(pdf, box);
    if (caption) drawCaption(file, caption, box);
  }
}

function drawStages({ pdf }: PdfFile, { cuts, pieces }: PatternShapes, level: Box, { across, along }: Scale): void {
  const narrowest = pieces.reduce((least, piece) => Math.min(least, piece.width * across), Infinity);
  for (const stage of ['trim', 'second', 'first'] as const) {
    const overhang = stage === 'first' ? 5 : 0;
    const lines = cuts
      .filter((cut) => cut.stage === stage)
      .map(({ x1, y1, x2, y2 }): Line => [
        level.x + x1 * across - overhang,
        level.y + y1 * along,
        level.x + x2 * across + overhang,
        level.y + y2 * along,
      ]);
    drawCuts(pdf, stage, lines, stage === 'second' ? Math.max(0.5, narrowest / 5) : Infinity);
  }
}

function drawPositions(file: PdfFile, { cuts }: PatternShapes, level: Box, { across }: Scale): void {
  const blades = cuts.filter((cut) => cut.stage === 'second').map((cut) => cut.x1);
  const labels = (blades.length > 0 && blades[0] * across < 20 ? blades : [0, ...blades]).map((position) => ({
    content: file.format.size(position),
    x: level.x + position * across,
  }));
  const ticks = writeWhereFree(file, labels, level.y - 9, POSITION).map((x): Line => [x, level.y - 4.5, x, level.y]);
  drawLines(file.pdf, ticks, 0.5);
}

/** A bracket under each row of pieces too small to carry their mark. */
function drawOutsideMarks(file: PdfFile, groups: readonly PieceGroup[], level: Box, { across }: Scale): void {
  const y = level.y + level.height + 5;
  const spans = groups.map(({ x, end }) => [level.x + x * across, level.x + end * across]);
  const brackets = spans.flatMap(([left, right]): Line[] => [
    [left, y - 2, left, y],
    [left, y, right, y],
    [right, y - 2, right, y],
  ]);
  drawLines(file.pdf, brackets, 0.4);
  const labels = spans.map(([left, right], index) => ({
    content: file.names[groups[index].lineIndex].mark,
    x: (left + right) / 2,
  }));
  writeWhereFree(file, labels, y + 5, MARK);
}

/** Writes labels from left to right, leaving out one that would touch the one before. Returns their places. */
function writeWhereFree(
  { text }: PdfFile,
  labels: readonly { content: string; x: number }[],
  middle: number,
  style: TextStyle,
): number[] {
  const written: number[] = [];
  let free = 0;
  for (const { content, x } of labels) {
    const half = text.width(content, style) / 2;
    if (x - half < free) continue;
    text.write(content, x, middle, style, 'centre');
    written.push(x);
    free = x + half + 3.5;
  }
  return written;
}

function drawFeed(file: PdfFile, { x: left, y, height }: Box): void {
  const [x, middle, half] = [left - 11, y + height / 2, Math.min(height, 40) / 2];
  const tip = middle - half;
  drawLines(file.pdf, [[x, middle + half, x, tip + 5]], 1);
  file.pdf.polygon([x, tip], [x - 3, tip + 7], [x + 3, tip + 7]).fill('black');
  writeUpright(file, file.t('doc.feed'), x - 10, middle, CAPTION);
}

function writeUpright({ pdf, text }: PdfFile, content: string, x: number, y: number, style: TextStyle): void {
  pdf.save().rotate(-90, { origin: [x, y] });
  text.write(content, x, y, style, 'centre');
  pdf.restore();
}
