// Paints the roll. The work is bounded by the pixels in sight, whatever the number of levels or pieces.
import type { PatternLayout, PieceGroup } from '../../../../src-shared/layout/pattern.ts';
import type { Job } from '../../../../src-shared/model/job.ts';
import { inUnit, type Formatter } from '../../../../src-shared/text/format.ts';
import { mainRoll } from '../../../../src-shared/model/materials.ts';
import { PIECE_INK } from '../../../ui/colours.ts';
import type { Size, Viewport } from './viewport.ts';

type Pen = CanvasRenderingContext2D;

export interface Scene {
  job: Job;
  patterns: readonly PatternLayout[];
  marks: readonly string[];
  length: number;
  pointedLine?: number;
  format: Formatter;
  nameOf(line: number): string;
  colourOf(line: number): string;
}

export const RULER_HEIGHT = 20;
/** Pieces with a smaller pitch, in pixels, are painted as one. */
const FINEST = 7;
const FONT = '"Inter Variable", system-ui, sans-serif';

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
function spansInSight(first: number, size: number, pitch: number, count: number, room: number): [number, number][] {
  const from = Math.max(0, Math.floor(-first / pitch));
  const to = Math.min(count, Math.ceil((room - first) / pitch));
  if (to <= from) return [];
  if (pitch < FINEST) return [[first + from * pitch, (to - from - 1) * pitch + size]];
  return Array.from({ length: to - from }, (_, index) => [first + (from + index) * pitch, size]);
}

function captionFor(pen: Pen, scene: Scene, group: PieceGroup, scale: number): string[] {
  const [width, height] = [group.along * scale - 2, group.across * scale];
  if (width < 16 || height < 14) return [];
  const fits = (text: string): boolean => pen.measureText(text).width <= width;
  const name = [scene.nameOf(group.lineIndex), scene.marks[group.lineIndex]].find(fits);
  const size = scene.format.sizePair(group.across, group.along);
  return name ? [name, ...(height >= 30 && fits(size) ? [size] : [])] : [];
}

function paintGroup(
  pen: Pen,
  scene: Scene,
  pattern: PatternLayout,
  group: PieceGroup,
  view: Viewport,
  box: Size,
): void {
  const { scale } = view;
  const [left, top] = [(pattern.start - view.along) * scale, (group.x - view.across) * scale];
  const levels = spansInSight(left, group.along * scale, pattern.pitch * scale, pattern.repeat, box.width);
  const pieces = spansInSight(top, group.across * scale, group.pitch * scale, group.count, box.height);
  if (levels.length === 0 || pieces.length === 0) return;
  const eachPiece = (paint: (x: number, y: number, width: number, height: number) => void): void => {
    for (const [x, width] of levels) for (const [y, height] of pieces) paint(x, y, width, height);
  };
  const [[firstX], [lastX, lastWidth]] = [levels[0], levels.at(-1)!];
  const [[firstY], [lastY, lastHeight]] = [pieces[0], pieces.at(-1)!];
  const [fullWidth, fullHeight] = [lastX + lastWidth - firstX, lastY + lastHeight - firstY];

  pen.fillStyle = scene.colourOf(group.lineIndex);
  for (const [x, width] of levels) pen.fillRect(x, firstY, width, fullHeight);
  if (fullWidth >= 3) for (const [x, width] of levels) pen.strokeRect(x, firstY, width, fullHeight);
  pen.fillStyle = pen.strokeStyle;
  // With no waste between the levels, one line serves them all.
  for (const [x, width] of group.trimmed ? levels : [[firstX, fullWidth]])
    for (const [y] of pieces.slice(1)) pen.fillRect(x, y - 0.5, width, 1);

  const isLit = scene.pointedLine === undefined || scene.pointedLine === group.lineIndex;
  const caption = isLit ? captionFor(pen, scene, group, scale) : [];
  pen.fillStyle = PIECE_INK;
  for (const [row, text] of caption.entries())
    eachPiece((x, y, width, height) =>
      pen.fillText(text, x + width / 2, y + height / 2 + 13 * row - 6 * (caption.length - 1)),
    );
}

function paintRuler(pen: Pen, { job, format, length }: Scene, view: Viewport, box: Size): void {
  const unitsToOne = 1000 / inUnit(1000, job.unit, format.totalsUnit);
  const wanted = 90 / view.scale / unitsToOne;
  const power = 10 ** Math.max(-3, Math.floor(Math.log10(wanted)));
  const step = unitsToOne * power * ([1, 2, 5].find((factor) => factor * power >= wanted) ?? 10);
  const end = Math.min(length, view.along + box.width / view.scale);
  const top = Math.min(box.height, (mainRoll(job).width - view.across) * view.scale);
  pen.clearRect(0, top + 0.5, box.width, box.height);
  pen.fillStyle = token(pen, '--text-soft');
  pen.textAlign = 'left';
  for (let mark = Math.ceil(view.along / step); mark * step <= end; mark++) {
    const x = Math.round((mark * step - view.along) * view.scale);
    const text = format.rollLength(mark * step);
    pen.fillRect(x, top, 1, 14);
    if (x + 4 + pen.measureText(text).width <= box.width) pen.fillText(text, x + 4, top + 11);
  }
}

/** `box` leaves out the ruler. */
export function paintRoll(pen: Pen, scene: Scene, view: Viewport, box: Size): void {
  const { scale } = view;
  const end = view.along + box.width / scale;
  pen.fillStyle = hatch(pen);
  const [top, length] = [-view.across * scale, (Math.min(scene.length, end) - view.along) * scale];
  pen.fillRect(0, top, length, mainRoll(scene.job).width * scale);
  pen.strokeStyle = token(pen, '--line-strong');
  pen.strokeRect(0.5, top + 0.5, length - 1, mainRoll(scene.job).width * scale - 1);
  Object.assign(pen, { font: `500 10.5px ${FONT}`, textAlign: 'center', textBaseline: 'middle' });
  pen.strokeStyle = 'rgb(20 33 31 / 0.6)';
  for (const pattern of scene.patterns) {
    if (pattern.end < view.along || pattern.start > end) continue;
    for (const group of pattern.groups) paintGroup(pen, scene, pattern, group, view, box);
  }
  paintRuler(pen, scene, view, box);
}

/** The whole roll squeezed into a strip, not to scale. */
export function paintOverview(pen: Pen, { job, patterns, length, pointedLine, colourOf }: Scene, box: Size): void {
  const [along, across] = [box.width / length, box.height / mainRoll(job).width];
  let paintedTo = -1;
  for (const { start, end, groups } of patterns) {
    const isHidden = end * along < paintedTo + 1;
    if (!isHidden) paintedTo = end * along;
    for (const { lineIndex, x, end: far } of groups) {
      if (isHidden && lineIndex !== pointedLine) continue;
      pen.fillStyle = colourOf(lineIndex);
      pen.fillRect(start * along, x * across, Math.max(1.5, (end - start) * along), Math.max(1, (far - x) * across));
    }
  }
}

/** The pieces under a point of the roll. */
export function groupAt(patterns: readonly PatternLayout[], along: number, across: number): PieceGroup | undefined {
  const pattern = patterns.find(({ start, end }) => start <= along && along < end);
  const inLevel = pattern ? (along - pattern.start) % pattern.pitch : 0;
  return pattern?.groups.find((group) => group.x <= across && across <= group.end && inLevel <= group.along);
}
