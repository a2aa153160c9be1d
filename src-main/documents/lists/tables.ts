// The cut list and its companions as rows of cells. Numbers stay numbers, so that a spreadsheet can add them up.
import { shownSize } from '../../../src-shared/text/format.ts';
import { plainLine } from '../report/plain-text.ts';
import type { Report } from '../report/report.ts';
import { kindOfRoll, rollNumbers } from '../report/roll-facts.ts';

export type Cell = string | number;

/** The first row holds the titles. */
export type Table = Cell[][];

type Column<Row> = [title: string, cell: (row: Row) => Cell | undefined];

function tabulate<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): Table {
  const tidy = (cell: Cell = ''): Cell => (typeof cell === 'string' ? plainLine(cell) : cell);
  return [columns.map(([title]) => title), ...rows.map((row) => columns.map(([, cell]) => tidy(cell(row))))];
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
  const { t, patterns } = report;
  const rows = patterns.flatMap((pattern) => pattern.groups.map((group) => ({ ...group, pattern })));
  const yesNo = (answer: boolean): string => (answer ? t('common.yes') : t('common.no'));
  return tabulate(rows, [
    [t('doc.pattern'), (row) => row.pattern.index + 1],
    [t('doc.levels'), (row) => row.pattern.repeat],
    sizeColumn(report, t('doc.levelLength'), (row) => row.pattern.length),
    [t('doc.id'), (row) => row.piece.id],
    [t('doc.piece'), (row) => row.piece.name],
    [t('doc.order'), (row) => row.piece.order],
    sizeColumn(report, t('doc.across'), (row) => row.across),
    sizeColumn(report, t('doc.along'), (row) => row.along),
    [t('doc.turned'), (row) => yesNo(row.rotated)],
    [t('doc.trimCut'), (row) => yesNo(row.trimmed)],
    sizeColumn(report, t('doc.fromEdge'), (row) => row.x),
    [t('doc.perLevel'), (row) => row.count],
    [t('doc.inAll'), (row) => row.count * row.pattern.repeat],
  ]);
}

export function orderList(report: Report): Table {
  const { t, lines } = report;
  return tabulate(lines, [
    [t('doc.id'), (line) => line.piece.id],
    [t('doc.piece'), (line) => line.piece.name],
    [t('doc.order'), (line) => line.piece.order],
    sizeColumn(report, t('doc.width'), (line) => line.piece.width),
    sizeColumn(report, t('doc.length'), (line) => line.piece.length),
    [t('doc.ordered'), (line) => line.ordered],
    [t('doc.planned'), (line) => line.planned],
    [t('doc.over'), (line) => line.over],
    [t('doc.turned'), (line) => line.turned],
  ]);
}

/** A row for each pattern on each roll. What a roll uses and leaves stands in its last row. */
export function rollList(report: Report): Table {
  const { t, rolls } = report;
  const rows = rolls.flatMap((roll) => roll.runs.map((run) => ({ roll, run, isLast: run === roll.runs.at(-1) })));
  return tabulate(rows, [
    [t('doc.roll'), (row) => rollNumbers(row.roll)],
    [t('rolls.load'), (row) => kindOfRoll(report, row.roll)],
    [t('doc.pattern'), (row) => row.run.level + 1],
    [t('doc.levels'), (row) => row.run.repeat],
    sizeColumn(report, t('rolls.used'), (row) => (row.isLast ? row.roll.used : undefined)),
    sizeColumn(report, t('rolls.left'), (row) => (row.isLast ? row.roll.left : undefined)),
  ]);
}
