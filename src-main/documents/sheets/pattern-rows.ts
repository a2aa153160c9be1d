// The list layout: a row to tick for each pattern, and no drawing.
import type { PatternLayout } from '../../../src-shared/layout/pattern.ts';
import type { PdfFile } from '../pdf/pdf-file.ts';
import { continuedUnder, keepTogether, withGap, zipped, type Block } from './flow.ts';
import { bladeCells, CELL_SPACING, thirdCutCells } from './positions.ts';
import { pieceLines, type Run } from './steps.ts';
import { betweenMargins, CAPTION, drawRule, FIGURE, FIGURE_LINE, GREY, TEXT_LINE, type Span } from './style.ts';
import { drawTickBox } from './symbols.ts';
import { cellRows, phrases, prose } from './text-blocks.ts';

const TICK_WIDTH = 16;
const SPACING = 10;
/** Of the width that the figures leave, the rest of which is the pieces'. */
const BLADES_SHARE = 0.36;

/** Sets the runs of one roll as a table. Those of all these patterns have the same columns. */
export function patternRows(file: PdfFile, patterns: readonly PatternLayout[]): (runs: readonly Run[]) => Block[] {
  const { t, text, format } = file;
  const whole = betweenMargins(file);
  const titles = [t('doc.pattern'), t('doc.levels'), t('doc.cutAcross'), t('doc.blades'), t('doc.piecesFromEdge')];
  const figures = ({ pattern, repeat }: Run): string[] => [
    `${pattern.index + 1}`,
    `${format.count(repeat)} ×`,
    format.size(pattern.length),
  ];
  const all = patterns.map((pattern) => figures({ pattern, repeat: pattern.repeat }));
  const widths = [0, 1, 2].map((column) =>
    all.reduce(
      (widest, row) => Math.max(widest, text.width(row[column], FIGURE) + (column ? 0 : TICK_WIDTH)),
      text.width(titles[column], CAPTION),
    ),
  );
  const rest = widths.reduce((left, width) => left - width - SPACING, whole.width - SPACING);
  let left = whole.left;
  const spans = [...widths, rest * BLADES_SHARE, rest * (1 - BLADES_SHARE)].map((width): Span => {
    left += width + SPACING;
    return { left: left - width - SPACING, width };
  });

  const head: Block = {
    height: TEXT_LINE.height,
    withNext: true,
    draw(top) {
      titles.forEach((title, column) => text.writeOn(title, spans[column].left, top + TEXT_LINE.baseline, CAPTION));
      drawRule(file, whole, top + TEXT_LINE.height, 0.6, GREY.text);
    },
  };
  const row = (run: Run): Block[] => {
    const numbers: Block = {
      height: FIGURE_LINE.height,
      draw(top) {
        drawTickBox(file.pdf, { x: whole.left, y: top + 2.5, width: 10, height: 10 });
        figures(run).forEach((content, column) =>
          text.writeOn(content, spans[column].left + (column ? 0 : TICK_WIDTH), top + FIGURE_LINE.baseline, FIGURE),
        );
      },
    };
    const lines = zipped([[numbers], cutLines(file, run.pattern, spans[3]), yieldLines(file, run.pattern, spans[4])]);
    return keepTogether([...withGap(2, lines), { height: 2, draw: (top) => drawRule(file, whole, top + 2) }]);
  };
  return (runs) => [{ ...head, gap: 4 }, ...continuedUnder(head, runs.flatMap(row))];
}

function cutLines(file: PdfFile, pattern: PatternLayout, span: Span): Block[] {
  const thirds = thirdCutCells(file, pattern, span.width);
  return [
    ...cellRows(bladeCells(file, pattern, span.width, false), span, CELL_SPACING),
    ...(thirds.length ? prose(file, file.t('doc.thirdCuts'), span) : []),
    ...thirds.flatMap((cells) => cellRows(cells, span, CELL_SPACING)),
  ];
}

function yieldLines(file: PdfFile, pattern: PatternLayout, span: Span): Block[] {
  const pieces = pieceLines(file, pattern, 1).flatMap(([label, line]) =>
    phrases(file, `${label}  ${line}`, span.width),
  );
  return cellRows(pieces, span, SPACING + CELL_SPACING);
}
