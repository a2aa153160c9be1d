import { toMeasure } from '../../../src-shared/model/units.ts';
import type { TableReading } from '../../../src-shared/parse/order-reading.ts';
import { readSize, type Cell } from '../../draft/cells.ts';
import { placeOf } from '../../draft/check-draft.ts';
import { BLANK_LINE, type DraftLine } from '../../draft/draft.ts';

const CHECKED_IN_GRID = ['name', 'width', 'length', 'size', 'quantity', 'rotate', 'extra', 'order'];

/**
 * A cell that could not be read goes to the grid as it was written, to be mended there. A line with a fault that no
 * cell shows, such as cells out of line with the header, gets a `?` after its width, so that it cannot be cut unseen.
 */
export function draftLines({ lines, problems, choices: { unit = 'mm' } }: TableReading): DraftLine[] {
  const unread = new Set(problems.map(placeOf));
  const suspect = new Set(
    problems.filter(({ field = '' }) => !CHECKED_IN_GRID.includes(field)).map(({ line }) => line),
  );
  const size = (cell: number | string, line: number, field: string): Cell => {
    if (typeof cell === 'number') return toMeasure(cell, unit);
    return unread.has(placeOf({ line, field })) ? cell : readSize(cell, unit, '.');
  };
  return lines.map(({ line, id = '', name = '', width, length, quantity, rotate = false, extra, order = '' }) => ({
    ...BLANK_LINE,
    name,
    width: suspect.has(line) ? `${width} ?` : size(width, line, 'width'),
    length: size(length, line, 'length'),
    quantity,
    rotate,
    extra: extra || '',
    order,
    id,
  }));
}
