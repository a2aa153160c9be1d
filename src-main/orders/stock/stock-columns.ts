// What each column of a stock table holds.
import type { Problem } from '../../../src-shared/model/problem.ts';
import { excerpt } from '../../../src-shared/parse/size.ts';
import type { StockColumn } from '../../../src-shared/parse/stock-reading.ts';
import { isNumeric, kindOf } from '../cells/cell-kinds.ts';
import type { Row } from '../cells/table.ts';
import { namesUnit } from '../columns/judge-heading.ts';
import { answersIn, nameOf, saidIn, splits, type TableColumn } from '../columns/table-column.ts';
import { readHeading, type Heading } from '../words/headings.ts';
import { stockKindOf } from '../words/status-words.ts';
import { ACROSS } from '../words/topics.ts';
import { vocabulary, type Vocabulary } from '../words/vocabulary.ts';

/** The first that has a word in a header is its column. Each also knows its field's name in a job. */
const NAMED: [StockColumn, Vocabulary][] = [
  ['price-step', vocabulary('step, sold in, increment, passo, paso, schritt*, stap')],
  ['price-per', vocabulary('^(price )?(per|basis|base)$, ^price unit$, ^(preco|precio) por$, preiseinheit')],
  ['currency', vocabulary('currency, moeda, moneda, devise, wahrung, valuta')],
  [
    'price',
    vocabulary('^(unit |cost |purchase )?(price|cost), preco, custo, precio, prix, preis, meterpreis, prezzo, prijs'),
  ],
  [
    'edge-trim',
    vocabulary(
      'edge, edges, side trim, selvedge, selvage, ourela, orillo, lisiere, webkante, randbeschnitt, cimosa, zelfkant',
    ),
  ],
  ['lead-trim', vocabulary('lead trim, leader, start trim, apara inicial, anfangsbeschnitt')],
  ['grammage', vocabulary('grammage, gsm, g m2?, gramatura, gramaje, grammatur, grammatura, gramgewicht')],
  ['part-lengths', vocabulary('part lengths, part rolls')],
  ['full-length', vocabulary('full length, (full|new) roll( length)?')],
  ['offcut', vocabulary('off ?cuts?, remnants?, retalho, retal, retazo, chute, reststuck, scampolo')],
  [
    'skip',
    vocabulary(
      'reserved, allocated, used up, damaged, reservad[oa], reservee?, reserviert, riservat[oa], gereserveerd',
    ),
  ],
];
const ON_HAND = vocabulary(
  'remaining, left, on hand, available, balance, restante?, saldo, disponi*, rest, bestand, giacenza, voorraad',
);
const ROLL_NUMBER = vocabulary(
  '(roll|bolt|stock|rolo|rollo|bobina|rouleau|rolle|rotolo|rol)( (id|no|nr|number))?, rollennummer, rolnummer',
);
const IN_STOCK = vocabulary(
  'available, in stock, ok, active, open, new, full, part, opened, disponi*, verfugbar, beschikbaar',
);

function roleOf({ words, meaning, topic, resembles, unit }: Heading): StockColumn | undefined {
  const named = NAMED.find(([, known]) => known.isIn(words))?.[0];
  if (named) return named;
  if (topic === 'repeat') return ACROSS.isIn(words) ? 'ignore' : 'design-repeat';
  if (meaning === 'width' || topic === 'rollWidth') return 'width';
  if (meaning === 'length' || meaning === 'l' || resembles === 'length' || (unit && words.length === 0))
    return 'length';
  if (unit && (ON_HAND.isIn(words) || resembles === 'quantity')) return 'length';
  if (meaning === 'id' || ROLL_NUMBER.is(words)) return 'id';
  if (meaning === 'size' || meaning === 'quantity') return meaning;
  if (meaning === 'fixed') return 'grain';
  if (meaning === 'units') return 'unit';
  return topic === 'material' || topic === 'colour' ? 'material' : undefined;
}

