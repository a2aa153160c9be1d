import type { Stage } from '../../../src-shared/layout/shapes.ts';
import type { Box, PdfFile } from '../pdf/pdf-file.ts';
import type { ReportMaterial } from '../report/report.ts';
import { stacked, type Block } from './flow.ts';
import { betweenMargins, CAPTION, drawRule, TEXT_LINE } from './style.ts';
import * as symbols from './symbols.ts';
import { cellRows, paragraph, type Cell } from './text-blocks.ts';

const SAMPLE = { width: 16, height: 8, gap: 4 };

type Sign = [label: string, isUsed: boolean, paint: (sample: Box) => void];

/** The foot of a page: the signs that this material's drawings use, and how its numbers are measured. */
export function pageKey(file: PdfFile, material?: ReportMaterial): Block {
  if (!material) return stacked([]);
  const { t, text, options } = file;
  const span = betweenMargins(file);
  const cells = (options.layout === 'list' ? [] : signs(file, material))
    .filter(([, isUsed]) => isUsed)
    .map(([label, , paint]): Cell => ({
      width: SAMPLE.width + SAMPLE.gap + text.width(label, CAPTION),
      height: TEXT_LINE.height,
      draw(left, top) {
        paint({ x: left, y: top + 2.5, ...SAMPLE });
        text.writeOn(label, left + SAMPLE.width + SAMPLE.gap, top + TEXT_LINE.baseline, CAPTION);
      },
    }));
  const reading = [t('doc.sizesKey'), t('doc.bladesKey'), material.totals.cuts.third ? t('doc.thirdCutsKey') : ''];
  return stacked([
    { height: 3, draw: (top) => drawRule(file, span, top) },
    ...cellRows(cells, span, 12),
    ...paragraph(file, reading.join(' ').trim(), CAPTION),
  ]);
}

function signs({ pdf, t }: PdfFile, { list, lines, totals }: ReportMaterial): Sign[] {
  const through = ({ x, y, width, height }: Box): symbols.Line[] => [[x, y + height / 2, x + width, y + height / 2]];
  const cut = (stage: Stage) => (sample: Box) => symbols.drawCuts(pdf, stage, through(sample));
  const framed = (paint: (sample: Box) => void) => (sample: Box) => {
    paint(sample);
    symbols.drawOutline(pdf, sample);
  };
  const overlaps = lines.some(({ line }) => line.panel?.overlap);
  const turns = lines.some(({ turned }) => turned);
  return [
    [t('doc.feed'), true, ({ x, y }) => symbols.drawFeed(pdf, { x: x + 8, y: y - 1, width: 8, height: 10 })],
    [t('doc.cutAcross'), true, cut('first')],
    [t(totals.cuts.third ? 'doc.bladeOrThirdCut' : 'doc.blade'), true, cut('second')],
    [t('doc.trimCut'), totals.cuts.trim > 0, cut('trim')],
    [t('doc.waste'), true, framed((sample) => symbols.drawWaste(pdf, [sample], sample))],
    [t('doc.turnedKey'), turns, framed((sample) => symbols.drawTurnedMark(pdf, sample))],
    [t('doc.overlap'), overlaps, framed((sample) => symbols.drawOverlap(pdf, { ...sample, width: 6 }, sample))],
    [
      t('doc.designRepeat'),
      !!list.designRepeat,
      (sample) => symbols.drawRepeats(pdf, through({ ...sample, width: 11 })),
    ],
  ];
}
