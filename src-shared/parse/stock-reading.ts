import { STOCK_FIELDS, type Job, type StockEntry, type Unit } from '../model/job.ts';
import { refuse, type Problem, type Result } from '../model/problem.ts';
import { holdInUnit } from '../model/units.ts';
import { isRecord, readFields, type Reading } from './fields.ts';
import type { ReadChoices } from './order-reading.ts';
import { isBlank } from './size.ts';

/** What a column of a stock table can hold. A yes under `skip`, or a `status` but that of a roll on hand, leaves it out. */
export const STOCK_COLUMNS = [
  'id',
  'material',
  'width',
  'length',
  'size',
  'unit',
  'quantity',
  'offcut',
  'edge-trim',
  'lead-trim',
  'price',
  'price-per',
  'price-step',
  'currency',
  'grammage',
  'design-repeat',
  'grain',
  'full-length',
  'part-lengths',
  'skip',
  'status',
  'ignore',
] as const;
export type StockColumn = (typeof STOCK_COLUMNS)[number];

export interface StockChoices extends Pick<
  ReadChoices,
  'unit' | 'sheet' | 'decimal' | 'encoding' | 'sections' | 'emptyMaterial'
> {
  columns?: StockColumn[];
}

export interface StockReading {
  entries: StockEntry[];
  /** That of the entries' sizes: the chosen one, or mm where a size has no exact form in it. */
  unit: Unit;
  /** What the user must confirm before the entries can be trusted. Each one's `params.choice` names a key of StockChoices. */
  questions: Problem[];
  notes: Problem[];
  /** What was chosen or proposed. Reading again with these choices confirms them. */
  choices: StockChoices;
  headers: string[];
}

/** Validates stock apart from any job. `lines` are those of the entries in their table. */
export function parseStock(
  inputs: readonly unknown[],
  unit: Unit,
  lines?: readonly number[],
): Result<Pick<StockReading, 'entries' | 'unit'>> {
  const reading: Reading = { unit, problems: [], unitsNamed: new Set() };
  const firstWith = new Map<string, number>();
  const stock = inputs.map((input, index) => {
    const place = lines ? { line: lines[index] } : { entry: index + 1 };
    const fields = isRecord(input) ? input : {};
    const entry = readFields(STOCK_FIELDS, { ...fields, id: isBlank(fields.id) ? index + 1 : fields.id }, reading, {
      ...place,
      field: 'stock',
    }) as StockEntry;
    const firstLine = firstWith.get(entry.id);
    if (firstLine === undefined) firstWith.set(entry.id, lines?.[index] ?? index + 1);
    else
      reading.problems.push({
        code: lines ? 'duplicateId' : 'duplicateStockId',
        ...place,
        params: { id: entry.id, firstLine, first: firstLine },
      });
    if (entry.offcut && !entry.length)
      reading.problems.push({ code: 'offcutWithoutLength', ...place, field: 'stock.length' });
    if (entry.price?.per === 'kg' && !entry.grammage)
      reading.problems.push({ code: 'noGrammage', ...place, field: 'stock.grammage' });
    return entry;
  });
  if (reading.problems.length) return { ok: false, problems: reading.problems };
  const held = holdInUnit({ stock } as Job, [unit, 'mm'], unit);
  return held ? { ok: true, value: { entries: held.stock!, unit: held.unit } } : refuse('noCommonUnit');
}
