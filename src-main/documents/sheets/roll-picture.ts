// A material's rolls as they are cut, lying from left to right and wrapped like lines of text.
import { clamp } from '../../../src-shared/layout/clamp.ts';
import type { Load } from '../../../src-shared/layout/loads.ts';
import type { PatternLayout } from '../../../src-shared/layout/pattern.ts';
import { patternShapes, type Rectangle } from '../../../src-shared/layout/shapes.ts';
import type { Box, PdfFile } from '../pdf/pdf-file.ts';
import type { ReportMaterial } from '../report/report.ts';
import { goesRollByRoll, rollTitle } from '../report/roll-facts.ts';
import { plainLine } from '../report/plain-text.ts';
import { widestRoll, type Scale } from './drawing-scale.ts';
import { totalHeight, type Block } from './flow.ts';
import { betweenMargins, CAPTION, GREY, STRONG, TEXT_LINE } from './style.ts';
import { drawLines, drawOutline, drawWaste, type Line } from './symbols.ts';
import { cellRows, paragraph, type Cell } from './text-blocks.ts';

/** How wide the roll is drawn. It shrinks to `ample` to save a line, and is `small` where no scale fits. */
const ROLL = { widest: 100, usual: 70, ample: 40, narrowest: 16, small: 26 };
const NUMBERS_HEIGHT = 16;
/** The length that a pattern needs, on average, for its number to fit. */
const NUMBER_WIDTH = 18;
/** A pattern's number is moved at most this far to clear the one before, or else left out. */
const MOST_SHIFT = 9;
/** Shorter levels are not drawn one by one, nor narrower lanes. */
const FINEST = 2.5;
const LONGEST_LEFTOVER = 50;
const SHRINKING = 0.95;

/** Levels of one pattern on one line of the picture. `start` is along the line, in the job's unit. */
interface Stretch {
  pattern: PatternLayout;
  levels: number;
  start: number;
}

/** One line of a roll. No level is split between two. */
interface Strip {
  load: Load;
  stretches: Stretch[];
  length: number;
  isLast: boolean;
}

/** As large as fits within `height`, which only a job of very many rolls exceeds. */
export function rollPicture(file: PdfFile, material: ReportMaterial, height: number): Block[] {
  const { patterns, loads } = material;
  const span = betweenMargins(file);
  const isNamed = goesRollByRoll(material);
  const rows = (scale: Scale): Block[] => {
    const strips = loads.flatMap((load) => stripsOf(file, load, span.width / scale.along));
    const cells = strips.map((strip) => stripCell(file, strip, scale, isNamed));
    return cellRows(cells, span, 14);
  };

  const widest = widestRoll(patterns);
  const longestLevel = patterns.reduce((most, { pitch, roll }) => Math.max(most, pitch + roll.leadTrim), 0);
  const longestRoll = loads.reduce((most, { used }) => Math.max(most, used), 0);
  const numbered = (NUMBER_WIDTH * patterns.length) / loads.reduce((total, { used }) => total + used, 0);
  const ample = Math.max(ROLL.ample / widest, numbered);
  const largest = Math.min(clamp(numbered, ROLL.usual / widest, ROLL.widest / widest), span.width / longestLevel);
  let best: Block[] | undefined;
  for (let scale = largest; scale >= (best ? ample : ROLL.narrowest / widest); scale *= SHRINKING) {
    if (((longestRoll * scale) / span.width) * ROLL.narrowest > height) continue;
    const drawn = rows({ across: scale, along: scale });
    if (totalHeight(drawn) <= height && drawn.length < (best?.length ?? Infinity)) best = drawn;
  }
  if (best) return best;
  const across = ROLL.small / widest;
  if (longestRoll * across <= span.width) return rows({ across, along: across });
  const lines = Math.min(Math.ceil(patterns.length / 20), height / (ROLL.small + NUMBERS_HEIGHT + 4) / loads.length);
  const along = Math.min(span.width / longestLevel, (span.width * Math.max(1, Math.floor(lines) - 0.2)) / longestRoll);
  return [...rows({ across, along }), ...paragraph(file, file.t('doc.widthNotToScale'), CAPTION)];
}

function stripsOf({ patterns }: PdfFile, load: Load, room: number): Strip[] {
  const strips: Strip[] = [{ load, stretches: [], length: load.source.roll.leadTrim, isLast: false }];
  for (const { level, repeat } of load.runs) {
    const pattern = patterns[level];
    for (let left = repeat; left > 0;) {
      const strip = strips.at(-1)!;
      const levels = Math.min(left, Math.floor((room * (1 + 1e-9) - strip.length) / pattern.pitch));
      if (levels === 0) {
        strips.push({ load, stretches: [], length: 0, isLast: false });
        continue;
      }
      strip.stretches.push({ pattern, levels, start: strip.length });
      strip.length += levels * pattern.pitch;
      left -= levels;
    }
  }
  strips.at(-1)!.isLast = true;
  return strips;
}

