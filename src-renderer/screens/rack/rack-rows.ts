import type { RackItem, SavedRoll } from '../../../src-shared/api/index.ts';

export type RackRow = SavedRoll | RackItem;
export type RackKind = 'roll' | 'part' | 'offcut';

export function isItem(row: RackRow): row is RackItem {
  return 'length' in row;
}

export function kindOf(row: RackRow): RackKind {
  return isItem(row) ? (row.offcut ? 'offcut' : 'part') : 'roll';
}
