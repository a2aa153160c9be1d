// The cut list and its companions as rows of cells. Numbers stay numbers, so that a spreadsheet can add them up.
import type { LineTotal } from '../../../src-shared/layout/totals.ts';
import { fromExact } from '../../../src-shared/model/exact.ts';
import { shownSize } from '../../../src-shared/text/format.ts';
import { describeEnd, rollNumbers } from '../../../src-shared/text/rolls.ts';
import { verdict } from '../../../src-shared/text/verdict.ts';
import { cutSize, isCutAsOrdered, panelPlace } from '../report/piece-facts.ts';
import { plainLine } from '../report/plain-text.ts';
import type { Report, ReportLine } from '../report/report.ts';
import { rollToFetch } from '../report/roll-facts.ts';
import { shoppingList, type Purchase } from '../report/shopping-list.ts';

export type Cell = string | number;

/** The first row holds the titles. */
export type Table = Cell[][];

type Column<Row> = [title: string, cell: (row: Row) => Cell | undefined];

function tabulate<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): Table {
  const tidy = (cell: Cell = ''): Cell => (typeof cell === 'string' ? plainLine(cell) : cell);
  return [columns.map(([title]) => title), ...rows.map((row) => columns.map(([, cell]) => tidy(cell(row))))];
}

/** Columns that only some jobs need. They follow those that every job has. */
function onlyIf<Row>(isNeeded: unknown, ...columns: Column<Row>[]): Column<Row>[] {
  return isNeeded ? columns : [];
}

/** What a line of the cut list is, where that is more than its size. */
function lineColumns<Row extends Pick<LineTotal, 'line'>>(
  report: Report,
  materialOf: (row: Row) => string,
): Column<Row>[] {
  const { t, lines, materials } = report;
  return [
    ...onlyIf<Row>(materials.length > 1, [t('doc.material'), materialOf]),
    ...onlyIf<Row>(
      lines.some(({ line }) => line.panel),
      [t('doc.panel'), ({ line }) => panelPlace(report, line)],
      sizeColumn(report, t('doc.overlap'), ({ line: { panel } }) => panel && fromExact(panel.overlap)),
    ),
  ];
}

function hasCutSizes({ lines }: Report): boolean {
  return !lines.every(({ line }) => isCutAsOrdered(line));
}

function sizeColumn<Row>({ job, format }: Report, title: string, size: (row: Row) => number | undefined): Column<Row> {
  return [
    `${title} (${format.unit})`,
    (row) => {
      const value = size(row);
      return value === undefined ? value : shownSize(value, job);
    },
  ];
}

/** A row for each row of equal pieces in each pattern, in cutting order and from the roll's edge. */
export function cutList(report: Report): Table {
  const { t, patterns, materials, totals } = report;
  const rows = patterns.flatMap((pattern) => {
    let next = 1;
    return pattern.lanes.flatMap(({ count, groups }) => {
      const lane = (next += count) - count;
      return groups.map((group) => ({ ...group, pattern, lane }));
    });
  });
  type Row = (typeof rows)[number];
  const yesNo = (answer: boolean): string => (answer ? t('common.yes') : t('common.no'));
  return tabulate(rows, [
    [t('doc.pattern'), (row) => row.pattern.index + 1],
    [t('doc.levels'), (row) => row.pattern.repeat],
    sizeColumn(report, t('doc.levelLength'), (row) => row.pattern.length),
    [t('doc.id'), (row) => row.line.id],
    [t('doc.piece'), (row) => row.piece.name],
    [t('doc.order'), (row) => row.piece.order],
    sizeColumn(report, t('doc.across'), (row) => row.across),
    sizeColumn(report, t('doc.along'), (row) => row.along),
    [t('doc.turned'), (row) => yesNo(row.rotated)],
    [t('doc.trimCut'), (row) => yesNo(row.trimmed || row.narrowed)],
    sizeColumn(report, t('doc.fromEdge'), (row) => row.x),
    [t('doc.perLevel'), (row) => row.count],
    [t('doc.inAll'), (row) => row.count * row.pattern.repeat],
    ...lineColumns<Row>(report, (row) => row.pattern.list.material),
    ...onlyIf<Row>(
      hasCutSizes(report),
      sizeColumn(report, t('doc.finishedWidth'), (row) => row.piece.width),
      sizeColumn(report, t('doc.finishedLength'), (row) => row.piece.length),
    ),
    ...onlyIf<Row>(
      materials.length > 1 || patterns.some(({ roll }) => roll.id !== undefined),
      [t('doc.stock'), (row) => row.pattern.roll.id],
      sizeColumn(report, t('doc.rollWidth'), (row) => row.pattern.roll.width),
    ),
    ...onlyIf<Row>(
      totals.cuts.third,
      [t('doc.firstLane'), (row) => row.lane],
      [t('doc.lanesAbreast'), (row) => row.abreast],
      [t('doc.perLane'), (row) => row.inLine],
      sizeColumn(report, t('doc.fromLeadingEdge'), (row) => row.y),
    ),
  ]);
}

