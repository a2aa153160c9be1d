import type { PatternLayout } from '../../../src-shared/layout/pattern.ts';
import type { PdfFile } from '../pdf/pdf-file.ts';
import { times } from '../report/facts.ts';
import { levelScale, sharedScale, widestRoll, type DrawingRoom } from './drawing-scale.ts';
import { GUTTER, patternDrawing } from './drawing.ts';
import { beside, continuedUnder, keepTogether, withGap, type Block } from './flow.ts';
import { levelTicks, patternSteps, type Run } from './steps.ts';
import { betweenMargins, FIGURE, GREY, indented, MARGIN, type Span } from './style.ts';

const BAND_HEIGHT = 17;
const ROOMS: Record<'usual' | 'large', DrawingRoom> = {
  usual: { widest: 190, narrowest: 130, tallest: 145, stretched: { narrowest: 88, tallest: 178 } },
  large: { widest: 490, narrowest: 255, tallest: 200, stretched: { narrowest: 190, tallest: 520 } },
};
/** With less than this beside the drawing, the steps stand under it. */
const LEAST_STEPS_WIDTH = 230;

/** `goesOn` where the roll before ended with the same pattern, which is then not told again. */
export type RunWriter = (run: Run, goesOn: boolean) => Block[];

/** Sets each run of these patterns with its drawing and steps, on one page unless they are more than a page holds. */
export function patternSections(file: PdfFile, patterns: readonly PatternLayout[]): RunWriter {
  const { t, options } = file;
  const scale = sharedScale(patterns, ROOMS[options.layout === 'large' ? 'large' : 'usual']);
  const rest = indented(betweenMargins(file), GUTTER.left + scale.across * widestRoll(patterns) + GUTTER.right);
  const isBeside = rest.width >= LEAST_STEPS_WIDTH;
  const span = isBeside ? rest : betweenMargins(file);

  return (run, goesOn) => {
    const { pattern, repeat } = run;
    const title = t('doc.patternOf', { pattern: pattern.index + 1, patterns: file.patterns.length });
    const carriedOver = band(file, span, t('doc.continued', { title }), repeat);
    if (goesOn) return keepTogether([carriedOver, ...levelTicks(file, span, repeat)]);
    const steps = patternSteps(file, span, run);
    const drawing = patternDrawing(file, pattern, levelScale(pattern, scale));
    const body = isBeside ? beside(drawing, steps) : [drawing, ...withGap(4, steps)];
    return keepTogether([band(file, span, title, repeat), ...continuedUnder(carriedOver, body)]);
  };
}

function band(file: PdfFile, steps: Span, title: string, repeat: number): Block {
  const { pdf, text, t } = file;
  const { width } = betweenMargins(file);
  const repeatLeft = Math.max(steps.left, MARGIN + 24 + text.width(title, FIGURE));
  return {
    gap: 7,
    height: BAND_HEIGHT + 2,
    draw(top) {
      const middle = top + BAND_HEIGHT / 2;
      pdf.rect(MARGIN, top, width, BAND_HEIGHT).fill(GREY.band);
      text.write(title, MARGIN + 5, middle, FIGURE);
      text.write(t('doc.cutTimes', { times: times(t, repeat) }), repeatLeft, middle, FIGURE);
    },
  };
}
