// A size may be spread over several columns: feet and inches, or whole inches and a fraction.
import { plainText } from '../../../src-shared/parse/number.ts';
import { sideNamed, SIDES } from '../words/headings.ts';
import { BOTH_SIDES } from './compare-sizes.ts';
import type { Mapping } from './mapping.ts';
import { saidIn, type TableColumn } from './table-column.ts';

const INCHES_IN_A_FOOT = 12;

export function holdsFractions(column: TableColumn): boolean {
  const isFraction = (cell: string): boolean => /^\d+ ?\/ ?(2|4|8|16|32|64) ?"?$/.test(plainText(cell));
  const said = saidIn(column).filter((cell) => cell !== '0');
  return said.length > 0 && said.every(isFraction);
}

export function holdsOddInches(column: TableColumn): boolean {
  const isUnderAFoot = (cell: string): boolean => !(parseFloat(cell) >= INCHES_IN_A_FOOT) || cell.includes('/');
  return column.heading.unit === 'in' && saidIn(column).every(isUnderAFoot);
}

function continues(column: TableColumn, whole: TableColumn): boolean {
  const { words, meaning, topic, stage } = column.heading;
  if (stage && stage !== whole.heading.stage) return false;
  if (topic === 'part' || /^1 ?\/ ?(8|16|32)\b/.test(column.header)) return true;
  if (words.length > 0 && !SIDES.includes(meaning)) return false;
  if (whole.heading.unit === 'ft' && holdsOddInches(column)) return true;
  return holdsFractions(column) && !whole.values.some((cell) => /[/.,]/.test(cell));
}

/** Takes the parts out of the running, and gives each with the column of its whole. A named one may stand anywhere. */
export function setPartsAside(mapping: Mapping): Map<TableColumn, TableColumn> {
  const wholeOf = new Map<TableColumn, TableColumn>();
  const wholes = mapping.all.filter(
    ({ heading: { meaning, resembles, topic, unit } }) =>
      topic !== 'part' && (SIDES.includes(meaning ?? resembles) || unit === 'ft'),
  );
  for (const column of mapping.all) {
    const side = sideNamed(column.heading.words);
    const before = mapping.all[column.index - 1];
    const distance = ({ index }: TableColumn): number => Math.abs(index + 0.5 - column.index);
    const candidates = wholes
      .filter((whole) => whole !== column && !wholeOf.has(whole))
      .filter((whole) => (side ? sideNamed(whole.heading.words) === side : whole === (wholeOf.get(before) ?? before)));
    const whole = candidates.sort((a, b) => distance(a) - distance(b)).find((each) => continues(column, each));
    if (!whole) continue;
    wholeOf.set(column, whole);
    mapping.assign('ignore', column);
  }
  return wholeOf;
}

/** A part follows its whole, once that is chosen. */
export function joinParts(mapping: Mapping, wholeOf: ReadonlyMap<TableColumn, TableColumn>): void {
  for (const [part, whole] of wholeOf) {
    const side = BOTH_SIDES.find((each) => mapping.holding(each) === whole);
    if (side) mapping.assign(`${side}-part`, part);
  }
}
