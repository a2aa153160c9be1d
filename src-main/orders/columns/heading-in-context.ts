// Some headers mean one thing over numbers and another over words, or beside other headers.
import { plainText } from '../../../src-shared/parse/number.ts';
import { unitNamed } from '../../../src-shared/parse/size.ts';
import { isNumeric } from '../cells/cell-kinds.ts';
import { sideNamed, SIDES, type Heading, type Meaning } from '../words/headings.ts';
import { MATERIAL_LABEL, materialWords } from '../words/material-words.ts';
import { PIECE, statusOf, stockKindOf } from '../words/status-words.ts';
import { timesIn } from '../words/times-words.ts';
import { ROLL_WIDTH } from '../words/topics.ts';
import { wordsOf } from '../words/vocabulary.ts';
import { namesUnit } from './judge-heading.ts';
import { holdsFractions, holdsOddInches } from './size-parts.ts';
import type { TableColumn } from './table-column.ts';

/** Headers that stand over line numbers, but sometimes over quantities. */
const NUMBER_HEADER = /^(no?|nr|num|number|n[uú]mero|total)\.?$/;
/** No curtain has more widths, and few pieces are narrower in any unit. */
const MOST_WIDTHS = 24;

type Rule = (column: TableColumn, others: readonly TableColumn[]) => Partial<Heading> | undefined;

const UNKNOWN = {};
const has = (columns: readonly TableColumn[], meaning: Meaning): boolean =>
  columns.some(({ heading }) => heading.meaning === meaning);

function numbersTheLines({ cells }: TableColumn): boolean {
  const numbers = cells.map(Number);
  return numbers.length === 1 ? numbers[0] === 1 : numbers.every((number, at) => at === 0 || number > numbers[at - 1]);
}

const ofCounts: Rule = (column, others) => {
  const {
    heading: { meaning, topic, resembles, rank },
    kind,
    values,
  } = column;
  const header = plainText(column.header);
  if (meaning === 'units' && kind === 'whole') return { meaning: 'quantity', rank: 1 };
  if (meaning === 'units' && !values.some((cell) => unitNamed(plainText(cell))))
    return values.some((cell) => timesIn(cell) === 2) ? UNKNOWN : { meaning: 'other' };
  if (meaning === 'quantity' && rank > 0 && kind === 'text') return { meaning: 'name', rank: 2 };
  if (has(others, 'quantity')) return header === 'amount' ? { meaning: 'other' } : undefined;
  if (resembles === 'quantity' && (topic === 'done' || topic === 'remaining')) return { meaning: 'quantity' };
  if (NUMBER_HEADER.test(header) && kind === 'whole' && !numbersTheLines(column)) return UNKNOWN;
  // Spanish for name, and French for number.
  return header === 'nombre' && kind === 'whole' ? { meaning: 'quantity', rank: 1 } : undefined;
};

const ofExtra: Rule = (column) => {
  const { words, meaning, topic, resembles } = column.heading;
  if (meaning === 'extra' && (namesUnit(column) || column.kind === 'size')) return { topic: 'allowance' };
  if (meaning === 'extra' && column.kind === 'text') return { meaning: 'remark' };
  return words.includes('extra') && !meaning && !topic && resembles !== 'quantity' ? { topic: 'allowance' } : undefined;
};

const ofWidths: Rule = ({ heading: { meaning, words, topic, unit }, values }, others) => {
  if (meaning === 'width' && ROLL_WIDTH.is(words) && has(others, 'width')) return { topic: 'rollWidth' };
  // `Film width` beside `Film height` may be a piece's, and no roll's.
  const hasLength = others.some(
    ({ heading }) =>
      sideNamed(heading.words) === 'length' &&
      heading.words.some((word) => words.includes(word) && MATERIAL_LABEL.is([word])),
  );
  if (topic === 'rollWidth' && hasLength) return { topic: 'material', resembles: 'width' };
  if (
    meaning !== 'width' ||
    !words.includes('widths') ||
    unit ||
    others.some(({ heading }) => heading.words.join() === 'lengths')
  )
    return undefined;
  return values.some((cell) => parseFloat(cell) > MOST_WIDTHS || /[a-z"]$/i.test(cell))
    ? undefined
    : { topic: 'widths' };
};

const ofSizes: Rule = ({ heading, header, kind, index }, others) => {
  const { meaning, words, stage, topic, unit } = heading;
  if (stage && words.length === 1 && (kind === 'pair' || kind === 'paper')) return { meaning: 'size', stage };
  if (
    kind === 'paper' &&
    topic === 'material' &&
    !others.some((other) => sideNamed(other.heading.words) ?? other.kind === 'pair')
  )
    return { meaning: 'size' };
  // Together, A and B are only the names of two sides, and not altura and Breite.
  if (/^[ab]$/i.test(header) && others.some((other) => /^[ab]$/i.test(other.header))) return UNKNOWN;
  const next = others.find((other) => other.index === index + 1);
  const isBeforeInches =
    next?.heading.words.length === 0 && isNumeric(next.kind) && holdsOddInches(next) && !holdsFractions(next);
  return SIDES.includes(meaning) && !unit && isBeforeInches ? { ...heading, unit: 'ft' } : undefined;
};

const ofMaterials: Rule = ({ heading: { words, topic }, kind, values }) => {
  if (kind !== 'text') return undefined;
  const isOfRows = (cell: string): boolean => Boolean(statusOf(cell) ?? stockKindOf(cell)) || PIECE.is(wordsOf(cell));
  if (words.join() === 'stock' && !values.some(isOfRows)) return { topic: 'material' };
  if (topic === 'usage' && MATERIAL_LABEL.isIn(words) && !values.some((cell) => /^\d/.test(cell)))
    return { topic: 'material' };
  // A finish is gloss or matt, or else eyelets and hems.
  return words.join() === 'finish' && !values.some((cell) => materialWords(cell).length)
    ? { meaning: 'remark' }
    : undefined;
};

export function headingInContext(column: TableColumn, all: readonly TableColumn[]): Heading {
  const others = all.filter((other) => other !== column);
  const { words, unit } = column.heading;
  for (const rule of [ofCounts, ofExtra, ofWidths, ofSizes, ofMaterials]) {
    const changed = rule(column, others);
    if (changed) return { words, unit, rank: 0, ...changed };
  }
  return column.heading;
}
