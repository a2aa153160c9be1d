// From a table that was read to the cells of a draft.
import type { Fields } from '../../../src-shared/model/fields.ts';
import { PIECE_FIELDS, STOCK_FIELDS, type Unit } from '../../../src-shared/model/job.ts';
import { materialKey } from '../../../src-shared/model/materials.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import { toMeasure } from '../../../src-shared/model/units.ts';
import { jobInputOf } from '../../../src-shared/parse/order-job.ts';
import type { TableReading } from '../../../src-shared/parse/order-reading.ts';
import { saysFullWidth } from '../../../src-shared/parse/size.ts';
import { readSize } from '../../draft/cells.ts';
import { completed, mapValues, type Draft, type DraftEntry, type DraftLine } from '../../draft/draft.ts';
import { draftMaterials, withRoll } from '../../draft/materials.ts';

const CHECKED_IN_GRID = ['name', 'width', 'length', 'size', 'quantity', 'rotate', 'extra', 'order'];

const rowOf = ({ sheet, line }: Pick<Problem, 'sheet' | 'line'>): string => `${sheet} ${line}`;

/** The sizes that are named in `unread` stay as they were written. */
function asCells<Part>(fields: Fields, input: object, unit: Unit, unread: readonly string[] = []): Part {
  const cells = mapValues(fields, input, (value, { kind }, path) => {
    if (kind !== 'size' || value === undefined || unread.includes(path)) return value;
    return typeof value === 'number' ? toMeasure(value, unit) : readSize(value as string, unit, '.');
  });
  return completed(fields, cells);
}

/**
 * A cell that could not be read goes to the grid as it was written, to be mended there. A line with a fault that no
 * cell shows, such as cells out of line with the header, gets a `?` after its width, so that it cannot be cut unseen.
 */
export function draftLines(reading: TableReading): DraftLine[] {
  const { pieces, unit } = jobInputOf(reading);
  const problemsOn = new Map<string, Problem[]>(reading.lines.map((line) => [rowOf(line), []]));
  for (const problem of reading.problems) problemsOn.get(rowOf(problem))?.push(problem);
  return pieces.map((piece, index) => {
    const problems = problemsOn.get(rowOf(reading.lines[index]))!;
    const isSuspect = problems.some(
      ({ code, field = '' }) => code === 'struckCell' || !CHECKED_IN_GRID.includes(field),
    );
    const unread = problems
      .map(({ field = '' }) => field)
      .filter((field) => typeof Reflect.get(piece, field) === 'string');
    const cells = asCells<DraftLine>(PIECE_FIELDS, { ...piece, extra: piece.extra || undefined }, unit, unread);
    return {
      ...cells,
      width: isSuspect ? `${piece.width} ?` : cells.width,
      fullWidth: !isSuspect && saysFullWidth(piece.width),
      customerSays: piece.turned ? 'turned' : piece.rotate === false ? 'asWritten' : '',
    };
  });
}

/** The draft's rolls with the sizes of those that the file describes, and with its offcuts. */
export function withFileRolls(draft: Draft, reading: TableReading): Pick<Draft, 'roll' | 'stock'> {
  const { roll, stock = [], unit } = jobInputOf(reading);
  const entries = stock.map((entry) => asCells<DraftEntry>(STOCK_FIELDS, entry, unit));
  const imported = new Set(reading.lines.map(({ material }) => materialKey(material)));
  let rolls = { roll: draft.roll, stock: draft.stock };
  for (const material of draftMaterials(draft)) {
    const key = materialKey(material.name);
    const at = entries.findIndex((entry) => !entry.offcut && materialKey(entry.material) === key);
    const isImported = imported.has(key) || (imported.has('') && material.path === 'roll');
    const offered =
      at >= 0 ? entries.splice(at, 1)[0] : roll && isImported && asCells<DraftEntry>(STOCK_FIELDS, roll, unit);
    if (offered)
      rolls = withRoll(rolls, material, {
        ...material.roll,
        width: offered.width,
        fullLength: offered.fullLength || material.roll.fullLength,
      });
  }
  return { roll: rolls.roll, stock: [...rolls.stock, ...entries] };
}
