import { LIMITS } from '../../src-shared/model/limits.ts';
import { refuse, type Result } from '../../src-shared/model/problem.ts';
import { isRecord } from '../../src-shared/parse/fields.ts';
import { UNITS } from '../../src-shared/model/job.ts';
import { unknownFields } from '../../src-shared/parse/mistaken-fields.ts';
import { parseStock, type StockChoices, type StockReading } from '../../src-shared/parse/stock-reading.ts';
import { openSource, type OrderSource } from '../orders/open-order.ts';
import { readStockTable, refuseLongStock } from '../orders/stock/read-stock-table.ts';
import { stockHeaderStrength } from '../orders/stock/stock-columns.ts';

/** A list of entries, or a job that has one. */
function readStockJson(json: unknown, choices: StockChoices): Result<StockReading> {
  const job = isRecord(json) ? json : { stock: json };
  if (!Array.isArray(job.stock)) return refuse('noStockFound');
  if (job.stock.length > LIMITS.stockEntries) return refuseLongStock();
  const unit = UNITS.find((each) => each === job.unit) ?? choices.unit ?? 'mm';
  const read = parseStock(job.stock, unit);
  const notes = unknownFields({ stock: job.stock });
  return read.ok ? { ok: true, value: { ...read.value, questions: [], notes, choices: { unit }, headers: [] } } : read;
}

/** Reads rolls and offcuts from a file or from pasted text. A bad cell refuses them all, each named by its line. */
export async function readStock(source: OrderSource, choices: StockChoices = {}): Promise<Result<StockReading>> {
  const opened = await openSource(source, choices.encoding, stockHeaderStrength);
  if (!opened.ok) return opened.problems[0].code === 'tooManyLines' ? refuseLongStock() : opened;
  if (opened.value.kind === 'json') return readStockJson(opened.value.job, choices);
  const { tables, encoding, doubt } = opened.value;
  const read = readStockTable(tables, choices);
  if (!read.ok) return read;
  const { entries, questions, notes } = read.value;
  if (entries.length + notes.length === 0) return refuse('noStockFound');
  return {
    ok: true,
    value: {
      ...read.value,
      questions: doubt ? [doubt, ...questions] : questions,
      choices: { ...read.value.choices, encoding },
    },
  };
}
