// Paints the rolls. The work is bounded by the pixels in sight, whatever the number of levels or pieces.
import type { PieceGroup } from '../../../../src-shared/layout/pattern.ts';
import { overlapsOf } from '../../../../src-shared/layout/shapes.ts';
import { fromExact } from '../../../../src-shared/model/exact.ts';
import type { Unit } from '../../../../src-shared/model/job.ts';
import { inUnit, type Formatter } from '../../../../src-shared/text/format.ts';
import { PIECE_INK } from '../../../ui/colours.ts';
import { stripAt, type Row, type Run, type Strip } from './strips.ts';
import type { Size, Viewport } from './viewport.ts';

type Pen = CanvasRenderingContext2D;
type Span = [start: number, size: number];

export interface Scene {
  row: Row;
  unit: Unit;
  marks: readonly string[];
  pointedLine?: number;
  format: Formatter;
  nameOf(line: number): string;
  colourOf(line: number): string;
  /** Each gives its wordings from the fullest, and the first that fits is written. */
  titlesOf(strip: Strip): string[];
  endTextsOf(strip: Strip): string[];
}

export const RULER_HEIGHT = 20;
export const TITLE_HEIGHT = 18;
/** Pieces with a smaller pitch, in pixels, are painted as one. */
const FINEST = 7;
const FONT = '"Inter Variable", system-ui, sans-serif';
const OUTLINE = 'rgb(20 33 31 / 0.6)';
const TO_MATCH = 'rgb(255 255 255 / 0.5)';
const OVERLAP = 'rgb(20 33 31 / 0.3)';

const token = (pen: Pen, name: string): string => getComputedStyle(pen.canvas).getPropertyValue(name);

function hatch(pen: Pen): CanvasPattern {
  const tile = new OffscreenCanvas(7, 7).getContext('2d')!;
  tile.fillStyle = token(pen, '--surface-sunken');
  tile.fillRect(0, 0, 7, 7);
  tile.fillStyle = token(pen, '--waste');
  for (let step = 0; step < 7; step++) tile.fillRect(step, 6 - step, 1, 1);
  return pen.createPattern(tile.canvas, 'repeat')!;
}

/** The spans, in pixels, of those of `count` evenly spaced things that are in sight; one span if they are too fine. */
function spansInSight(first: number, size: number, pitch: number, count: number, room: number): Span[] {
  const from = Math.max(0, Math.floor(-first / pitch));
  const to = Math.min(count, Math.ceil((room - first) / pitch));
  if (to <= from) return [];
  if (pitch < FINEST) return [[first + from * pitch, (to - from - 1) * pitch + size]];
  return Array.from({ length: to - from }, (_, index) => [first + (from + index) * pitch, size]);
}

function firstThatFits(pen: Pen, texts: readonly string[], width: number): string | undefined {
  return texts.find((text) => pen.measureText(text).width <= width);
}

function captionFor(pen: Pen, scene: Scene, group: PieceGroup, scale: number): string[] {
  const [width, height] = [group.along * scale - 2, group.across * scale];
  if (width < 16 || height < 14) return [];
  const name = firstThatFits(pen, [scene.nameOf(group.lineIndex), scene.marks[group.lineIndex]], width);
  const size = height >= 30 && firstThatFits(pen, [scene.format.sizePair(group.across, group.along)], width);
  return name ? [name, ...(size ? [size] : [])] : [];
}

/** Where the group's pieces lie along the roll, over all the run's levels. */
function spansAlong({ pattern, start, repeat }: Run, group: PieceGroup, view: Viewport, room: number): Span[] {
  const { scale } = view;
  const [along, linePitch] = [group.along * scale, group.linePitch * scale];
  const lane = along + (group.inLine - 1) * linePitch;
  const lanes = spansInSight((start + group.y - view.along) * scale, lane, pattern.pitch * scale, repeat, room);
  if (group.inLine === 1 || linePitch < FINEST) return lanes;
  return lanes.flatMap(([x]) => spansInSight(x, along, linePitch, group.inLine, room));
}

