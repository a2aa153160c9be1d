// What the SVG and the DXF both draw: each pattern once, one under the other, in the job's unit and at true size.
import { stepFrom, type PatternLayout } from '../../../src-shared/layout/pattern.ts';
import { patternShapes, type Cut, type PieceShape, type Rectangle } from '../../../src-shared/layout/shapes.ts';
import { kindOfRoll } from '../../../src-shared/text/rolls.ts';
import { overlapStrips, repeatMarks } from '../report/guides.ts';
import { finishedSize, panelWords } from '../report/piece-facts.ts';
import { plainLine } from '../report/plain-text.ts';
import type { Report } from '../report/report.ts';
import { times } from '../report/facts.ts';

/** A line of text whose middle lies at `y`. */
export interface Note {
  content: string;
  x: number;
  y: number;
  size: number;
  centred: boolean;
  /** It runs along the roll. */
  upright?: boolean;
}

export type Segment = Omit<Cut, 'stage'>;

/** `y` runs down the drawing. */
export interface Scene {
  levels: Rectangle[];
  pieces: Rectangle[];
  waste: Rectangle[];
  overlaps: Rectangle[];
  cuts: Cut[];
  /** Where the design starts again. */
  repeats: Segment[];
  notes: Note[];
  /** The height of a heading's letters, and the measure of all that has no true size. */
  textSize: number;
  width: number;
  length: number;
}

/** Past this many pieces in all the patterns, the narrowest rows of equal pieces are drawn as one shape each. */
const MOST_PIECES = 100_000;
/** A design that repeats more often in one level is not marked. */
const MOST_REPEATS = 200;
/** The viewer chooses the font, so widths are estimated, in ems. */
const LETTER_WIDTH = { narrow: 0.62, wide: 1 };

export function buildScene(report: Report): Scene {
  const { job, t, format, patterns, materials, title } = report;
  const width = patterns.reduce((widest, { roll }) => Math.max(widest, roll.width), 0);
  const textSize = Number((width / 50).toPrecision(2));
  const shapes = { levels: [], pieces: [], waste: [], overlaps: [], cuts: [], repeats: [], notes: [] };
  const scene: Scene = { ...shapes, textSize, width, length: 0 };
  const addHeading = (parts: (string | undefined)[]): void => {
    const content = plainLine(parts.filter(Boolean).join(' · '));
    const size = Math.min(textSize, width / ems(content));
    scene.notes.push({ content, x: 0, y: scene.length + textSize, size, centred: false });
    scene.length = stepFrom(scene.length, textSize, 2);
  };
  const drawn = patterns.reduce((sum, pattern) => sum + pattern.pieceCount, 0);
  const finest = drawn > MOST_PIECES ? finestDrawn(patterns, width) : 0;

  addHeading([title, job.customer, t('doc.plan', { number: report.planNumber })]);
  for (const { material, sources } of materials) {
    for (const { roll, levels, totals, opened } of sources) {
      const rollWidth = `${t('doc.rollWidth')} ${format.sizeWithUnit(roll.width)}`;
      addHeading([
        material,
        roll.length ? kindOfRoll(roll, opened[0], report) : '',
        rollWidth,
        format.rollLength(totals.length),
      ]);
      for (const pattern of levels.map((level) => patterns[level])) {
        const { index, length, repeat } = pattern;
        addHeading([
          t('doc.patternOf', { pattern: index + 1, patterns: patterns.length }),
          t('doc.levelOf', { length: format.sizeWithUnit(length) }),
          t('doc.cutTimes', { times: times(t, repeat) }),
        ]);
        addPattern(report, scene, pattern, finest);
        scene.length = stepFrom(scene.length + length, textSize, 1);
      }
    }
  }
  return scene;
}

/** The size from which pieces are drawn one by one, so that about `MOST_PIECES` are. */
function finestDrawn(patterns: readonly PatternLayout[], width: number): number {
  const stackedArea = patterns.reduce((area, { thirdCount, length }) => area + (thirdCount ? width * length : 0), 0);
  return Math.max((width * patterns.length) / MOST_PIECES, Math.sqrt(stackedArea / MOST_PIECES));
}

function addPattern(report: Report, scene: Scene, pattern: PatternLayout, finest: number): void {
  const down = (y: number): number => stepFrom(scene.length, y, 1);
  const placed = ({ x, y, width, length }: Rectangle): Rectangle => ({ x, y: down(y), width, length });
  const { pieces, waste, cuts } = patternShapes(pattern, finest);
  scene.levels.push(placed({ x: 0, y: 0, width: pattern.roll.width, length: pattern.length }));
  for (const area of waste) scene.waste.push(placed(area));
  for (const cut of cuts) scene.cuts.push({ ...cut, y1: down(cut.y1), y2: down(cut.y2) });
  for (const strip of pieces.flatMap(overlapStrips)) scene.overlaps.push(placed(strip));
  for (const y of repeatMarks(pattern, pattern.length / MOST_REPEATS).map(down))
    scene.repeats.push({ x1: 0, y1: y, x2: pattern.roll.width, y2: y });
  for (const piece of pieces) {
    const outline = placed(piece);
    scene.pieces.push(outline);
    scene.notes.push(...caption(captionLines(report, piece), outline, scene.textSize));
  }
}

function captionLines(report: Report, { group, count, width, length }: PieceShape): string[] {
  const { t, format, lines } = report;
  const pitches = [width > group.across && group.pitch, length > group.along && group.linePitch];
  const pitch = `${pitches.flatMap((each) => (each ? format.size(each) : [])).join(' × ')} ${format.unit}`;
  return [
    lines[group.lineIndex].title,
    format.sizePair(group.across, group.along),
    finishedSize(report, group.line),
    panelWords(report, group.line),
    group.rotated ? t('doc.turnedPiece') : '',
    group.piece.order ?? '',
    count > 1 ? t('doc.evenlySpaced', { count, pitch }) : '',
  ]
    .filter(Boolean)
    .map(plainLine);
}

/** The lines in the middle of the piece, as small as they must be: a drawing can be zoomed. */
function caption(lines: string[], { x, y, width, length }: Rectangle, largest: number): Note[] {
  const longest = Math.max(...lines.map(ems));
  const fitting = (long: number, short: number): number =>
    Math.min(largest, (0.9 * long) / longest, short / (1.4 * lines.length));
  const upright = fitting(length, width) > 1.3 * fitting(width, length);
  const size = upright ? fitting(length, width) : fitting(width, length);
  return lines.map((content, index) => {
    const offset = 1.3 * size * (index - (lines.length - 1) / 2);
    const [across, along] = upright ? [offset, 0] : [0, offset];
    return { content, x: x + width / 2 + across, y: y + length / 2 + along, size, centred: true, upright };
  });
}

function ems(text: string): number {
  return [...text].reduce((sum, letter) => sum + LETTER_WIDTH[letter < '\u2e80' ? 'narrow' : 'wide'], 0);
}
