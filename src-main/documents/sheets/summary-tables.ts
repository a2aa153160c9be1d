// The tables of the first pages.
import type { Load } from '../../../src-shared/layout/loads.ts';
import { describeEnd, rollNumbers } from '../../../src-shared/text/rolls.ts';
import type { PdfFile } from '../pdf/pdf-file.ts';
import { money } from '../report/facts.ts';
import { cutSize, isCutAsOrdered, panelPlace } from '../report/piece-facts.ts';
import type { ReportLine, ReportMaterial } from '../report/report.ts';
import { patternRanges, rollToFetch } from '../report/roll-facts.ts';
import { shoppingList, type Purchase } from '../report/shopping-list.ts';
import type { Block } from './flow.ts';
import { FIGURE, STRONG } from './style.ts';
import { table, type Column } from './table.ts';

export function orderTable(file: PdfFile, { lines }: ReportMaterial): Block[] {
  const { t, format } = file;
  const isAsOrdered = lines.every(({ line }) => isCutAsOrdered(line));
  const finished = ({ piece }: ReportLine): string => (isAsOrdered ? '' : format.sizePair(piece.width, piece.length));
  const columns: Column<ReportLine>[] = [
    { title: t('doc.mark'), cell: (row) => row.mark, style: STRONG },
    { title: t('doc.piece'), cell: (row) => row.name, wraps: true },
    { title: t('doc.order'), cell: (row) => row.piece.order ?? '', wraps: true },
    { title: t('doc.panel'), cell: ({ line }) => panelPlace(file, line) },
    {
      title: t(isAsOrdered ? 'doc.size' : 'doc.cutSize'),
      cell: ({ line }) => format.sizePair(...cutSize(line)),
      ...(!isAsOrdered && { style: STRONG }),
    },
    { title: t('doc.finished'), cell: finished },
    { title: t('doc.patterns'), cell: (row) => patternRanges(row.patterns), wraps: true },
    { title: t('doc.ordered'), cell: (row) => format.count(row.ordered), align: 'right' },
    { title: t('doc.planned'), cell: (row) => format.count(row.planned), align: 'right', style: STRONG },
    { title: t('doc.over'), cell: ({ over }) => (over ? `+${format.count(over)}` : ''), align: 'right', style: STRONG },
  ];
  return table(file, columns, lines);
}

export function rollTable(file: PdfFile, { loads }: ReportMaterial): Block[] {
  const { t, format } = file;
  const perRoll = ({ repeat }: Load, length: string): string => (repeat > 1 ? t('doc.each', { length }) : length);
  const columns: Column<Load>[] = [
    { title: t('doc.roll'), cell: rollNumbers, style: STRONG },
    { title: t('doc.fetch'), cell: (load) => rollToFetch(file, load), style: STRONG, wraps: true },
    { title: t('doc.patterns'), cell: ({ runs }) => patternRanges(runs.map(({ level }) => level)), wraps: true },
    { title: t('rolls.used'), cell: (load) => perRoll(load, format.rollLength(load.used)), align: 'right' },
    {
      title: t('rolls.left'),
      cell: (load) => (load.end ? perRoll(load, describeEnd(load, file)) : describeEnd(load, file)),
      align: 'right',
      wraps: true,
    },
  ];
  return table(file, columns, loads);
}

/** `firstPages` says where each material's sheets start, in a job of several. */
export function shoppingTable(file: PdfFile, materials: readonly ReportMaterial[], firstPages: number[] = []): Block[] {
  const { t, format, options } = file;
  const rows = shoppingList(file, materials);
  const once = (cell: (material: ReportMaterial) => string) => (row: Purchase) =>
    row === rows.find(({ material }) => material === row.material) ? cell(row.material) : '';
  const columns: Column<Purchase>[] = [
    { title: t('doc.material'), cell: once(({ material }) => material), style: STRONG, wraps: true },
    { title: t('doc.roll'), cell: (row) => row.roll, wraps: true },
    { title: t('rolls.used'), cell: (row) => format.rollLength(row.used), align: 'right' },
    {
      title: t('doc.toBuy'),
      cell: ({ toBuy }) => (toBuy ? format.rollLength(toBuy, 'up') : '–'),
      align: 'right',
      style: FIGURE,
    },
    { title: t('doc.weight'), cell: ({ kilograms }) => (kilograms ? format.weight(kilograms) : ''), align: 'right' },
    { title: t('doc.cost'), cell: ({ cost }) => (options.prices ? money(file, cost) : ''), align: 'right' },
    {
      title: t('doc.page'),
      cell: once((material) => `${firstPages[materials.indexOf(material)] ?? ''}`),
      align: 'right',
    },
  ];
  return table(file, columns, rows);
}