function paintGroup(pen: Pen, scene: Scene, run: Run, group: PieceGroup, view: Viewport, box: Size): void {
  const { scale } = view;
  const columns = spansAlong(run, group, view, box.width);
  const top = (group.x - view.across) * scale;
  const lanes = spansInSight(top, group.across * scale, group.pitch * scale, group.abreast, box.height);
  if (columns.length === 0 || lanes.length === 0) return;
  const [[firstY], [lastY, lastHeight]] = [lanes[0], lanes.at(-1)!];
  // Lanes with no waste between them are filled as one, and parted by lines.
  const bands: Span[] = group.narrowed ? lanes : [[firstY, lastY + lastHeight - firstY]];
  const each = (rows: Span[], paint: (x: number, y: number, width: number, height: number) => void): void => {
    for (const [x, width] of columns) for (const [y, height] of rows) paint(x, y, width, height);
  };

  pen.fillStyle = scene.colourOf(group.lineIndex);
  each(bands, (x, y, width, height) => pen.fillRect(x, y, width, height));
  const isLit = scene.pointedLine === undefined || scene.pointedLine === group.lineIndex;
  if (isLit && group.toMatch > 0 && group.linePitch * scale >= FINEST) {
    const added = group.toMatch * scale;
    pen.fillStyle = TO_MATCH;
    each(bands, (x, y, width, height) => pen.fillRect(x + width - added, y, added, height));
  }
  pen.fillStyle = OVERLAP;
  for (const { x: from, width: lap } of overlapsOf(group))
    each(lanes, (x, y, width) => pen.fillRect(x, y + from * scale - (from ? 1 : 0), width, lap * scale + 1));
  if (columns.length > 1 || columns[0][1] >= 3)
    each(bands, (x, y, width, height) => pen.strokeRect(x, y, width, height));
  pen.fillStyle = OUTLINE;
  if (!group.narrowed) each(lanes.slice(1), (x, y, width) => pen.fillRect(x, y - 0.5, width, 1));

  const caption = isLit ? captionFor(pen, scene, group, scale) : [];
  pen.fillStyle = PIECE_INK;
  for (const [row, text] of caption.entries())
    each(lanes, (x, y, width, height) =>
      pen.fillText(text, x + width / 2, y + height / 2 + 13 * row - 6 * (caption.length - 1)),
    );
}

/** A dashed line across the roll wherever its design starts again. */
function paintRepeats(pen: Pen, { runs, cutTo, width }: Strip, view: Viewport, box: Size): void {
  const [{ pattern, start }] = runs;
  const repeat = fromExact(pattern.list.designRepeat ?? 0);
  if (repeat * view.scale < FINEST) return;
  const count = Math.round((cutTo - start) / repeat);
  pen.setLineDash([2, 4]);
  pen.beginPath();
  for (const [x] of spansInSight((start - view.along) * view.scale, 0, repeat * view.scale, count, box.width)) {
    pen.moveTo(Math.round(x) + 0.5, -view.across * view.scale);
    pen.lineTo(Math.round(x) + 0.5, (width - view.across) * view.scale);
  }
  pen.stroke();
  pen.setLineDash([]);
}

/** The roll itself: hatched as far as it is waste, and plain where it goes back to the rack. */
function paintStock(pen: Pen, scene: Scene, strip: Strip, waste: CanvasPattern, view: Viewport, box: Size): void {
  // Far outside the canvas, a rectangle's edges are not painted true.
  const at = (along: number): number => Math.min(box.width + 9, Math.max(-9, (along - view.along) * view.scale));
  const [left, cutTo, right] = [strip.start, strip.cutTo, strip.end].map(at);
  const [top, height] = [-view.across * view.scale, strip.width * view.scale];
  pen.fillStyle = waste;
  pen.fillRect(left, top, right - left, height);
  pen.fillStyle = token(pen, '--surface-hover');
  if (strip.load.end === 'keep') pen.fillRect(cutTo, top, right - cutTo, height);
  pen.strokeStyle = token(pen, '--line-strong');
  pen.strokeRect(left + 0.5, top + 0.5, right - left - 1, height - 1);
  if (strip.isBrokenOff) {
    const fade = pen.createLinearGradient(right - 30, 0, right, 0);
    fade.addColorStop(0, 'transparent');
    fade.addColorStop(1, 'black');
    Object.assign(pen, { fillStyle: fade, globalCompositeOperation: 'destination-out' });
    pen.fillRect(Math.max(cutTo, right - 30), top - 1, Math.min(30, right - cutTo) + 1, height + 2);
    pen.globalCompositeOperation = 'source-over';
  }
  const text = height >= 14 && firstThatFits(pen, scene.endTextsOf(strip), right - cutTo - 8);
  pen.fillStyle = token(pen, '--text');
  if (text) pen.fillText(text, (cutTo + right) / 2, (Math.max(0, top) + Math.min(box.height, top + height)) / 2);
}

function stripsInSight({ row }: Scene, view: Viewport, box: Size): Strip[] {
  return row.strips.filter(({ start, next }) => next > view.along && start < view.along + box.width / view.scale);
}

