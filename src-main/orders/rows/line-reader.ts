// Works out one line of the order from its row's entries.
import type { Unit } from '../../../src-shared/model/job.ts';
import type { Problem, Result } from '../../../src-shared/model/problem.ts';
import { fromMeasure, isExactIn, stepsPerUnit, type Measure } from '../../../src-shared/model/units.ts';
import { doubtfulMark, plainText, type DecimalMark } from '../../../src-shared/parse/number.ts';
import { ALLOWANCES, isAllowance, type Column, type OrderLine } from '../../../src-shared/parse/order-reading.ts';
import {
  excerpt,
  parseCount,
  parseSize,
  parseYesNo,
  saysFullWidth,
  unitNamed,
} from '../../../src-shared/parse/size.ts';
import { LIMITS } from '../../../src-shared/model/limits.ts';
import { evidentMark, type WrittenNumber } from '../cells/decimal-mark.ts';
import { BOTH_SIDES, type Side } from '../columns/compare-sizes.ts';
import { timesIn } from '../words/times-words.ts';
import { directionOf, saysFree } from '../words/turning-words.ts';
import { saysNothing } from '../words/vocabulary.ts';
import { entriesAs, isLength, unitOf, unitOfAmounts, type Entry, type PieceRow } from './entries.ts';
import { answerIn, labelOf } from './uncut-rows.ts';

export interface LineContext {
  /** The unit of sizes that name none. */
  unit: Unit;
  headers: readonly string[];
  decimal?: DecimalMark;
  separator?: string;
}

const FULL_WIDTH = 'WOF';
const NO_REPEAT = /^(plain|solid|random|free( match)?|uni|lis[oa]|unito|effen|ansatzfrei)$/i;
/** The words under which whole numbers are eighths or sixteenths of an inch. */
const IN_PARTS = /(?:\b1 ?\/ ?|\b)(8|16|32)(?:ths|nds)?\b|(eighths)|(sixteenths)/i;
const MOST_FULLNESS = 5;

/** A size that reads back the same with either decimal mark. */
export function asCell(measure: Measure, unit: Unit): number | string {
  if (isExactIn(measure, unit)) return fromMeasure(measure, unit);
  const own = isExactIn(measure, 'mm') ? 'mm' : 'in';
  const digits = String(fromMeasure(measure, own));
  return `${digits}${doubtfulMark(digits) ? '0' : ''} ${own}`;
}

export function asLabel(cell = ''): string | undefined {
  return cell.replace(/[\r\n\t]+/g, ' ').normalize('NFC') || undefined;
}

/** A length with the unit that it has where its text names none, or a count. */
export function writtenNumber(entry: Entry, row: PieceRow, bareUnit: Unit): WrittenNumber {
  const { role, text } = entry;
  const isSide = role === 'width' || role === 'length';
  const unit =
    entry.unit ?? (isSide ? undefined : unitOfAmounts(row, /width|sides/.test(role) ? 'width' : 'length')) ?? bareUnit;
  return { line: row.line, field: role, text, unit: isLength(role) ? unit : undefined };
}

export class LineReader {
  readonly problems: Problem[] = [];
  readonly notes: Problem[] = [];
  private readonly row: PieceRow;
  private readonly context: LineContext;

  constructor(row: PieceRow, context: LineContext) {
    this.row = row;
    this.context = context;
  }

  private report(field: string, problem: Problem): undefined {
    this.problems.push({ ...problem, line: this.row.line, field });
    return undefined;
  }

  private valueOf<Value>({ role, column }: Entry, read: Result<Value>): Value | undefined {
    if (read.ok && this.row.struck?.includes(column!)) return this.report(role, { code: 'struckCell' });
    return read.ok ? read.value : this.report(role, read.problems[0]);
  }

  private markFor(number: WrittenNumber): DecimalMark {
    return this.context.decimal ?? evidentMark(number, this.context.separator) ?? '.';
  }

  private said(...roles: Column[]): Entry[] {
    return entriesAs(this.row, ...roles).filter(({ text }) => !saysNothing(text));
  }

  measure(entry: Entry, allowZero = true, maxMetres?: number): Measure | undefined {
    const number = writtenNumber(entry, this.row, this.context.unit);
    // A workbook's number format may carry the unit.
    const unit = (entry.stored !== undefined && unitOf({ ...entry, unit: undefined })) || number.unit!;
    const options = { decimal: this.markFor(number), allowZero, maxMetres };
    return this.valueOf(entry, parseSize(entry.stored ?? entry.text, unit, options));
  }

