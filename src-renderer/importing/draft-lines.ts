import type { TableReading } from '../../src-shared/order-reading.ts';
import { toMeasure } from '../../src-shared/units.ts';
import { readSize, type Cell } from '../order/cells.ts';
import { placeOf } from '../order/check-draft.ts';
import type { DraftLine } from '../order/draft.ts';

/** A cell that could not be read goes to the grid as it was written, to be mended there. */
export function draftLines({ lines, problems, choices: { unit = 'mm' } }: TableReading): DraftLine[] {
  const unread = new Set(problems.map(placeOf));
  const size = (cell: number | string, line: number, field: string): Cell => {
    if (typeof cell === 'number') return toMeasure(cell, unit);
    return unread.has(placeOf({ line, field })) ? cell : readSize(cell, unit, '.');
  };
  return lines.map(({ line, id, name = '', width, length, quantity, rotate = false, extra, order = '' }) => ({
    name,
    width: size(width, line, 'width'),
    length: size(length, line, 'length'),
    quantity,
    rotate,
    extra: extra || '',
    order,
    ...(id !== undefined && { id }),
  }));
}
