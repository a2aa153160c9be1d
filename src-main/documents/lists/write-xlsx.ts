import { utils, write, type CellObject, type WorkSheet } from '@e965/xlsx';
import { verdict } from '../../../src-shared/text/verdict.ts';
import { jobFacts, settingFacts, totalFacts } from '../report/facts.ts';
import { plainLine } from '../report/plain-text.ts';
import type { Report } from '../report/report.ts';
import { goesRollByRoll, rollVerdict } from '../report/roll-facts.ts';
import { cutList, materialList, orderList, rollList, type Cell, type Table } from './tables.ts';

const WIDEST_COLUMN = 50;

export function writeXlsx(report: Report): Uint8Array {
  const { t, materials } = report;
  const book = utils.book_new();
  utils.book_append_sheet(book, filtered(cutList(report)), t('doc.cutList'));
  utils.book_append_sheet(book, filtered(orderList(report)), t('doc.order'));
  if (materials.some(goesRollByRoll)) utils.book_append_sheet(book, filtered(rollList(report)), t('rolls.title'));
  utils.book_append_sheet(book, worksheet(jobTable(report)), t('doc.job'));
  if (materials.flatMap(({ sources }) => sources).length > 1)
    utils.book_append_sheet(book, filtered(materialList(report)), t('doc.shoppingList'));
  return write(book, { type: 'buffer', bookType: 'xlsx', compression: true, bookSST: true });
}

function jobTable(report: Report): Table {
  const { job, t, materials, totals, planNumber } = report;
  const only = materials.length === 1 ? materials[0] : undefined;
  const facts = [
    { label: t('doc.job'), value: job.name },
    ...jobFacts(report, only),
    { label: t('doc.notes'), value: job.notes },
    ...settingFacts(report, only, true),
    ...totalFacts(report, totals, true),
    { label: t('doc.cuttingPlan'), value: verdict(report, report) },
    { label: t('rolls.title'), value: only && rollVerdict(report, only) },
    { label: t('doc.planNumber'), value: planNumber },
    { label: t('doc.columnsNotUsed'), value: job.unusedColumns?.join(', ') },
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
