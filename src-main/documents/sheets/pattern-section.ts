import type { PatternLayout, PieceGroup } from '../../../src-shared/layout/pattern.ts';
import type { PdfFile } from '../pdf/pdf-file.ts';
import { patternDrawing } from './drawing.ts';
import { continuedUnder, keepTogether, totalHeight, withGap, type Block } from './flow.ts';
import { pageRoom } from './page-frame.ts';
import type { RollSteps } from './roll-steps.ts';
import { patternSteps } from './steps.ts';
import { contentWidth, GREY, HEADING, MARGIN } from './style.ts';
import { table, type Column } from './table.ts';
import { times } from '../report/facts.ts';

const BAND_HEIGHT = 18;

/** A pattern's drawing, legend and steps. They stay on one page unless they are more than a page holds. */
export function patternSection(file: PdfFile, pattern: PatternLayout, rolls: RollSteps): Block[] {
  const title = file.t('doc.patternOf', { pattern: pattern.index + 1, patterns: file.patterns.length });
  const heading = band(file, pattern, title);
  const below = [...legend(file, pattern), ...withGap(6, patternSteps(file, pattern, rolls))];
  const taken = totalHeight([heading, ...below]);
  const drawing = patternDrawing(file, pattern, { half: pageRoom(file) / 2 - taken, whole: pageRoom(file) - taken });
  const carriedOver = band(file, pattern, file.t('doc.continued', { title }));
  return keepTogether([heading, ...continuedUnder(carriedOver, [drawing, ...below])]);
}

function band(file: PdfFile, { length, repeat }: PatternLayout, title: string): Block {
  const { pdf, text, t, format } = file;
  const width = contentWidth(file);
  return {
    gap: 14,
    height: BAND_HEIGHT + 2,
    draw(top) {
      const middle = top + BAND_HEIGHT / 2;
      pdf.rect(MARGIN, top, width, BAND_HEIGHT).fill(GREY.band);
      text.write(title, MARGIN + 6, middle, HEADING);
      text.write(
        t('doc.levelOf', { length: format.sizeWithUnit(length) }),
        MARGIN + width * 0.54,
        middle,
        HEADING,
        'centre',
      );
      text.write(t('doc.cutTimes', { times: times(t, repeat) }), MARGIN + width - 6, middle, HEADING, 'right');
    },
  };
}

function legend(file: PdfFile, { groups, repeat }: PatternLayout): Block[] {
  const { t, format, names } = file;
  const size = ({ across, along, rotated }: PieceGroup): string =>
    format.sizePair(across, along) + (rotated ? ` (${t('doc.turnedPiece')})` : '');
  const columns: Column<PieceGroup>[] = [
    { title: t('doc.mark'), cell: (group) => names[group.lineIndex].mark, bold: true },
    { title: t('doc.piece'), cell: (group) => names[group.lineIndex].name, wraps: true },
    { title: t('doc.order'), cell: (group) => group.piece.order ?? '', wraps: true },
    { title: t('doc.acrossByAlong'), cell: size },
    { title: t('doc.fromEdge'), cell: ({ x, end }) => `${format.size(x)} – ${format.size(end)}` },
    { title: t('doc.perLevel'), cell: (group) => format.count(group.count), align: 'right' },
    { title: t('doc.inAll'), cell: (group) => format.count(group.count * repeat), align: 'right' },
  ];
  return table(file, columns, groups);
}