export function orderList(report: Report): Table {
  const { t, lines } = report;
  return tabulate(lines, [
    [t('doc.id'), ({ line }) => line.id],
    [t('doc.piece'), (line) => line.piece.name],
    [t('doc.order'), (line) => line.piece.order],
    sizeColumn(report, t('doc.width'), (line) => line.piece.width),
    sizeColumn(report, t('doc.length'), (line) => line.piece.length),
    [t('doc.ordered'), (line) => line.ordered],
    [t('doc.planned'), (line) => line.planned],
    [t('doc.over'), (line) => line.over],
    [t('doc.turned'), (line) => line.turned],
    ...lineColumns<ReportLine>(report, (line) => line.material),
    ...onlyIf<ReportLine>(
      hasCutSizes(report),
      sizeColumn(report, t('doc.cutWidth'), ({ line }) => cutSize(line)[0]),
      sizeColumn(report, t('doc.cutLength'), ({ line }) => cutSize(line)[1]),
    ),
  ]);
}

/** A row for each pattern on each roll. What a roll uses and leaves stands in its last row. */
export function rollList(report: Report): Table {
  const { t, loads, patterns, materials } = report;
  const rows = loads.flatMap((roll) => roll.runs.map((run) => ({ roll, run, isLast: run === roll.runs.at(-1) })));
  return tabulate(rows, [
    [t('doc.roll'), (row) => rollNumbers(row.roll)],
    [t('rolls.load'), (row) => rollToFetch(report, row.roll)],
    [t('doc.pattern'), (row) => row.run.level + 1],
    [t('doc.levels'), (row) => row.run.repeat],
    sizeColumn(report, t('rolls.used'), (row) => (row.isLast ? row.roll.used : undefined)),
    sizeColumn(report, t('rolls.left'), (row) => (row.isLast ? row.roll.left : undefined)),
    [t('doc.rollEnd'), (row) => (row.isLast ? describeEnd(row.roll, report) : undefined)],
    ...onlyIf<(typeof rows)[number]>(materials.length > 1, [
      t('doc.material'),
      (row) => patterns[row.run.level].list.material,
    ]),
  ]);
}

/** A row for each roll that a material takes, and one for its offcuts. */
export function materialList(report: Report): Table {
  const { t, materials } = report;
  const rows = shoppingList(report, materials);
  return tabulate(rows, [
    [t('doc.material'), (row) => row.material.material],
    [t('doc.roll'), (row) => row.roll],
    sizeColumn(report, t('rolls.used'), (row) => row.used),
    sizeColumn(report, t('doc.toBuy'), (row) => row.toBuy),
    [t('doc.cost'), (row) => row.cost],
    [t('doc.cuttingPlan'), (row) => verdict(report, report, row.material)],
    ...onlyIf<Purchase>(
      rows.some(({ kilograms }) => kilograms),
      [`${t('doc.weight')} (kg)`, (row) => row.kilograms],
    ),
  ]);
}
