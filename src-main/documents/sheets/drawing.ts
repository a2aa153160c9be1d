import type { PatternLayout, PieceGroup } from '../../../src-shared/layout/pattern.ts';
import { patternShapes, type PatternShapes, type Rectangle } from '../../../src-shared/layout/shapes.ts';
import type { Box, PdfFile } from '../pdf/pdf-file.ts';
import type { TextStyle } from '../pdf/typesetter.ts';
import { overlapStrips, repeatMarks } from '../report/guides.ts';
import type { Scale } from './drawing-scale.ts';
import type { Block } from './flow.ts';
import { drawCaption, fitCaption, type Caption } from './piece-caption.ts';
import { BODY, CAPTION, GREY, MARGIN, STRONG, TEXT_LINE } from './style.ts';
import * as symbols from './symbols.ts';

/** Beside the level: the feed's arrow on the left, and the repeats' pointers on the right. */
export const GUTTER = { left: 11, right: 18 };
/** Narrower pieces would be all line, so a row of them is drawn as one grey block. */
const FINEST_PIECE = 2;
const FINEST_REPEAT = 5;
const LEADING_EDGE = 4;

/** A level where it is drawn. */
interface Placed extends Scale {
  level: Box;
  shapes: PatternShapes;
}

/** One level with its leading edge on top, and the roll's left edge on the left. */
export function patternDrawing(file: PdfFile, pattern: PatternLayout, scale: Scale): Block {
  const { pdf, text, t, options } = file;
  const [width, height] = [pattern.roll.width * scale.across, pattern.length * scale.along];
  const shapes = patternShapes(pattern, FINEST_PIECE / Math.min(scale.across, scale.along * 4));
  const captions = new Map(
    pattern.groups.map((group) => [
      group,
      fitCaption(file, group, group.across * scale.across, group.along * scale.along),
    ]),
  );
  const unmarked = pattern.lanes
    .map(({ groups }) => groups.filter((group) => !captions.get(group)))
    .filter(({ length }) => length > 0);
  const toScale = scale.along === scale.across;
  const hasPositions = options.layout === 'large';
  const above = LEADING_EDGE + (hasPositions ? TEXT_LINE.height : 0);
  const below = 2 + TEXT_LINE.height * (Number(unmarked.length > 0) + Number(!toScale));

  return {
    height: above + height + below,
    draw(top) {
      const level: Box = { x: MARGIN + GUTTER.left, y: top + above, width, height };
      const placed = { ...scale, level, shapes };
      drawGuides(file, pattern, placed);
      drawPieces(file, captions, placed);
      symbols.drawOutline(pdf, level);
      drawStages(file, placed);
      if (hasPositions) drawPositions(file, placed);
      symbols.drawFeed(pdf, { x: MARGIN, y: level.y, width: 6, height: Math.min(height - 2, 24) });
      drawOutsideMarks(file, unmarked, placed);
      if (!toScale) text.writeOn(t('doc.notToScale'), level.x, level.y + height + below - 2, CAPTION);
    },
  };
}

function toBox({ level, across, along }: Placed, { x, y, width, length }: Rectangle): Box {
  return { x: level.x + x * across, y: level.y + y * along, width: width * across, height: length * along };
}

function drawGuides({ pdf }: PdfFile, pattern: PatternLayout, placed: Placed): void {
  const { level, shapes, along } = placed;
  for (const piece of shapes.pieces)
    for (const strip of overlapStrips(piece)) symbols.drawOverlap(pdf, toBox(placed, strip), toBox(placed, piece));
  const repeats = repeatMarks(pattern, FINEST_REPEAT / along).map((y) => level.y + y * along);
  symbols.drawRepeats(
    pdf,
    repeats.map((y) => [level.x, y, level.x + level.width, y]),
  );
}

function drawPieces(file: PdfFile, captions: ReadonlyMap<PieceGroup, Caption | undefined>, placed: Placed): void {
  const { job, pdf } = file;
  const { level, shapes, across } = placed;
  const kerfShows = job.kerf * across > FINEST_PIECE;
  const waste = shapes.waste.map((area) => toBox(placed, area));
  symbols.drawWaste(pdf, waste, level);
  for (const piece of shapes.pieces) {
    const box = toBox(placed, piece);
    const caption = captions.get(piece.group);
    if (piece.count > 1) pdf.rect(box.x, box.y, box.width, box.height).fill(GREY.rule);
    else if (kerfShows) symbols.drawOutline(pdf, box);
    if (caption) drawCaption(file, caption, box);
    if (piece.group.rotated) symbols.drawTurnedMark(pdf, box);
  }
}

function drawStages({ pdf }: PdfFile, { level, shapes: { cuts, pieces }, across, along }: Placed): void {
  const smallest = pieces.reduce(
    (least, { width, length }) => Math.min(least, width * across, length * along),
    Infinity,
  );
  for (const stage of ['trim', 'third', 'second', 'first'] as const) {
    const overhang = stage === 'first' ? 3 : 0;
    const lines = cuts
      .filter((cut) => cut.stage === stage)
      .map(({ x1, y1, x2, y2 }): symbols.Line => [
        level.x + x1 * across - overhang,
        level.y + y1 * along,
        level.x + x2 * across + overhang,
        level.y + y2 * along,
      ]);
    symbols.drawCuts(pdf, stage, lines, stage === 'first' ? Infinity : Math.max(0.5, smallest / 5));
  }
}

function drawPositions(file: PdfFile, { level, shapes, across }: Placed): void {
  const blades = shapes.cuts.filter((cut) => cut.stage === 'second').map((cut) => cut.x1);
  const labels = (blades.length > 0 && blades[0] * across < 20 ? blades : [0, ...blades]).map((position) => ({
    content: file.format.size(position),
    x: level.x + position * across,
  }));
  const written = writeWhereFree(file, labels, level.y - 9, BODY);
  symbols.drawLines(
    file.pdf,
    written.map((x) => [x, level.y - 4, x, level.y]),
    0.5,
  );
}

/** A bracket under each lane with pieces too small to carry their mark. */
function drawOutsideMarks(file: PdfFile, unmarked: readonly PieceGroup[][], { level, across }: Placed): void {
  const y = level.y + level.height + 4.5;
  const lanes = unmarked.map(([{ x, end, lineIndex }, ...others]) => ({
    left: level.x + x * across,
    right: level.x + end * across,
    // The steps list the pieces of a lane that holds several kinds.
    content: file.lines[lineIndex].mark + (others.length ? '…' : ''),
  }));
  const brackets = lanes.flatMap(({ left, right }): symbols.Line[] => [
    [left, y - 2, left, y],
    [left, y, right, y],
    [right, y - 2, right, y],
  ]);
  symbols.drawLines(file.pdf, brackets, 0.4);
  const labels = lanes.map(({ left, right, content }) => ({ content, x: (left + right) / 2 }));
  writeWhereFree(file, labels, y + 5.5, STRONG, level.x + level.width + GUTTER.right - 3);
}

/** Writes labels from left to right, leaving out one that would touch the one before. Returns their places. */
function writeWhereFree(
  { text }: PdfFile,
  labels: readonly { content: string; x: number }[],
  middle: number,
  style: TextStyle,
  right = Infinity,
): number[] {
  const written: number[] = [];
  let free = 0;
  for (const { content, x } of labels) {
    const width = text.width(content, style);
    const left = Math.max(MARGIN, Math.min(x - width / 2, right - width));
    if (left < free) continue;
    text.write(content, left, middle, style);
    written.push(x);
    free = left + width + 3.5;
  }
  return written;
}
