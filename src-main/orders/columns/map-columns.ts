import type { Column } from '../../../src-shared/parse/order-reading.ts';
import { plainText } from '../../../src-shared/parse/number.ts';
import { excerpt, parseYesNo, unitNamed } from '../../../src-shared/parse/size.ts';
import type { Problem, ProblemCode } from '../../../src-shared/model/problem.ts';
import { columnKind, isNumeric, type CellKind } from '../cells/cell-kinds.ts';
import type { Heading, Meaning } from '../words/headings.ts';
import type { Row } from '../cells/table.ts';

export interface Mapping {
  columns: Column[];
  questions: Problem[];
}

export function hasBothSizes(columns: readonly Column[]): boolean {
  return columns.includes('size') || (columns.includes('width') && columns.includes('length'));
}

/** Headers that stand over line numbers, but sometimes over quantities. */
const NUMBER_HEADER = /^(no?|nr|num|number|n[uú]mero|total)\.?$/;

function numbersTheLines(sample: readonly Row[], index: number): boolean {
  const numbers = sample.map((row) => Number(row.cells[index]));
  return numbers.length === 1 ? numbers[0] === 1 : numbers.every((number, at) => at === 0 || number > numbers[at - 1]);
}

/** Decides what each column holds, from its header and a sample of the rows under it. */
class ColumnMapper {
  readonly columns: Column[];
  readonly questions: Problem[] = [];
  private readonly headers: readonly string[];
  private readonly headings: Heading[];
  private readonly kinds: CellKind[];

  constructor(headers: readonly string[], headings: readonly Heading[], sample: readonly Row[]) {
    this.headers = headers;
    this.columns = headers.map(() => 'ignore');
    this.kinds = headers.map((_, index) => columnKind(sample, index));
    this.headings = headings.map((heading, index) => this.inLightOfCells(heading, index, sample));
  }

  /** Some headers mean one thing over numbers and another over words. */
  private inLightOfCells(heading: Heading, index: number, sample: readonly Row[]): Heading {
    const kind = this.kinds[index];
    if (heading.meaning === 'units' && kind === 'whole') return { meaning: 'quantity', rank: 1 };
    if (heading.meaning === 'units' && !sample.some((row) => unitNamed(plainText(row.cells[index] ?? ''))))
      return { meaning: 'other', rank: 0 };
    if (heading.meaning === 'extra' && kind === 'text') return { meaning: 'other', rank: 0 };
    if (heading.meaning === 'quantity' && heading.rank > 0 && kind === 'text') return { meaning: 'name', rank: 2 };
    const isAnswer = ({ cells }: Row): boolean => !cells[index] || parseYesNo(cells[index]).ok;
    if (heading.meaning === 'fixed' && !sample.every(isAnswer)) return { meaning: 'maybeFixed', rank: 0 };
    const header = plainText(this.headers[index]);
    if (NUMBER_HEADER.test(header) && kind === 'whole' && !numbersTheLines(sample, index)) return { rank: 0 };
    // Together, A and B are only the names of two sides, and not altura and Breite.
    if (/^[ab]$/.test(header) && ['a', 'b'].every((letter) => this.headers.map(plainText).includes(letter)))
      return { rank: 0 };
    // Spanish for name, and French for number.
    const hasQuantity = this.headers.some((header) => /^(cant|ctd|q)/i.test(header));
    if (/^nombre$/i.test(this.headers[index]) && kind === 'whole' && !hasQuantity)
      return { meaning: 'quantity', rank: 1 };
    return heading;
  }

  private ask(code: ProblemCode, params: Problem['params'] = {}): void {
    this.questions.push({ code, params: { ...params, choice: 'columns' } });
  }

  private unmapped(test: (index: number) => boolean): number[] {
    return [...this.columns.keys()].filter((index) => this.columns[index] === 'ignore' && test(index));
  }

  /** The best column with this meaning. Two equally good ones are a question, unless they are only labels. */
  private find(meaning: Meaning): number | undefined {
    const rank = (index: number): number => this.headings[index].rank + (this.kinds[index] === 'blank' ? 10 : 0);
    const [best, next] = this.unmapped((index) => this.headings[index].meaning === meaning).sort(
      (a, b) => rank(a) - rank(b),
    );
    if (next !== undefined && rank(best) === rank(next) && !['name', 'order', 'id'].includes(meaning))
      this.ask('twoColumns', { first: excerpt(this.headers[best]), second: excerpt(this.headers[next]) });
    return best;
  }

  private assign(column: Column, index: number | undefined): void {
    if (index !== undefined) this.columns[index] = column;
  }