function stripCell(file: PdfFile, strip: Strip, scale: Scale, isNamed: boolean): Cell {
  const { pdf, text } = file;
  const { load, length, isLast } = strip;
  const { roll } = load.source;
  const room = betweenMargins(file).width;
  const [width, height] = [length * scale.along, roll.width * scale.across];
  const leftover = isLast ? (load.left ?? Infinity) * scale.along : 0;
  const shownLeftover = Math.max(0, Math.min(leftover, LONGEST_LEFTOVER, room - width));
  const name = [rollTitle(file, load), roll.length && plainLine(roll.id ?? '')].filter(Boolean).join(': ');
  const caption = isNamed ? text.clip(name, room / 4, CAPTION) : '';
  const cellWidth = Math.min(room, Math.max(width + shownLeftover, text.width(caption, CAPTION), 20));
  return {
    width: cellWidth,
    height: NUMBERS_HEIGHT + height + (caption ? TEXT_LINE.height : 0) + 3,
    draw(left, top) {
      const box = { x: left, y: top + NUMBERS_HEIGHT, width, height };
      drawLevels(file, strip, box, scale);
      drawOutline(pdf, box);
      const end = { ...box, x: left + width, width: shownLeftover };
      if (load.end === 'scrap' && shownLeftover > 0) drawWaste(pdf, [end], end);
      if (shownLeftover > 0) drawLeftover(file, end, shownLeftover === leftover);
      drawNumbers(file, strip, box, scale, left + cellWidth);
      text.writeOn(caption, left, box.y + height + TEXT_LINE.baseline + 1, CAPTION);
    },
  };
}

/** The pattern drawings turned a quarter to the left: the leading edge is on the left, the roll's left edge below. */
function drawLevels({ pdf }: PdfFile, { stretches }: Strip, strip: Box, { across, along }: Scale): void {
  const lead = stretches[0].start * along;
  const waste: Box[] = lead > 0 ? [{ ...strip, width: lead }] : [];
  const [pieces, blocks]: Box[][] = [[], []];
  for (const { pattern, levels, start } of stretches) {
    const shapes = patternShapes(pattern, FINEST / Math.min(across, along * 4));
    const isFine = pattern.pitch * along < FINEST;
    const [drawn, squeeze] = isFine ? [1, levels] : [levels, 1];
    for (let level = 0; level < drawn; level++) {
      const toBox = ({ x, y, width, length }: Rectangle): Box => ({
        x: strip.x + (start + level * pattern.pitch + (isFine ? 0 : y)) * along,
        y: strip.y + strip.height - (x + width) * across,
        width: (isFine ? pattern.pitch * squeeze : length) * along,
        height: width * across,
      });
      for (const area of shapes.waste) if (!isFine || area.length === pattern.length) waste.push(toBox(area));
      for (const piece of shapes.pieces)
        if (!isFine || piece.y === 0) (isFine || piece.count > 1 ? blocks : pieces).push(toBox(piece));
    }
  }
  drawWaste(pdf, waste, strip);
  pdf.lineWidth(0.35);
  for (const { x, y, width, height } of blocks) pdf.rect(x, y, width, height).fillAndStroke(GREY.band, GREY.text);
  for (const { x, y, width, height } of pieces) pdf.rect(x, y, width, height);
  if (pieces.length) pdf.stroke(GREY.text);
}

/** Dashed, and open at its end where there is more of it than is drawn. */
function drawLeftover({ pdf }: PdfFile, { x, y, width, height }: Box, isWhole: boolean): void {
  const edges = [y, y + height].map((edge): Line => [x, edge, x + width, edge]);
  pdf.save().dash(2, { space: 2 });
  drawLines(pdf, isWhole ? [...edges, [x + width, y, x + width, y + height]] : edges, 0.5, GREY.text);
  pdf.restore();
}

/** Above each stretch its pattern's number, with a line to it where it had to be moved. */
function drawNumbers({ pdf, text }: PdfFile, { stretches }: Strip, strip: Box, { along }: Scale, right: number): void {
  const [bounds, leaders]: Line[][] = [[], []];
  let free = strip.x - 3;
  for (const { pattern, levels, start } of stretches) {
    const [from, to] = [start, start + levels * pattern.pitch].map((place) => strip.x + place * along);
    bounds.push([from, strip.y - 3, from, strip.y + strip.height], [to, strip.y - 3, to, strip.y + strip.height]);
    const number = `${pattern.index + 1}`;
    const [width, middle] = [text.width(number, STRONG), (from + to) / 2];
    const left = Math.max(free, middle - width / 2);
    if (left + width / 2 - middle > MOST_SHIFT || left + width > right + 10) continue;
    text.writeOn(number, left, strip.y - 5.5, STRONG);
    if (left < from || left + width > to) leaders.push([left + width / 2, strip.y - 4.5, middle, strip.y]);
    free = left + width + 3;
  }
  drawLines(pdf, bounds, 0.9);
  drawLines(pdf, leaders, 0.4);
}