  /** An allowance or a repeat. Beside sizes in metres, a bare 15 is none of 15 m. */
  private amount(entry: Entry): Measure {
    const measure = this.measure(entry) ?? 0;
    const isInMetres = !unitOf(entry) && writtenNumber(entry, this.row, this.context.unit).unit === 'm';
    if (isInMetres && measure >= 2 * stepsPerUnit('m'))
      this.report(entry.role, { code: 'needsUnit', params: { text: excerpt(entry.text) } });
    return measure;
  }

  private count(entry: Entry, least: number): number | undefined {
    const decimal = this.markFor({ line: this.row.line, field: entry.role, text: entry.text });
    return this.valueOf(entry, parseCount(entry.stored ?? entry.text, least, { decimal }));
  }

  /** A number that need not be whole, such as 2.5 widths. */
  private factor(entry: Entry): number | undefined {
    const text = plainText(entry.text).replace(/^x ?| ?(x|%|: ?1)$/g, '');
    const read = parseSize(entry.stored ?? (/^[^a-df-z]+$/.test(text) ? text : `${entry.text}?`), 'mm', {
      decimal: '.',
      allowZero: true,
    });
    const measure = read.ok
      ? this.valueOf(entry, read)
      : this.report(entry.role, { code: 'notANumber', params: { text: excerpt(entry.text) } });
    return measure && fromMeasure(measure, 'mm');
  }

  /** Inches beside feet, or a fraction beside whole inches. */
  private part(entry: Entry): Measure | undefined {
    const [, digits, eighths, sixteenths] = IN_PARTS.exec(this.context.headers[entry.column!]) ?? [];
    const parts = digits ?? (eighths && '8') ?? (sixteenths && '16');
    if (parts && /^\d+$/.test(entry.text))
      return this.measure({ ...entry, text: `${entry.text}/${parts}`, stored: undefined });
    const whole = entriesAs(this.row, entry.role === 'width-part' ? 'width' : 'length')[0];
    const isOfFeet = !whole || unitOf(whole) === 'ft';
    if (!isOfFeet && /^[1-9]\d*$/.test(entry.text))
      return this.report(entry.role, { code: 'notAFraction', params: { text: excerpt(entry.text) } });
    return this.measure({ ...entry, unit: entry.unit ?? (isOfFeet ? 'in' : undefined) });
  }

  private side(side: Side): Measure | undefined {
    const whole = this.row.entries.find(({ role }) => role === side) ?? { role: side, text: '' };
    const parts = this.said(`${side}-part`);
    const measures = [this.measure(whole, parts.length > 0), ...parts.map((part) => this.part(part))];
    return measures.includes(undefined) ? undefined : (measures as Measure[]).reduce((sum, each) => sum + each);
  }

  /** A cell that could not be read keeps its column's unit, so that it cannot pass for right in another. */
  private asWritten(side: Side): string {
    const [whole] = entriesAs(this.row, side);
    const written = String(whole?.stored ?? whole?.text ?? '');
    const withUnit =
      whole?.unit && whole.unit !== this.context.unit && /\d$/.test(written) ? `${written} ${whole.unit}` : written;
    return [withUnit, ...this.said(`${side}-part`).map(({ text }) => `& ${text}`)].join(' ');
  }

  /** What gathering adds to the width, rounded up to a millimetre or an eighth of an inch. */
  private gathered(width: Measure): Measure {
    const [entry] = this.said('fullness');
    const factor = entry && this.factor(entry);
    if (!factor) return 0;
    const fullness = factor > MOST_FULLNESS ? factor / 100 : factor;
    if (fullness < 1)
      return this.report('fullness', { code: 'notAFullness', params: { text: excerpt(entry.text) } }) ?? 0;
    const step =
      (unitOfAmounts(this.row, 'width') ?? this.context.unit) === 'in' ? stepsPerUnit('in') / 8 : stepsPerUnit('mm');
    return Math.ceil(Math.round(width * (fullness - 1)) / step) * step;
  }

  private readSizes(line: OrderLine, isFullWidth: boolean): void {
    const pair = this.row.entries.find(({ role }) => role === 'size');
    if (pair) {
      line.width = pair.text;
      return this.report('size', {
        code: pair.text ? 'notASizePair' : 'missing',
        params: { text: excerpt(pair.text) },
      });
    }
    const added = this.row.entries.filter(({ role, text }) => isAllowance(role) && text !== '');
    const amounts = added.map((entry) => (saysNothing(entry.text) ? 0 : this.amount(entry)));
    BOTH_SIDES.forEach((side, at) => {
      if (side === 'width' && isFullWidth) return void (line.width = FULL_WIDTH);
      const size = this.side(side);
      line[side] = size === undefined ? this.asWritten(side) : asCell(size, this.context.unit);
      const times = added.map(({ role }) => ALLOWANCES[role as keyof typeof ALLOWANCES][at]);
      const gathered = side === 'width' ? this.gathered(size ?? 0) : 0;
      const allowance = amounts.reduce((sum, amount, index) => sum + amount * times[index], gathered);
      if (gathered > 0 || times.some(Boolean))
        line.allowance = { ...line.allowance, [side]: asCell(allowance, this.context.unit) };
    });
  }

