import {
  doubtfulMark,
  otherMark,
  parseRatio,
  plainText,
  provenMark,
  type DecimalMark,
} from '../../../src-shared/parse/number.ts';
import { refuseAmbiguous, splitUnit, type TypedUnit } from '../../../src-shared/parse/size.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';

/** A number as it is written in the file. */
export interface WrittenNumber {
  line: number;
  field: string;
  text: string;
  /** Absent for a count. */
  unit?: TypedUnit;
}

export interface DecimalFinding {
  /** The file's decimal mark where it is known or proposed. Otherwise each number goes by `evidentMark`. */
  decimal?: DecimalMark;
  questions: Problem[];
  notes: Problem[];
}

function digitsOf({ text, unit }: WrittenNumber): string {
  const plain = plainText(text.slice(0, 100));
  return unit ? splitUnit(plain).digits : (/\d[\d.,]*/.exec(plain)?.[0] ?? '');
}

/** The decimal mark under which a number with two readings has its only sensible one, if it has one. */
export function evidentMark(number: WrittenNumber, separator?: string): DecimalMark | undefined {
  const digits = digitsOf(number);
  const mark = doubtfulMark(digits);
  if (!mark) return '.';
  // A count is whole, so `1,250` is 1250. `2,000` may still be 2.
  if (!number.unit) return digits.endsWith('000') ? undefined : otherMark(mark);
  // Where commas divide the cells, `333.125` has a decimal point. `1.250` may still be a tiny piece or a large one.
  if (mark === '.' && separator === ',' && /^\d\d/.test(digits)) return '.';
  const unit = splitUnit(plainText(number.text)).unit ?? number.unit;
  // No piece measures a thousand metres, and those who measure in inches write a decimal point.
  return unit === 'm' || (mark === '.' && unit !== 'mm' && unit !== 'cm') ? mark : undefined;
}

/** The first number that speaks for each mark. */
function witnessesAmong(
  numbers: readonly WrittenNumber[],
  markOf: (number: WrittenNumber) => DecimalMark | undefined,
): Map<DecimalMark, WrittenNumber> {
  const witnesses = new Map<DecimalMark, WrittenNumber>();
  for (const number of numbers) {
    const mark = markOf(number);
    if (mark && !witnesses.has(mark) && parseRatio(digitsOf(number), mark)) witnesses.set(mark, number);
  }
  return witnesses;
}

/** Settles numbers such as `1,250` by the way that the file writes its other numbers, or else asks. */
export function findDecimalMark(numbers: readonly WrittenNumber[], separator?: string): DecimalFinding {
  const marked = numbers.filter(({ text }) => /[.,．，]/.test(text));
  const doubtful = marked.filter((number) => doubtfulMark(digitsOf(number)));
  if (doubtful.length === 0) return { questions: [], notes: [] };

  const proven = witnessesAmong(marked, (number) => provenMark(digitsOf(number)));
  const witnesses = proven.size
    ? proven
    : witnessesAmong(doubtful, (number) => number.unit && evidentMark(number, separator));
  // With both marks in use, the separator says nothing either.
  const open = doubtful.filter((number) => !evidentMark(number, witnesses.size > 1 ? undefined : separator));
  if (witnesses.size === 1) {
    const [[decimal, witness]] = witnesses;
    const first = open[0] ?? doubtful.find((number) => evidentMark(number, separator) !== decimal);
    if (!first) return { decimal, questions: [], notes: [] };
    const { top, bottom } = parseRatio(digitsOf(first), decimal)!;
    const params = {
      text: digitsOf(first),
      value: Number(top) / Number(bottom),
      witness: digitsOf(witness),
      witnessLine: witness.line,
    };
    return { decimal, questions: [], notes: [{ code: 'numberSettled', line: first.line, params }] };
  }
  if (open.length === 0) return { questions: [], notes: [] };
  const questions = open.map((number): Problem => {
    const [{ code, params }] = refuseAmbiguous(digitsOf(number)).problems;
    return { code, line: number.line, field: number.field, params: { ...params, choice: 'decimal' } };
  });
  return { decimal: otherMark(doubtfulMark(digitsOf(open[0]))!), questions, notes: [] };
}
