// Between what is typed and what a draft holds.
import { MILLIONTHS } from '../../src-shared/model/exact.ts';
import { UNITS, type Unit } from '../../src-shared/model/job.ts';
import { LIMITS } from '../../src-shared/model/limits.ts';
import { fromMeasure, isExactIn, stepsPerUnit, type Measure } from '../../src-shared/model/units.ts';
import { doubtfulMark, otherMark, parseRatio, plainText, type DecimalMark } from '../../src-shared/parse/number.ts';
import { parseCount, parseSize, parseYesNo, splitUnit } from '../../src-shared/parse/size.ts';
import { createFormatter, type TotalsUnit } from '../../src-shared/text/format.ts';

/**
 * A number once it has been read, so that it depends on no language, and otherwise the text as it was typed.
 * A size is held as a measure, which depends on no unit either.
 */
export type Cell = number | string;

export type CellUnit = Unit | TotalsUnit;

const INCH_FORMATTER = createFormatter({ unit: 'in' });

/** The digits of a text such as `1,250 mm`, if they have two readings. */
export function doubtfulDigits(text: string): string | undefined {
  const { digits } = splitUnit(plainText(text));
  return doubtfulMark(digits) && digits;
}

/**
 * The language's own decimal mark is trusted. Where that is a comma, a point before three digits groups thousands,
 * unless the number may well have three decimals. A comma in English could be either, and is left for its writer.
 */
function isInDoubt(text: string, mark: DecimalMark, hasFineDecimals: boolean): boolean {
  return (mark === '.' || hasFineDecimals) && (doubtfulDigits(text)?.includes(otherMark(mark)) ?? false);
}

export function readSize(text: string, unit: CellUnit, mark: DecimalMark): Cell {
  const size = parseSize(text, unit, { decimal: mark, allowZero: true, maxMetres: LIMITS.rollLengthMetres });
  const typedUnit = splitUnit(plainText(text)).unit ?? unit;
  return size.ok && !isInDoubt(text, mark, typedUnit !== 'mm' && typedUnit !== 'cm') ? size.value : text.trim();
}

export function readCount(text: string, mark: DecimalMark): Cell {
  const count = parseCount(text, 0, { decimal: mark });
  // `1.000` pieces is never a way to write one piece.
  return count.ok && !doubtfulDigits(text)?.includes(mark) ? count.value : text.trim();
}

export function readAmount(text: string, mark: DecimalMark): Cell {
  const ratio = parseRatio(plainText(text), mark);
  return ratio && !isInDoubt(text, mark, false) ? Number(ratio.top) / Number(ratio.bottom) : text.trim();
}

export function readYesNo(text: string): boolean | string {
  const answer = parseYesNo(text);
  return answer.ok ? answer.value : text.trim() || false;
}

export function amountText(cell: Cell, mark: DecimalMark): string {
  return typeof cell === 'string' ? cell : String(cell).replace('.', mark);
}

function stepsIn(unit: CellUnit): number {
  return unit === 'yd' ? 36 * stepsPerUnit('in') : stepsPerUnit(unit);
}

function isExact(measure: Measure, unit: CellUnit): boolean {
  return measure % (stepsIn(unit) / MILLIONTHS) === 0;
}

function digitsIn(measure: Measure, unit: CellUnit, mark: DecimalMark): string {
  const value = measure / stepsIn(unit);
  return unit === 'in' ? INCH_FORMATTER.size(value).replace('.', mark) : amountText(value, mark);
}

/** Text that reads back as the same size: a size with no exact form in `unit` names a unit in which it has one. */
export function sizeText(cell: Cell, unit: CellUnit, mark: DecimalMark): string {
  if (typeof cell === 'string') return cell;
  if (isExact(cell, unit)) return digitsIn(cell, unit, mark);
  const exactUnit = UNITS.find((other) => isExactIn(cell, other)) ?? 'in';
  return `${digitsIn(cell, exactUnit, mark)} ${exactUnit}`;
}

/** Always in `unit`, and marked where it had to be rounded. */
export function shownSize(cell: Cell, unit: CellUnit, mark: DecimalMark): string {
  if (typeof cell === 'string' || isExact(cell, unit)) return sizeText(cell, unit, mark);
  return `≈ ${amountText(Number((cell / stepsIn(unit)).toFixed(3)), mark)}`;
}

/** As `parseJob` takes it. */
export function sizeInput(cell: Cell, unit: Unit): Cell {
  return typeof cell === 'number' && isExactIn(cell, unit) ? fromMeasure(cell, unit) : sizeText(cell, unit, '.');
}
