// Decides what each column holds. One that shows a sign of changing what is cut is understood or asked about.
import { plainText } from '../../../src-shared/parse/number.ts';
import { excerpt, unitNamed } from '../../../src-shared/parse/size.ts';
import { isNumeric, type CellKind } from '../cells/cell-kinds.ts';
import type { Heading, Meaning } from '../words/headings.ts';
import { MATERIAL_LABEL, materialWords } from '../words/material-words.ts';
import { timesIn } from '../words/times-words.ts';
import { ROLL_WIDTH, type Topic } from '../words/topics.ts';
import {
  askAboutSecondSize,
  judgeCells,
  judgeTellingWords,
  namesAreMaterials,
  numbersTheLines,
} from './judge-cells.ts';
import { judgeHeading, namesUnit } from './judge-heading.ts';
import { mapSizes } from './map-sizes.ts';
import { hasBothSizes, Mapping, proposing } from './mapping.ts';
import { answersIn, hasGaps, saidIn, type TableColumn } from './table-column.ts';

/** Headers that stand over line numbers, but sometimes over quantities. */
const NUMBER_HEADER = /^(no?|nr|num|number|n[uú]mero|total)\.?$/;
const COUNTING_HEADER = /^(no|n|nr|num|number|numero|total) (of|off|de|di|req\w*|needed)\b/;
/** No curtain has more widths, and few pieces are narrower in any unit. */
const MOST_WIDTHS = 24;
/** Under these, a number that is close to a size may be a size all the same, as in `Bleed size` or `Total width`. */
const MAY_BE_SIZES: (Topic | undefined)[] = ['allowance', 'harmless', 'material', 'done'];
const MAY_COUNT: (Topic | undefined)[] = [undefined, 'include', 'remaining', 'times', 'strips'];

function countsWidths(column: TableColumn, all: readonly TableColumn[]): boolean {
  const isCount = (cell: string): boolean =>
    /^\d+([.,][05]0?| ?½| 1\/2)?$/.test(cell) && parseFloat(cell) <= MOST_WIDTHS;
  const isPlural = all.some(({ heading }) => heading.words.join() === 'lengths');
  return !column.heading.unit && !isPlural && saidIn(column).every(isCount);
}

/** Some headers mean one thing over numbers and another over words. */
function inLightOfCells(column: TableColumn, all: readonly TableColumn[]): Heading {
  const { heading, kind, values } = column;
  const { meaning, words, topic, stage } = heading;
  const as = (changes: Partial<Heading>): Heading => ({ words, unit: heading.unit, rank: 0, ...changes });
  const others = all.filter((other) => other !== column);
  const hasOther = (wanted: Meaning): boolean => others.some((other) => other.heading.meaning === wanted);
  const header = plainText(column.header);

  if (meaning === 'units' && kind === 'whole') return as({ meaning: 'quantity', rank: 1 });
  if (meaning === 'units' && !values.some((cell) => unitNamed(plainText(cell))))
    return values.some((cell) => timesIn(cell) === 2) ? as({}) : as({ meaning: 'other' });
  if (meaning === 'extra' && (namesUnit(column) || kind === 'size')) return as({ topic: 'allowance' });
  if (meaning === 'extra' && kind === 'text') return as({ meaning: 'remark' });
  if (words.includes('extra') && !meaning && !topic && !heading.resembles?.startsWith('q'))
    return as({ topic: 'allowance' });
  if (meaning === 'quantity' && heading.rank > 0 && kind === 'text') return as({ meaning: 'name', rank: 2 });
  if (heading.resembles === 'quantity' && (topic === 'done' || topic === 'remaining') && !hasOther('quantity'))
    return as({ meaning: 'quantity' });
  if (meaning === 'width' && words.includes('widths') && countsWidths(column, all)) return as({ topic: 'widths' });
  if (meaning === 'width' && ROLL_WIDTH.is(words) && hasOther('width')) return as({ topic: 'rollWidth' });
  if (stage && words.length === 1 && (kind === 'pair' || kind === 'paper')) return as({ meaning: 'size', stage });
  if (words.join() === 'stock' && kind === 'text' && values.some((cell) => materialWords(cell).length))
    return as({ topic: 'material' });
  if (NUMBER_HEADER.test(header) && kind === 'whole' && !numbersTheLines(column) && !hasOther('quantity'))
    return as({});
  // Together, A and B are only the names of two sides, and not altura and Breite.
  if (/^[ab]$/.test(header) && others.some((other) => /^[ab]$/i.test(other.header))) return as({});
  // Spanish for name, and French for number.
  if (header === 'nombre' && kind === 'whole' && !others.some((other) => /^(cant|ctd|q)/i.test(other.header)))
    return as({ meaning: 'quantity', rank: 1 });
  return heading;
}

