// Blade positions, third cuts and counts of levels, as cells for a row of the steps or of the list.
import { crossCuts, isStacked, type CutRow } from '../../../src-shared/layout/lane-cuts.ts';
import { stepFrom, type PatternLayout } from '../../../src-shared/layout/pattern.ts';
import type { PdfFile } from '../pdf/pdf-file.ts';
import { range } from '../report/roll-facts.ts';
import { CAPTION, FIGURE, FIGURE_LINE, GREY, STRONG } from './style.ts';
import { drawTickBox } from './symbols.ts';
import { figure, phrase, phrases, type Cell } from './text-blocks.ts';

export const CELL_SPACING = 4;
const CHIP = { top: 0.75, height: 13.5, padding: 3.5 };
/** A longer row of evenly spaced cuts is given by its ends and its spacing. */
const MOST_LISTED = 40;
const MOST_TICK_BOXES = 50;

/** Whether the edge trim is told apart from the blades, as it is unless it takes one of them. */
export function trimsApart({ job }: PdfFile, { roll }: Pick<PatternLayout, 'roll'>): boolean {
  return roll.edgeTrim > 0 && !job.machine.trimKnivesCount;
}

/** Never more than the machine has blades. */
export function bladeCells(file: PdfFile, pattern: PatternLayout, width: number, isNumbered: boolean): Cell[] {
  const rows = pattern.blades.slice(trimsApart(file, pattern) ? 1 : 0);
  return positionCells(file, rows, width, isNumbered);
}

/** For each of a pattern's lane groups: `lane 2`, or `lanes 2–4`, counted from the left edge. */
export function laneNames({ t }: PdfFile, { lanes }: PatternLayout): string[] {
  let last = 0;
  return lanes.map(({ count }) => t('doc.lanes', { numbers: range(last + 1, (last += count)), count }));
}

/** For each lane that holds several pieces: its name, and where it is cut across. */
export function thirdCutCells(file: PdfFile, pattern: PatternLayout, width: number): Cell[][] {
  const names = laneNames(file, pattern);
  return pattern.lanes.flatMap((lane, index) =>
    isStacked(lane) ? [[phrase(file, `${names[index]}:`), ...positionCells(file, crossCuts(lane), width, false)]] : [],
  );
}

function positionCells(file: PdfFile, rows: readonly CutRow[], width: number, isNumbered: boolean): Cell[] {
  const { t, format } = file;
  let before = 0;
  return rows.flatMap(({ first, pitch, count }) => {
    const at = (index: number): string => format.size(stepFrom(first, pitch, index));
    const firstNumber = (before += count) - count + 1;
    if (count <= MOST_LISTED)
      return Array.from({ length: count }, (_, index) => chip(file, at(index), isNumbered ? firstNumber + index : 0));
    const ends = { first: figure(at(0)), last: figure(at(count - 1)), pitch: figure(format.size(pitch)) };
    return phrases(file, t('doc.cutRow', { ...ends, count }), width);
  });
}

/** A blade's number is white on a dark tab, so that it cannot be read as part of its position. */
export function chip({ pdf, text }: PdfFile, position: string, number = 0): Cell {
  const tab = number ? text.width(`${number}`, STRONG) + 5 : 0;
  const width = tab + text.width(position, FIGURE) + 2 * CHIP.padding;
  return {
    width,
    draw(left, top) {
      pdf.rect(left, top + CHIP.top, width, CHIP.height).fill(GREY.band);
      if (number) {
        pdf.rect(left, top + CHIP.top, tab, CHIP.height).fill(GREY.text);
        text.write(
          `${number}`,
          left + tab / 2,
          top + CHIP.top + CHIP.height / 2,
          { ...STRONG, colour: 'white' },
          'centre',
        );
      }
      text.writeOn(position, left + tab + CHIP.padding, top + FIGURE_LINE.baseline, FIGURE);
    },
  };
}

/** A box for each of `total` levels or rolls, or for each round number of them. It holds the count reached. */
export function tickCells({ pdf, text, format }: PdfFile, total: number): Cell[] {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(total / MOST_TICK_BOXES)));
  const perBox = power * ([1, 5].find((factor) => total <= MOST_TICK_BOXES * power * factor) ?? 10);
  const width = Math.max(CHIP.height, text.width(format.count(total), CAPTION) + 5);
  return Array.from({ length: Math.ceil(total / perBox) }, (_, index) => ({
    width,
    draw(left, top) {
      const box = { x: left, y: top + CHIP.top + 0.5, width, height: CHIP.height - 1 };
      drawTickBox(pdf, box);
      const reached = format.count(Math.min(total, (index + 1) * perBox));
      text.write(reached, left + width / 2, box.y + box.height / 2, CAPTION, 'centre');
    },
  }));
}
