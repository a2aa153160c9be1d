// Finds the columns that give a piece's sizes: the cut size before any other.

import { isNumeric } from '../cells/cell-kinds.ts';
import { sideNamed, SIDES, type Meaning } from '../words/headings.ts';
import { BOTH_SIDES, likenessTo, sizeColumn, type Side } from './compare-sizes.ts';
import type { Mapping } from './mapping.ts';
import { nameOf, type TableColumn } from './table-column.ts';

const STAGE_RANKS = { cut: -10, finished: 10 };

const stageRank = (column?: TableColumn): number =>
  column?.kind === 'blank' ? 100 : column?.heading.stage ? STAGE_RANKS[column.heading.stage] : 0;
const sizeRank = (column: TableColumn): number => stageRank(column) + column.heading.rank;

export function isCut(mapping: Mapping, side: Side): boolean {
  return sizeColumn(mapping, side)?.heading.stage === 'cut' || (side === 'width' && mapping.roles.includes('widths'));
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
  const sides = chooseSides(mapping);
  const [pair] = mapping.ranked('size', sizeRank);
  if (pair && (sides.includes(undefined) || sides.every((side) => stageRank(pair) < stageRank(side))))
    mapping.assign('size', mapping.best('size', sizeRank));
  else BOTH_SIDES.forEach((side, at) => mapping.assign(side, sides[at]));
  mapWidths(mapping);
  passOverLesserSizes(mapping);
}