  private mapSizes(): void {
    const [width, length, height, letter] = (['width', 'length', 'height', 'l'] as const).map((side) =>
      this.find(side),
    );
    let sides = [width, length ?? letter ?? height];
    if (width === undefined && length !== undefined && letter !== undefined) sides = [letter, length];
    else if (width === undefined && height !== undefined && (length ?? letter) !== undefined) {
      sides = [length ?? letter, height];
      const [first, second] = sides.map((index) => excerpt(this.headers[index!]));
      this.ask('noWidthColumn', { first, second });
    }
    const size = sides.includes(undefined) ? this.find('size') : undefined;
    if (size !== undefined) return this.assign('size', size);
    this.assign('width', sides[0]);
    this.assign('length', sides[1]);
  }

  private unexplained(kinds: CellKind[]): number[] {
    return this.unmapped((index) => !this.headings[index].meaning && kinds.includes(this.kinds[index]));
  }

  private resembling(...meanings: Meaning[]): number | undefined {
    return this.unmapped(
      (index) => meanings.includes(this.headings[index].resembles!) && isNumeric(this.kinds[index]),
    )[0];
  }

  private proposeSizes(): void {
    const [pair] = this.unexplained(['pair']);
    if (pair !== undefined) {
      this.columns.forEach((column, index) => ['width', 'length'].includes(column) && this.assign('ignore', index));
      return this.assign('size', pair);
    }
    // Of three numbers, the first is the quantity if the last cannot be one.
    const numbers = this.unexplained(['whole', 'size']);
    const quantityFirst =
      numbers.length === 3 && this.kinds[numbers[0]] === 'whole' && this.kinds[numbers[2]] === 'size';
    if (quantityFirst && !this.columns.includes('quantity')) this.assign('quantity', numbers[0]);
    if (!this.columns.includes('width')) this.assign('width', this.resembling('width'));
    if (!this.columns.includes('length')) this.assign('length', this.resembling('length', 'height'));
    for (const side of ['width', 'length'] as const)
      if (!this.columns.includes(side)) this.assign(side, this.unexplained(['whole', 'size'])[0]);
  }

  private proposeQuantity(): number | undefined {
    const index = this.resembling('quantity') ?? this.unexplained(['whole'])[0];
    this.assign('quantity', index);
    return index;
  }

  /** No column that bears on turning is passed over unasked, since a turned piece cannot be turned back. */
  private mapTurning(): void {
    for (const [index, { meaning }] of this.headings.entries()) {
      if (meaning === 'fixed') this.assign('fixed', index);
      if ((meaning !== 'maybeFixed' && meaning !== 'maybeRotate') || this.kinds[index] === 'blank') continue;
      if (meaning === 'maybeFixed') this.assign('fixed', index);
      else if (!this.columns.includes('rotate')) this.assign('rotate', index);
      this.ask('maybeTurning', { header: excerpt(this.headers[index]) });
    }
  }

  map(hasHeader: boolean): void {
    this.mapSizes();
    for (const meaning of ['quantity', 'rotate', 'extra', 'name', 'id', 'order'] as const)
      this.assign(meaning, this.find(meaning));
    this.assign('unit', this.find('units'));
    this.mapTurning();

    const understood = hasBothSizes(this.columns);
    if (!understood) {
      const missing = this.columns.includes('width') ? 'noLengthHeader' : 'noWidthHeader';
      this.proposeSizes();
      this.ask(hasHeader ? missing : 'noHeader', { headers: excerpt(this.headers.filter(Boolean).join(', ')) });
      if (!this.columns.includes('name')) this.assign('name', this.unexplained(['text'])[0]);
      // The x of `500 x 300` is not a tick.
      const tick = this.unexplained(['yesNo']).find((index) => !isNumeric(this.kinds[index + 1]));
      if (!this.columns.includes('rotate')) this.assign('rotate', tick);
    }
    const quantity = this.columns.includes('quantity') ? undefined : this.proposeQuantity();
    if (understood && quantity !== undefined)
      this.ask('maybeQuantity', { header: excerpt(this.headers[quantity] || quantity + 1) });
  }
}

export function mapColumns(headers: readonly string[], headings: readonly Heading[], sample: readonly Row[]): Mapping {
  const mapper = new ColumnMapper(headers, headings, sample);
  mapper.map(headers.some(Boolean));
  return { columns: mapper.columns, questions: mapper.questions };
}

/** What makes a user's own mapping unusable. */
export function mappingFaults(columns: readonly Column[]): Problem[] {
  const used = columns.flatMap((column) =>
    column === 'size' ? ['width', 'length'] : column === 'ignore' || column === 'fixed' ? [] : [column],
  );
  const twice = used.find((column, index) => used.indexOf(column) !== index);
  if (twice) return [{ code: 'columnTwice', field: twice, params: { choice: 'columns' } }];
  return hasBothSizes(columns) ? [] : [{ code: 'sizesNotMapped', params: { choice: 'columns' } }];
}