/** How many of the row's cells name a column, if they include the width; and otherwise 0. */
export function stockHeaderStrength({ cells }: Row): number {
  const roles = cells.map((cell) => roleOf(readHeading(cell)));
  const hasWidth = roles.includes('width') || roles.includes('size');
  // A cell that was not divided at its separator has several headers in it.
  return hasWidth && !cells.some((cell) => isNumeric(kindOf(cell)) || /\w[;\t|]\w|,.*,/.test(cell))
    ? roles.filter(Boolean).length
    : 0;
}

export const isOnHand = (words: readonly string[]): boolean => IN_STOCK.is(words);

function judge(column: TableColumn): { role: StockColumn; isSure: boolean } {
  const { heading, kind } = column;
  const said = saidIn(column);
  const role = roleOf(heading);
  if (role === 'material' && (answersIn(column) ?? (isNumeric(kind) && namesUnit(column))))
    return { role: 'ignore', isSure: true };
  if (role) return { role, isSure: true };
  if (kind === 'blank') return { role: 'ignore', isSure: true };
  if (
    said.length > 0 &&
    said.some((cell) => stockKindOf(cell) === 'offcut') &&
    heading.meaning !== 'name' &&
    heading.meaning !== 'remark'
  )
    return { role: 'offcut', isSure: said.every(stockKindOf) };
  if (isNumeric(kind) && ON_HAND.isIn(heading.words)) return { role: 'length', isSure: false };
  if (heading.topic === 'status')
    return { role: 'status', isSure: said.every((cell) => isOnHand(readHeading(cell).words)) };
  const isKnown = heading.meaning ?? ['money', 'harmless', 'usage', 'variety'].find((topic) => topic === heading.topic);
  return { role: 'ignore', isSure: Boolean(isKnown) || !(answersIn(column) ?? (isNumeric(kind) && namesUnit(column))) };
}

export function mapStockColumns(all: readonly TableColumn[]): { columns: StockColumn[]; questions: Problem[] } {
  const verdicts = all.map(judge);
  const columns = verdicts.map(({ role }) => role);
  const questions: Problem[] = [];
  const ask = (code: Problem['code'], params: Problem['params']): number =>
    questions.push({ code, params: { ...params, choice: 'columns' } });

  // What is left on a roll comes before what it once held.
  const lengths = all.filter(({ index, kind }) => columns[index] === 'length' && kind !== 'blank');
  const onHand = lengths.find(({ heading }) => ON_HAND.isIn(heading.words));
  for (const column of all) {
    const { index } = column;
    const rival =
      columns[index] === 'length' && onHand
        ? onHand
        : all.find((other) => columns[other.index] === columns[index] && other.kind !== 'blank');
    if (rival && rival !== column && !['ignore', 'material', 'skip'].includes(columns[index])) {
      if (columns[index] !== 'id' && column.kind !== 'blank')
        ask('twoColumns', { first: nameOf(rival), second: nameOf(column) });
      columns[index] = 'ignore';
    } else if (!verdicts[index].isSure) ask('maybeOfStock', { header: nameOf(column) });
  }
  for (const column of all.filter(({ heading, index }) => heading.topic === 'variety' && columns[index] === 'ignore')) {
    if (
      !splits(
        column,
        all.filter(({ index }) => columns[index] === 'material'),
      )
    )
      continue;
    columns[column.index] = 'material';
    ask('maybeMaterial', { header: nameOf(column), role: 'material', hint: 'proposedRole' });
  }
  // A name is the material where no column says so, and otherwise the roll's own.
  const named = all.find(
    ({ heading, index, kind }) => heading.meaning === 'name' && columns[index] === 'ignore' && kind !== 'blank',
  );
  const hasMaterial = all.some(({ heading, index }) => columns[index] === 'material' && heading.topic === 'material');
  if (named && !hasMaterial) {
    columns[named.index] = 'material';
    ask('maybeMaterial', { header: nameOf(named), role: 'material', hint: 'proposedRole' });
  } else if (named && !columns.includes('id') && new Set(named.cells).size === named.cells.length)
    columns[named.index] = 'id';
  if (!columns.includes('width') && !columns.includes('size'))
    ask('noWidthHeader', { headers: excerpt(all.map(({ header }) => header).join(', ')) });
  return { columns, questions };
}
