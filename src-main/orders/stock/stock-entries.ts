// Turns a stock table's row into an entry as a job file would write it.
import type { Unit } from '../../../src-shared/model/job.ts';
import { LIMITS } from '../../../src-shared/model/limits.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import { stepsPerUnit } from '../../../src-shared/model/units.ts';
import { parseRatio, plainText, type DecimalMark } from '../../../src-shared/parse/number.ts';
import {
  excerpt,
  parseSize,
  splitSizePair,
  splitUnit,
  unitNamed,
  type TypedUnit,
} from '../../../src-shared/parse/size.ts';
import type { StockColumn } from '../../../src-shared/parse/stock-reading.ts';
import { evidentMark, type WrittenNumber } from '../cells/decimal-mark.ts';
import type { Row } from '../cells/table.ts';
import type { TableColumn } from '../columns/table-column.ts';
import { unguarded } from '../rows/entries.ts';
import { asCell } from '../rows/line-reader.ts';
import { stockKindOf } from '../words/status-words.ts';
import { saysNothing } from '../words/vocabulary.ts';

export interface StockLayout {
  all: readonly TableColumn[];
  columns: readonly StockColumn[];
  /** The unit of sizes that name none. */
  unit: Unit;
  titleUnit?: TypedUnit;
  separator?: string;
}

/** The field of an entry that each column of sizes fills. */
const SIZE_FIELDS = {
  width: 'width',
  length: 'length',
  'edge-trim': 'edgeTrim',
  'lead-trim': 'leadTrim',
  'design-repeat': 'designRepeat',
  'full-length': 'fullLength',
  'price-step': 'price.step',
} as const;
type SizeColumn = keyof typeof SIZE_FIELDS;

/** No roll is wider, so the unit column of such a row is that of its length alone. */
const WIDEST_METRES = 20;
const CURRENCIES: Record<string, string> = { '€': 'EUR', '£': 'GBP', R$: 'BRL' };
const CURRENCY = /R\$|[$€£]|\b(?:EUR|USD|GBP|BRL|CHF|CAD|AUD)\b/;
const BASES: [string, RegExp][] = [
  ['m2', /\b(m2|sqm|qm|mq|sq\.? ?m|square met(re|er))\b/],
  ['kg', /\b(kg|kilo\w*)\b/],
  ['yd', /\b(yd|yard)s?\b/],
  ['m', /\b(m|lm|lfm|ml|met(re|er|ro))s?\b/],
];
const OTHER_BASIS = /(?:per|por|par|pro|\/) ?(roll\w*|rolo|rouleau|ft|foot|sq\.? ?(?:ft|yd)|lb|each|piece)\b/;

export function cellUnder({ cells }: Row, { columns }: StockLayout, column: StockColumn): string {
  return unguarded(cells[columns.indexOf(column)] ?? '');
}

interface SizeCell extends WrittenNumber {
  field: (typeof SIZE_FIELDS)[SizeColumn];
  unit: TypedUnit;
  stored?: number;
  isBare: boolean;
}

export function sizeCells(row: Row, layout: StockLayout): SizeCell[] {
  const { all, columns } = layout;
  const pair = splitSizePair(cellUnder(row, layout, 'size'));
  const sides = all[columns.indexOf('size')]?.heading.lengthFirst ? pair?.toReversed() : pair;
  const rowUnit = unitNamed(plainText(cellUnder(row, layout, 'unit')));
  const unitOfWidth = all[columns.indexOf('width')]?.heading.unit;
  return (Object.keys(SIZE_FIELDS) as SizeColumn[]).flatMap((column, at) => {
    const index = columns.indexOf(sides && at < 2 ? 'size' : column);
    const text = sides?.[at] ?? (cellUnder(row, layout, column) || (at === 0 ? cellUnder(row, layout, 'size') : ''));
    if (saysNothing(text) || (column === 'length' && /^(endless|∞)$/i.test(text))) return [];
    const stored = sides && at < 2 ? undefined : row.numbers?.[index];
    const isLong = column === 'length' || column === 'full-length';
    const named = splitUnit(plainText(text)).unit ?? all[index]?.heading.unit ?? rowUnit ?? layout.titleUnit;
    const unit = named ?? (isLong ? undefined : unitOfWidth) ?? layout.unit;
    return { line: row.line, field: SIZE_FIELDS[column], text, stored, unit, isBare: !named };
  });
}

