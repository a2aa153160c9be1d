// How each kind of cell is read and written, in the current language and units.
import type { Field } from '../../src-shared/model/fields.ts';
import { hasBothDecimalMarks } from '../../src-shared/text/format.ts';
import { decimalMark, locale, t } from '../language/translate.ts';
import {
  amountText,
  doubtfulDigits,
  readAmount,
  readCount,
  readSize,
  readYesNo,
  shownSize,
  sizeText,
} from './cells.ts';
import type { Cell, CellUnit } from './cells.ts';

export interface CellForm<Value> {
  unit?: CellUnit;
  read(text: string): Value;
  /** Reads back as the same value. */
  write(value: Value): string;
  show(value: Value): string;
}

function plainForm<Value>(read: (text: string) => Value, write: (value: Value) => string): CellForm<Value> {
  return { read, write, show: write };
}

/**
 * In a language that is written with either decimal mark, only its writer knows what `1.600` or `1,600` means. It is
 * kept as text, to be asked about, and a number that really has three decimals is written with a fourth.
 */
function neverGuessing(form: CellForm<Cell>): CellForm<Cell> {
  const isInDoubt = (text: string): boolean => !!doubtfulDigits(text) && hasBothDecimalMarks(locale.value);
  return {
    ...form,
    read: (text) => (isInDoubt(text) ? text.trim() : form.read(text)),
    write(cell) {
      const text = form.write(cell);
      return typeof cell === 'number' && isInDoubt(text) ? text.replace(/[.,]\d{3}/, '$&0') : text;
    },
  };
}

const textForm = plainForm<string>((text) => text.trim(), String);

const countForm = plainForm<Cell>((text) => readCount(text, decimalMark.value), String);

const amountForm = neverGuessing(
  plainForm<Cell>(
    (text) => readAmount(text, decimalMark.value),
    (amount) => amountText(amount, decimalMark.value),
  ),
);

const yesNoForm = plainForm(readYesNo, (answer) =>
  typeof answer === 'string' ? answer : t(answer ? 'common.yes' : 'common.no'),
);

export function sizeForm(unit: CellUnit): CellForm<Cell> {
  return neverGuessing({
    unit,
    read: (text) => readSize(text, unit, decimalMark.value),
    write: (size) => sizeText(size, unit, decimalMark.value),
    show: (size) => shownSize(size, unit, decimalMark.value),
  });
}

/** A comma parts two sizes only before a space, since `12,5` is one. */
export function sizeListForm(unit: CellUnit): CellForm<Cell[]> {
  const { read, write } = sizeForm(unit);
  const parts = (text: string): string[] => text.split(/;|,\s/).filter((part) => part.trim());
  return {
    unit,
    ...plainForm(
      (text) => parts(text).map(read),
      (sizes) => sizes.map(write).join('; '),
    ),
  };
}

/** `longUnit` is for lengths of roll. */
export function formOf(field: Field, unit: CellUnit, longUnit = unit): CellForm<unknown> {
  if (field.kind === 'size') return sizeForm(field.long ? longUnit : unit);
  if (field.kind === 'list') return sizeListForm(longUnit);
  const forms: Partial<Record<Field['kind'], CellForm<unknown>>> = {
    count: countForm,
    amount: amountForm,
    yesNo: yesNoForm,
  };
  return forms[field.kind] ?? textForm;
}

/** The unit to show beside a field, unless its text names one. */
export function suffixFor(text: string, unit?: CellUnit): CellUnit | undefined {
  return /[a-z"']\s*$/i.test(text) ? undefined : unit;
}