/** A room or a window is the name, or a part of it where the names alone do not tell the pieces apart. */
function mapNames(mapping: Mapping): void {
  const [name] = mapping.ranked('name');
  mapping.assign('name', name);
  const areApart = name && !hasGaps(name) && new Set(name.cells).size === name.cells.length;
  if (!areApart) for (const place of mapping.ranked('place')) if (place.kind !== 'blank') mapping.assign('name', place);
}

/** `Fabric` comes before `Fabric code`, which then counts only where it tells two of one name apart. */
function mapMaterial(mapping: Mapping): void {
  const isMaterial = (column: TableColumn): boolean =>
    column.heading.topic === 'material' &&
    saidIn(column).length > 0 &&
    !(answersIn(column) && column.kind !== 'whole') &&
    !(isNumeric(column.kind) && (namesUnit(column) || column.kind !== 'whole'));
  const isPlain = ({ heading }: TableColumn): boolean =>
    heading.words.every(
      (word) =>
        MATERIAL_LABEL.is([word]) ||
        /^(name|type|main|face|stock|nome|tipo|nom|de|do|di|code|no|nr|ref|id)$/.test(word),
    );
  const candidates = mapping.open(isMaterial).sort((a, b) => a.heading.words.length - b.heading.words.length);
  const plain = candidates.find(isPlain);
  if (plain) return mapping.assign('material', plain);
  const name = mapping.holding('name');
  if (candidates.length > 0 || !name || !namesAreMaterials(name)) return;
  mapping.decide(name, { role: 'material', doubt: 'maybeMaterial' });
  for (const place of mapping.ranked('place')) mapping.assign('name', place);
}

function mapCounts(mapping: Mapping): void {
  const quantity = mapping.best('quantity');
  const [left] = mapping.open(
    ({ heading, kind }) => (heading.topic === 'remaining' || heading.words.join(' ') === 'to cut') && kind === 'whole',
  );
  const isLess = (cell: string, row: number): boolean => Number(cell) <= Number(quantity?.cells[row]);
  if (left && quantity && String(left.cells) !== String(quantity.cells) && left.cells.every(isLess)) {
    mapping.assign('quantity', left);
    for (const column of [
      quantity,
      ...mapping.open(({ heading }) => heading.topic === 'done' || heading.words.join() === 'cut'),
    ])
      mapping.assign('ignore', column);
    mapping.ask('maybeRemaining', [left, quantity], proposing('quantity', left));
  } else mapping.assign('quantity', quantity);

  const extra = mapping.best('extra');
  // More pieces over than were ordered is more likely a length.
  const isLength = extra?.cells.some((cell, row) => Number(cell) > Math.max(5, 2 * Number(quantity?.cells[row] || 1)));
  if (extra && isLength && /^extras?$/.test(extra.heading.words.join()))
    mapping.decide(extra, { role: 'add-both', doubt: 'maybeAllowance' });
  else mapping.assign('extra', extra);
}

function unexplained(mapping: Mapping, kinds: CellKind[]): TableColumn[] {
  const isUnknown = ({ meaning, topic, words }: Heading): boolean =>
    !meaning && (MAY_COUNT.includes(topic) || COUNTING_HEADER.test(words.join(' ')));
  return mapping.open(({ heading, kind }) => isUnknown(heading) && kinds.includes(kind));
}

function resembling(mapping: Mapping, ...meanings: Meaning[]): TableColumn | undefined {
  const columns = mapping.open(({ heading, kind }) => meanings.includes(heading.resembles!) && isNumeric(kind));
  return (
    columns.find(({ heading }) => !heading.topic) ??
    columns.find(({ heading }) => MAY_BE_SIZES.slice(1).includes(heading.topic))
  );
}