/** The digits of `€12.50/m`. */
export function priceDigits(row: Row, layout: StockLayout): string {
  return plainText(cellUnder(row, layout, 'price').replace(CURRENCY, ''))
    .replace(/ ?(\/|per |por |par |pro ).*$/, '')
    .trim();
}

function amountIn(digits: string, stored: number | undefined, decimal: DecimalMark): number | string | undefined {
  const ratio = parseRatio(digits, decimal);
  return stored ?? (ratio ? Number(ratio.top) / Number(ratio.bottom) : saysNothing(digits) ? undefined : digits);
}

function priceOf(row: Row, layout: StockLayout, decimal: DecimalMark): Record<string, unknown> | undefined {
  const index = layout.columns.indexOf('price');
  const amount = amountIn(priceDigits(row, layout), row.numbers?.[index], decimal);
  if (amount === undefined) return undefined;
  const written = [cellUnder(row, layout, 'price-per'), cellUnder(row, layout, 'price'), layout.all[index].header];
  const basisIn = (text: string): string | undefined =>
    OTHER_BASIS.exec(plainText(text))?.[1] ?? BASES.find(([, words]) => words.test(plainText(text)))?.[0];
  const sign = CURRENCY.exec(written.join(' '))?.[0];
  const currency = cellUnder(row, layout, 'currency') || (sign && (CURRENCIES[sign] ?? sign));
  return {
    amount,
    per: written[0] ? (basisIn(written[0]) ?? written[0]) : written.map(basisIn).find(Boolean),
    currency,
  };
}

/** A size that cannot be read is reported here, and all else by the job's own reader of fields. */
export function entryInput(
  row: Row,
  layout: StockLayout,
  decimal: DecimalMark | undefined,
  problems: Problem[],
): Record<string, unknown> {
  const cell = (column: StockColumn): string => cellUnder(row, layout, column);
  const kind = stockKindOf(cell('offcut'));
  const price = priceOf(row, layout, decimal ?? '.');
  const entry: Record<string, unknown> = {
    offcut: kind ? kind === 'offcut' : cell('offcut'),
    grain: cell('grain'),
    grammage: amountIn(plainText(cell('grammage')).replace(/ ?(gsm|g\/m2|g)$/, ''), undefined, decimal ?? '.'),
    partLengths: cell('part-lengths') ? cell('part-lengths').split(/[;|]|, /) : undefined,
    price,
  };
  for (const number of sizeCells(row, layout)) {
    const { field, text, stored, unit, line } = number;
    const options = {
      decimal: decimal ?? evidentMark(number, layout.separator) ?? '.',
      allowZero: true,
      maxMetres: LIMITS.rollLengthMetres,
    };
    const size = parseSize(stored ?? text, unit, options);
    const isTooWide = size.ok && field === 'width' && cell('unit') && size.value > WIDEST_METRES * stepsPerUnit('m');
    if (!size.ok || isTooWide)
      problems.push({
        ...(size.ok ? { code: 'needsUnit', params: { text: excerpt(text) } } : size.problems[0]),
        line,
        field: `stock.${field}`,
      });
    const value =
      size.ok && (size.value > 0 || field === 'width' || field === 'length')
        ? asCell(size.value, layout.unit)
        : undefined;
    if (field !== 'price.step') entry[field] = value;
    else if (price) price.step = value;
  }
  return entry;
}
