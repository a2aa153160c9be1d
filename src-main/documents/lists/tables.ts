// The cut list and its companions as rows of cells. Numbers stay numbers, so that a spreadsheet can add them up.
import { shownSize } from '../../../src-shared/text/format.ts';
import { plainLine } from '../plain-text.ts';
import type { Report } from '../report.ts';
import { kindOfRoll, rollNumbers } from '../roll-facts.ts';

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
  const { words, patterns } = report;
  const rows = patterns.flatMap((pattern) => pattern.groups.map((group) => ({ ...group, pattern })));
  const yesNo = (answer: boolean): string => (answer ? words.yes : words.no);
  return tabulate(rows, [
    [words.pattern, (row) => row.pattern.index + 1],
    [words.levels, (row) => row.pattern.repeat],
    sizeColumn(report, words.levelLength, (row) => row.pattern.length),
    [words.id, (row) => row.piece.id],
    [words.piece, (row) => row.piece.name],
    [words.order, (row) => row.piece.order],
    sizeColumn(report, words.across, (row) => row.across),
    sizeColumn(report, words.along, (row) => row.along),
    [words.turned, (row) => yesNo(row.rotated)],
    [words.trimCut, (row) => yesNo(row.trimmed)],
    sizeColumn(report, words.fromEdge, (row) => row.x),
    [words.perLevel, (row) => row.count],
    [words.inAll, (row) => row.count * row.pattern.repeat],
  ]);
}

export function orderList(report: Report): Table {
  const { words, totals } = report;
  return tabulate(totals.lines, [
    [words.id, (line) => line.piece.id],
    [words.piece, (line) => line.piece.name],
    [words.order, (line) => line.piece.order],
    sizeColumn(report, words.width, (line) => line.piece.width),
    sizeColumn(report, words.length, (line) => line.piece.length),
    [words.ordered, (line) => line.ordered],
    [words.planned, (line) => line.planned],
    [words.over, (line) => line.over],
    [words.turned, (line) => line.turned],
  ]);
}

/** A row for each pattern on each roll. What a roll uses and leaves stands in its last row. */
export function rollList(report: Report): Table {
  const { words, rolls } = report;
  const rows = rolls.flatMap((roll) => roll.runs.map((run) => ({ roll, run, isLast: run === roll.runs.at(-1) })));
  return tabulate(rows, [
    [words.roll, (row) => rollNumbers(row.roll)],
    [words.kindOfRoll, (row) => kindOfRoll(report, row.roll)],
    [words.pattern, (row) => row.run.level + 1],
    [words.levels, (row) => row.run.repeat],
    sizeColumn(report, words.used, (row) => (row.isLast ? row.roll.used : undefined)),
    sizeColumn(report, words.left, (row) => (row.isLast ? row.roll.left : undefined)),
  ]);
}
