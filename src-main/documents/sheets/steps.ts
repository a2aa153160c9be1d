import { isStacked } from '../../../src-shared/layout/lane-cuts.ts';
import type { PatternLayout, PieceGroup } from '../../../src-shared/layout/pattern.ts';
import type { PdfFile } from '../pdf/pdf-file.ts';
import { finishedSize, panelWords } from '../report/piece-facts.ts';
import { plainLine } from '../report/plain-text.ts';
import { abreast, withGap, type Block } from './flow.ts';
import { bladeCells, CELL_SPACING, laneNames, thirdCutCells, tickCells, trimsApart } from './positions.ts';
import { drawRule, FIGURE_LINE, indented, STRONG, type Span } from './style.ts';
import { drawTickBox } from './symbols.ts';
import { cellRows, figure, phrase, phrases, prose, type Cell } from './text-blocks.ts';

const LABEL_INDENT = 14;
const TEXT_INDENT = 76;

/** Levels of one pattern that are cut from one roll without a break. */
export interface Run {
  pattern: PatternLayout;
  repeat: number;
}

/** Where the text of a step stands. */
export function stepText(span: Span): Span {
  return indented(span, TEXT_INDENT);
}

/** A box to tick, a label, and beside them the lines. Nothing where there are no lines. */
export function step(file: PdfFile, span: Span, label: string, lines: readonly Block[], isTicked = true): Block[] {
  if (lines.length === 0) return [];
  const { width, draw } = phrase(file, label, STRONG);
  const indent = isTicked ? LABEL_INDENT : 0;
  const head: Block = {
    height: FIGURE_LINE.height,
    draw(top) {
      if (isTicked) drawTickBox(file.pdf, { x: span.left, y: top + 3.5, width: 9, height: 9 });
      draw(span.left + indent, top);
    },
  };
  return indent + width < TEXT_INDENT - 2 ? [abreast([head, lines[0]]), ...lines.slice(1)] : [head, ...lines];
}

/** What the operator does for one run, and under that what each level yields. */
export function patternSteps(file: PdfFile, span: Span, { pattern, repeat }: Run): Block[] {
  const { t, format, job } = file;
  const text = stepText(span);
  const row = (cells: Cell[]): Block[] => cellRows(cells, text, CELL_SPACING);
  const ticked = (label: string, lines: Block[]): Block[] => step(file, span, label, lines);
  const size = (value: number): string => `${figure(format.size(value))} ${format.unit}`;
  const withKerf = job.kerf > 0 ? ` (${t('doc.withKerf', { length: format.size(pattern.pitch) })})` : '';
  const trims = trimCuts(file, pattern).flatMap((trim) => phrases(file, trim, text.width));
  return [
    ...ticked(t('doc.cutAcross'), prose(file, size(pattern.length) + withKerf, text)),
    ...(trimsApart(file, pattern) ? ticked(t('doc.edgeTrimAt'), prose(file, size(pattern.roll.edgeTrim), text)) : []),
    ...ticked(t('doc.blades'), row(bladeCells(file, pattern, text.width, true))),
    ...ticked(t('doc.thirdCuts'), thirdCutCells(file, pattern, text.width).flatMap(row)),
    ...ticked(t('doc.trimCuts'), cellRows(trims, text, 12)),
    ...levelTicks(file, span, repeat),
    ...withGap(2, [{ height: 1.5, draw: (top) => drawRule(file, span, top) }]),
    ...pieceLines(file, pattern, repeat).flatMap(([label, line]) =>
      step(file, span, label, prose(file, line, text), false),
    ),
  ];
}

export function levelTicks(file: PdfFile, span: Span, repeat: number): Block[] {
  const boxes = repeat > 1 ? cellRows(tickCells(file, repeat), stepText(span), CELL_SPACING) : [];
  return step(file, span, file.t('doc.levelsCut'), boxes);
}

/** The cut that ends a stacked lane is given with that lane's other cuts. */
function trimCuts({ t, format, lines }: PdfFile, { lanes }: PatternLayout): string[] {
  const trims = lanes.flatMap((lane) =>
    lane.groups.flatMap(({ lineIndex, across, along, trimmed, narrowed }) => {
      const piece = lines[lineIndex].mark;
      if (narrowed) return t('doc.trimSideTo', { piece, width: figure(format.size(across)) });
      return trimmed && !isStacked(lane) ? t('doc.trimTo', { piece, length: figure(format.size(along)) }) : [];
    }),
  );
  return [...new Set(trims)];
}

/** From the left edge: `2 × #A`, and its cut size with all that there is to say of it. */
export function pieceLines(file: PdfFile, pattern: PatternLayout, repeat: number): [label: string, line: string][] {
  const { t, format, lines } = file;
  // The list has no step for trim cuts.
  const isListed = file.options.layout === 'list';
  const names = pattern.thirdCount ? laneNames(file, pattern) : [];
  const describe = (group: PieceGroup, lane?: string): [string, string] => {
    const { line, lineIndex, count, across, along, rotated, piece } = group;
    const details = [
      finishedSize(file, line),
      lines[lineIndex].name,
      rotated && t('doc.turnedPiece'),
      panelWords(file, line),
      isListed && (group.trimmed || group.narrowed) && t('doc.toTrim'),
      plainLine(piece.order ?? ''),
      lane,
      repeat > 1 && t('doc.countInAll', { count: count * repeat }),
    ];
    return [
      `${format.count(count)} × ${lines[lineIndex].mark}`,
      [figure(format.sizePair(across, along)), ...details.filter(Boolean)].join(' · '),
    ];
  };
  return pattern.lanes.flatMap(({ groups }, index) => groups.map((group) => describe(group, names[index])));
}