function proposeSizes(mapping: Mapping): void {
  const [pair] = [
    ...unexplained(mapping, ['pair']),
    ...mapping.open(({ kind, heading }) => kind === 'paper' && heading.resembles === 'size'),
  ];
  if (pair) {
    for (const side of ['width', 'length'] as const) mapping.assign('ignore', mapping.holding(side));
    return mapping.assign('size', pair);
  }
  // A quilter's strips are as long as the fabric is wide, so their width lies along the roll.
  const [strips] = mapping.open(({ heading, kind }) => heading.topic === 'strips' && kind === 'whole');
  const width = mapping.holding('width') ?? resembling(mapping, 'width');
  const isOnlySize =
    !mapping.holding('length') &&
    unexplained(mapping, ['whole', 'size']).every((each) => each === strips || each === width);
  if (width && isOnlySize && (mapping.holding('widths') ?? strips)) {
    mapping.assign('length', width);
    return mapping.assign('widths', mapping.holding('widths') ?? strips);
  }
  // Of three numbers, the first is the quantity if the last cannot be one.
  const numbers = unexplained(mapping, ['whole', 'size']);
  const quantityFirst = numbers.length === 3 && numbers[0].kind === 'whole' && numbers[2].kind === 'size';
  if (quantityFirst && !mapping.holding('quantity')) mapping.assign('quantity', numbers[0]);
  if (!mapping.holding('width')) mapping.assign('width', resembling(mapping, 'width'));
  if (!mapping.holding('length')) mapping.assign('length', resembling(mapping, 'length', 'height'));
  for (const side of ['width', 'length'] as const)
    if (!mapping.holding(side) && !hasBothSizes(mapping.roles))
      mapping.assign(side, unexplained(mapping, ['whole', 'size'])[0]);
}

function proposeLayout(mapping: Mapping): void {
  const headers = mapping.all.map(({ header }) => header).filter(Boolean);
  const missing = mapping.holding('width') ? 'noLengthHeader' : 'noWidthHeader';
  const filled = mapping.all.filter(({ kind }) => kind !== 'blank');
  proposeSizes(mapping);
  mapping.ask(headers.length ? missing : 'noHeader', filled, { headers: excerpt(headers.join(', ')) });
  if (!mapping.holding('name')) mapping.assign('name', unexplained(mapping, ['text', 'paper'])[0]);
  // The x of `500 x 300` is not a tick.
  const tick = unexplained(mapping, ['yesNo']).find(
    ({ index, header }) => !header && !isNumeric(mapping.all[index + 1]?.kind),
  );
  if (!mapping.holding('rotate')) mapping.assign('rotate', tick);
}

function proposeQuantity(mapping: Mapping, isAsked: boolean): void {
  const column = resembling(mapping, 'quantity') ?? unexplained(mapping, ['whole']).find((each) => !namesUnit(each));
  if (column && !namesUnit(column))
    mapping.decide(column, { role: 'quantity', doubt: isAsked ? 'maybeQuantity' : undefined });
}

function mayBeSecondSize({ heading: { meaning, resembles, topic }, kind }: TableColumn): boolean {
  const isOfSize = /^(width|length|height|l|size)$/.test(meaning ?? resembles ?? '');
  return (
    isNumeric(kind) && (topic ? MAY_BE_SIZES.includes(topic) && (isOfSize || kind === 'pair') : isOfSize || !meaning)
  );
}

export function mapColumns(columns: readonly TableColumn[]): Mapping {
  const mapping = new Mapping(columns.map((column) => ({ ...column, heading: inLightOfCells(column, columns) })));
  mapSizes(mapping);
  mapCounts(mapping);
  mapping.assign('rotate', mapping.best('rotate'));
  mapping.assign('unit', mapping.best('units'));
  for (const label of ['id', 'order'] as const) mapping.assign(label, mapping.ranked(label)[0]);
  mapNames(mapping);
  mapMaterial(mapping);

  const isUnderstood = hasBothSizes(mapping.roles);
  if (!isUnderstood) proposeLayout(mapping);
  for (const column of mapping.open(mayBeSecondSize)) askAboutSecondSize(column, mapping);
  if (!mapping.holding('quantity') && !mapping.holding('widths')) proposeQuantity(mapping, isUnderstood);
  for (const column of mapping.open()) {
    const { meaning } = column.heading;
    if (column.kind === 'blank') mapping.assign(meaning === 'fixed' ? meaning : 'ignore', column);
    else {
      const byHeading = judgeHeading(column, mapping);
      const isPassedOver = meaning !== 'remark' && (!byHeading || (byHeading.role === 'ignore' && !byHeading.doubt));
      const telling = isPassedOver ? judgeTellingWords(column) : undefined;
      mapping.decide(column, telling ?? byHeading ?? judgeCells(column, mapping));
    }
  }
  return mapping;
}