/** The rolls and their pieces, with nothing around them. */
export function paintRolls(pen: Pen, scene: Scene, view: Viewport, box: Size): void {
  const [waste, end] = [hatch(pen), view.along + box.width / view.scale];
  Object.assign(pen, { font: `500 10.5px ${FONT}`, textAlign: 'center', textBaseline: 'middle' });
  for (const strip of stripsInSight(scene, view, box)) {
    paintStock(pen, scene, strip, waste, view, box);
    pen.strokeStyle = OUTLINE;
    for (const run of strip.runs) {
      if (run.end < view.along || run.start > end) continue;
      for (const group of run.pattern.groups) paintGroup(pen, scene, run, group, view, box);
    }
    paintRepeats(pen, strip, view, box);
  }
}

function paintRuler(pen: Pen, { unit, format }: Scene, strip: Strip, view: Viewport, box: Size): void {
  const unitsToOne = 1000 / inUnit(1000, unit, format.totalsUnit);
  const wanted = 90 / view.scale / unitsToOne;
  const power = 10 ** Math.max(-3, Math.floor(Math.log10(wanted)));
  const step = unitsToOne * power * ([1, 2, 5].find((factor) => factor * power >= wanted) ?? 10);
  const from = view.along - strip.start;
  const end = Math.min((strip.isBrokenOff ? strip.cutTo : strip.end) - strip.start, from + box.width / view.scale);
  const top = Math.min(box.height, (strip.width - view.across) * view.scale);
  const right = strip.next > strip.end ? (strip.next - view.along) * view.scale - 4 : Infinity;
  for (let mark = Math.max(0, Math.ceil(from / step)); mark * step <= end; mark++) {
    const x = Math.round((mark * step - from) * view.scale);
    const text = format.rollLength(mark * step);
    pen.fillRect(x, top, 1, 14);
    if (x + 4 + pen.measureText(text).width <= Math.min(box.width, right)) pen.fillText(text, x + 4, top + 11);
  }
}

/** Each roll's ruler below the box, and its name above. A name stays in sight while its roll does. */
export function paintMargins(pen: Pen, scene: Scene, view: Viewport, box: Size): void {
  pen.clearRect(0, box.height + 0.5, box.width, RULER_HEIGHT);
  pen.clearRect(0, -TITLE_HEIGHT, box.width, TITLE_HEIGHT - 0.5);
  const strips = stripsInSight(scene, view, box);
  Object.assign(pen, { textAlign: 'left', fillStyle: token(pen, '--text-soft') });
  for (const strip of strips) paintRuler(pen, scene, strip, view, box);
  Object.assign(pen, { font: `600 11.5px ${FONT}`, fillStyle: token(pen, '--text') });
  for (const strip of strips) {
    const left = Math.max(0, (strip.start - view.along) * view.scale);
    const right = strip === scene.row.strips.at(-1) ? box.width : (strip.next - view.along) * view.scale - 8;
    const title = firstThatFits(pen, scene.titlesOf(strip), right - left);
    if (title) pen.fillText(title, left, Math.max(0, -view.across * view.scale) - TITLE_HEIGHT / 2);
  }
}

/** The whole row squeezed into a strip, not to scale. */
export function paintOverview(pen: Pen, { row, pointedLine, colourOf }: Scene, box: Size): void {
  const [along, across] = [box.width / row.length, box.height / row.width];
  let paintedTo = -1;
  for (const { start, end, repeat, pattern } of row.strips.flatMap(({ runs }) => runs)) {
    const isHidden = end * along < paintedTo + 1;
    if (!isHidden) paintedTo = end * along;
    for (const { lineIndex, x, end: far, y, inLine, linePitch } of pattern.groups) {
      if (isHidden && lineIndex !== pointedLine) continue;
      pen.fillStyle = colourOf(lineIndex);
      // All the levels of a run are drawn as one, so that its waste shows.
      const [from, length] = [start + repeat * y, repeat * inLine * linePitch];
      pen.fillRect(from * along, x * across, Math.max(1.5, length * along), Math.max(1, (far - x) * across));
    }
  }
}

/** The pieces under a point of the row. */
export function groupAt(row: Row, along: number, across: number): PieceGroup | undefined {
  const run = stripAt(row, along)?.runs.find(({ start, end }) => start <= along && along < end);
  const inLevel = run ? (along - run.start) % run.pattern.pitch : 0;
  return run?.pattern.groups.find(
    ({ x, end, y, inLine, linePitch }) =>
      x <= across && across <= end && y <= inLevel && inLevel <= y + inLine * linePitch,
  );
}
