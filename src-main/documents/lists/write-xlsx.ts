import { utils, write, type CellObject, type WorkSheet } from '@e965/xlsx';
import { jobFacts, settingFacts, totalFacts, verdict } from '../report/facts.ts';
import { plainLine } from '../report/plain-text.ts';
import type { Report } from '../report/report.ts';
import { rollVerdict } from '../report/roll-facts.ts';
import { cutList, orderList, rollList, type Cell, type Table } from './tables.ts';

const WIDEST_COLUMN = 50;

export function writeXlsx(report: Report): Uint8Array {
  const { t } = report;
  const book = utils.book_new();
  utils.book_append_sheet(book, filtered(cutList(report)), t('doc.cutList'));
  utils.book_append_sheet(book, filtered(orderList(report)), t('doc.order'));
  if (report.rolls.length) utils.book_append_sheet(book, filtered(rollList(report)), t('rolls.title'));
  utils.book_append_sheet(book, worksheet(jobTable(report)), t('doc.job'));
  return write(book, { type: 'buffer', bookType: 'xlsx', compression: true, bookSST: true });
}

function jobTable(report: Report): Table {
  const { job, t } = report;
  const facts = [
    { label: t('doc.job'), value: job.name },
    ...jobFacts(report),
    { label: t('doc.notes'), value: job.notes },
    ...settingFacts(report),
    ...totalFacts(report),
    { label: t('doc.cuttingPlan'), value: verdict(report) },
    { label: t('rolls.title'), value: rollVerdict(report) },
  ];
  return facts.flatMap(({ label, value }) => (value ? [[label, plainLine(value)]] : []));
}

function toCell(cell: Cell): CellObject | undefined {
  if (typeof cell === 'number') return { t: 'n', v: cell };
  // The text format keeps a name from becoming a formula when it is edited. `_x0041_` is the file's escape for `A`.
  return cell ? { t: 's', v: cell.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'), z: '@' } : undefined;
}

function worksheet(table: Table): WorkSheet {
  const sheet = utils.aoa_to_sheet(table.map((row) => row.map(toCell)));
  sheet['!cols'] = table[0].map((_, column) => {
    const longest = table.reduce((most, row) => Math.max(most, String(row[column]).length), 0);
    return { wch: Math.min(WIDEST_COLUMN, longest + 4) };
  });
  return sheet;
}

function filtered(table: Table): WorkSheet {
  const sheet = worksheet(table);
  sheet['!autofilter'] = { ref: sheet['!ref']! };
  return sheet;
}