  /** What is done already is counted in ordered pieces, or in widths where the list has no quantity. */
  private readQuantity(line: OrderLine, widths: number): void {
    const [entry] = entriesAs(this.row, 'quantity');
    const ordered = entry ? this.count(entry, 1) : 1;
    if (ordered === undefined) return void (line.quantity = String(entry.stored ?? entry.text));
    const times = this.said('times').reduce(
      (product, each) => product * (timesIn(each.text) ?? this.count(each, 1) ?? 1),
      widths,
    );
    const [doneEntry] = entriesAs(this.row, 'done').filter(({ text }) => /^\d/.test(text));
    const done = (doneEntry && this.count({ ...doneEntry, text: doneEntry.text.replace(/ ?(\/|of).*/, '') }, 0)) ?? 0;
    const left = Math.max(0, entry ? (ordered - done) * times : times - done);
    line.quantity = Math.ceil(left);
    const params = { piece: labelOf(this.row), done, left: line.quantity };
    if (done > 0) this.notes.push({ code: left > 0 ? 'partlyDone' : 'notCutDone', line: line.line, params });
    if (left < line.quantity)
      this.notes.push({ code: 'widthsRounded', line: line.line, params: { widths: left, left: line.quantity } });
  }

  private readDirection(line: OrderLine): void {
    const [rotate] = entriesAs(this.row, 'rotate');
    if (rotate) line.rotate = this.valueOf(rotate, parseYesNo(rotate.text)) ?? rotate.text;
    // Anything but a no forbids turning, so a grain column may name directions.
    if (entriesAs(this.row, 'fixed').some(({ text }) => answerIn(text) ?? !saysFree(text))) line.rotate = false;
    for (const { text } of entriesAs(this.row, 'turned').filter(
      (entry) => !saysFree(entry.text) && entry.text !== '-',
    )) {
      const direction = directionOf(text);
      const isTurned = answerIn(text) ?? (direction && direction === 'across');
      if (isTurned === undefined) this.report('turned', { code: 'notYesOrNo', params: { text: excerpt(text) } });
      if (isTurned) line.turned = true;
      line.rotate = false;
    }
  }

  private readLabels(line: OrderLine): void {
    const names = entriesAs(this.row, 'name').map(({ text }) => text);
    const labels = {
      id: entriesAs(this.row, 'id')[0]?.text,
      name: names.length > 1 ? [...new Set(names)].join(' · ').slice(0, LIMITS.nameCharacters) : names[0],
      order: entriesAs(this.row, 'order')[0]?.text,
      material: this.row.material,
    };
    for (const [key, text] of Object.entries(labels)) if (text) Object.assign(line, { [key]: asLabel(text) });
  }

  /** Its quantity is 0 where all of it is done already. */
  read(): OrderLine {
    const line: OrderLine = { line: this.row.line, width: '', length: '', quantity: 1 };
    const [unit] = entriesAs(this.row, 'unit');
    if (unit && !unitNamed(plainText(unit.text)))
      this.report('unit', { code: 'notAChoice', params: { text: excerpt(unit.text), choices: 'mm, cm, m, in' } });
    const [counted] = this.said('widths');
    const widths = counted && this.factor(counted);
    const hasOnlyWidths = !this.row.entries.some(({ role }) => role === 'width' || role === 'size');
    if (hasOnlyWidths && !counted) this.report('widths', { code: 'missing' });
    this.readSizes(
      line,
      Boolean(widths) || hasOnlyWidths || entriesAs(this.row, 'width').some(({ text }) => saysFullWidth(text)),
    );
    this.readQuantity(line, widths || 1);
    const [extra] = entriesAs(this.row, 'extra').filter(({ text }) => text !== '-');
    if (extra) line.extra = this.count(extra, 0) ?? String(extra.stored ?? extra.text);
    const [repeat] = this.said('repeat').filter(({ text }) => !NO_REPEAT.test(text));
    const designRepeat = repeat && this.amount(repeat);
    if (designRepeat) line.designRepeat = asCell(designRepeat, this.context.unit);
    const [overlap] = this.said('overlap');
    if (overlap) line.panelOverlap = asCell(this.amount(overlap), this.context.unit);
    this.readDirection(line);
    this.readLabels(line);
    return line;
  }
}
