// Finds the columns that give a piece's sizes: the cut size before any other, and with its inches or its fraction.
import { plainText } from '../../../src-shared/parse/number.ts';
import { isNumeric } from '../cells/cell-kinds.ts';
import { sideNamed, SIDES, type Meaning } from '../words/headings.ts';
import { BOTH_SIDES, likenessTo, sizeColumn, type Side } from './compare-sizes.ts';
import type { Mapping } from './mapping.ts';
import { nameOf, saidIn, type TableColumn } from './table-column.ts';

const INCHES_IN_A_FOOT = 12;
const STAGE_RANKS = { cut: -10, finished: 10 };

const stageRank = (column?: TableColumn): number =>
  column?.kind === 'blank' ? 100 : column?.heading.stage ? STAGE_RANKS[column.heading.stage] : 0;
const sizeRank = (column: TableColumn): number => stageRank(column) + column.heading.rank;
const numberIn = (cell: string): number => parseFloat(cell.replace(',', '.'));

export function isCut(mapping: Mapping, side: Side): boolean {
  return sizeColumn(mapping, side)?.heading.stage === 'cut' || (side === 'width' && mapping.roles.includes('widths'));
}

export function holdsFractions(column: TableColumn): boolean {
  const isFraction = (cell: string): boolean => /^\d+ ?\/ ?(2|4|8|16|32|64) ?"?$/.test(plainText(cell));
  const said = saidIn(column).filter((cell) => cell !== '0');
  return said.length > 0 && said.every(isFraction);
}

/** Whether the column holds the rest of the size that stands to its left. */
function continues(column: TableColumn, whole: TableColumn, previous: TableColumn): boolean {
  const { words, unit, topic } = column.heading;
  const side = sideNamed(words);
  if (side && side !== sideNamed(whole.heading.words)) return false;
  const isOnlyOfSize = words.length === 0 || SIDES.includes(column.heading.meaning);
  if (topic === 'part' || /^1 ?\/ ?(8|16|32)\b/.test(column.header)) return true;
  if (isOnlyOfSize && holdsFractions(column) && !previous.values.some((cell) => /[/.,]/.test(cell))) return true;
  const isUnderAFoot = saidIn(column).every((cell) => numberIn(cell) < INCHES_IN_A_FOOT || cell.includes('/'));
  return isOnlyOfSize && previous.heading.unit === 'ft' && unit === 'in' && isUnderAFoot;
}

/** Takes each side's inches and fractions out of the running, and returns them by the column that they belong to. */
function setPartsAside(mapping: Mapping): Map<TableColumn, TableColumn[]> {
  const parts = new Map<TableColumn, TableColumn[]>();
  const sides = mapping.all.filter(({ heading }) => SIDES.includes(heading.meaning ?? heading.resembles));
  let whole: TableColumn | undefined;
  for (const column of mapping.all) {
    const named = column.heading.topic === 'part' ? sideNamed(column.heading.words) : undefined;
    const owner = named ? [...parts.keys()].findLast(({ heading }) => sideNamed(heading.words) === named) : whole;
    if (owner && continues(column, owner, mapping.all[column.index - 1])) {
      parts.get(owner)!.push(column);
      mapping.assign('ignore', column);
    } else if ((whole = sides.includes(column) ? column : undefined)) parts.set(column, []);
  }
  return parts;
}

/** The other sizes of a side whose cut size is given, and a finished size under a larger one, say nothing more. */
function passOverLesserSizes(mapping: Mapping): void {
  for (const column of mapping.open(({ heading }) => !heading.topic || heading.topic === 'harmless')) {
    const { meaning, resembles, words, stage } = column.heading;
    const side = sideNamed(words);
    const sides = side ? [side] : (meaning ?? resembles) === 'size' ? BOTH_SIDES : [];
    const isLesser = (each: Side): boolean => {
      const likeness = likenessTo(mapping, column, each);
      if (isCut(mapping, each)) return stage !== 'cut' && (likeness !== 'far' || stage === 'finished');
      return stage === 'finished' && (likeness === 'smaller' || likeness === 'same');
    };
    if (sides.length > 0 && sides.every(isLesser)) mapping.assign('ignore', column);
  }
}

function chooseSides(mapping: Mapping): (TableColumn | undefined)[] {
  const [width, length, height, letter] = SIDES.map((side) => mapping.best(side as Meaning, sizeRank));
  const along = [length, letter, height].filter((column) => column !== undefined);
  const [bestAlong] = along.toSorted((a, b) => stageRank(a) - stageRank(b));
  if (width ?? mapping.open(({ heading }) => heading.topic === 'widths')[0]) return [width, bestAlong];
  if (length && letter) return [letter, length];
  if (!height || along.length < 2) return [undefined, bestAlong];
  const sides = [along[0], height];
  mapping.ask('noWidthColumn', sides, { first: nameOf(sides[0]), second: nameOf(sides[1]) });
  return sides;
}

/** A count of full widths stands for the width. Beside a width of the piece's own, it is asked about. */
function mapWidths(mapping: Mapping): void {
  const [counted] = mapping.open(({ heading, kind }) => heading.topic === 'widths' && isNumeric(kind));
  const hasWidth = Boolean(sizeColumn(mapping, 'width'));
  if (counted) return mapping.decide(counted, { role: 'widths', doubt: hasWidth ? 'maybeWidths' : undefined });
  const [strips] = mapping.open(({ heading, kind }) => heading.topic === 'strips' && kind === 'whole');
  if (strips && !hasWidth && mapping.holding('length'))
    mapping.decide(strips, { role: 'widths', doubt: 'maybeWidths' });
}

export function mapSizes(mapping: Mapping): void {
  const parts = setPartsAside(mapping);
  const sides = chooseSides(mapping);
  const [pair] = mapping.ranked('size', sizeRank);
  if (pair && (sides.includes(undefined) || sides.every((side) => stageRank(pair) < stageRank(side))))
    mapping.assign('size', mapping.best('size', sizeRank));
  else
    BOTH_SIDES.forEach((side, at) => {
      mapping.assign(side, sides[at]);
      for (const part of (sides[at] && parts.get(sides[at])) ?? []) mapping.assign(`${side}-part`, part);
    });
  mapWidths(mapping);
  passOverLesserSizes(mapping);
  // Where the whole number is only proposed later, its fraction must not be lost.
  for (const [whole, rest] of parts)
    if (!whole.heading.meaning && !sizeColumn(mapping, sideNamed(whole.heading.words) ?? 'width'))
      for (const part of rest) mapping.assign(`${sideNamed(whole.heading.words) ?? 'width'}-part`, part);
}
