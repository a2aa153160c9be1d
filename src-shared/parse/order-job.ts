// The one way from a table that was read to a job, for every host.
import type { Job, Unit } from '../model/job.ts';
import { LIMITS } from '../model/limits.ts';
import { materialKey } from '../model/materials.ts';
import { byLine, type Problem, type Result } from '../model/problem.ts';
import { isRecord } from './fields.ts';
import { parseJob } from './job.ts';
import type { OfferedRoll, OrderLine, TableReading } from './order-reading.ts';
import { isBlank, parseSize, type NumberOptions } from './size.ts';

type Fields = Record<string, unknown>;
type RollInput = Pick<OfferedRoll, 'material' | 'width' | 'length'> & {
  id?: string;
  fullLength?: number | string;
  offcut?: boolean;
};

/** As `parseJob` takes it. */
export interface OrderInput {
  name?: string;
  unit: Unit;
  displayUnit?: Unit;
  roll?: RollInput;
  stock?: RollInput[];
  pieces: Omit<OrderLine, 'line' | 'sheet'>[];
  unusedColumns: string[];
}

/** The file's only roll is the job's. Several are its stock, as are offcuts. */
function rollsOf({ rolls, lines }: TableReading): Pick<OrderInput, 'roll' | 'stock'> {
  const whole = rolls.filter(({ offcuts }) => !offcuts);
  const materials = new Set(lines.map(({ material }) => materialKey(material)));
  const isForAll =
    whole.every(({ width }) => width === whole[0].width) && (whole.length === 1 || whole.length === materials.size);
  const main = isForAll ? whole[0] : whole.find(({ material }) => !material);
  const stock = rolls.flatMap(({ material, width, length, offcuts }, at): RollInput[] => {
    if (offcuts)
      return Array.from({ length: Math.min(offcuts, LIMITS.stockEntries + 1) }, () => ({
        material,
        width,
        length,
        offcut: true,
      }));
    return isForAll || rolls[at] === main ? [] : [{ material, width, fullLength: length }];
  });
  return { ...(main && { roll: { width: main.width, fullLength: main.length } }), ...(stock.length > 0 && { stock }) };
}

export function jobInputOf(reading: TableReading, name?: string): OrderInput {
  const { lines, choices, fileUnit, unusedColumns } = reading;
  const pieces = lines.map(
    (line) =>
      Object.fromEntries(Object.entries(line).filter(([key]) => key !== 'line' && key !== 'sheet')) as OrderLine,
  );
  return { name, unit: choices.unit ?? 'mm', displayUnit: fileUnit, ...rollsOf(reading), pieces, unusedColumns };
}

/** The job that a caller describes, with the order's pieces. What the caller gives goes before what the file offers. */
function withOrder(given: Fields, order: OrderInput, notes: Problem[]): Fields {
  const roll = isRecord(given.roll) ? given.roll : {};
  const [own, offered] = [roll.width, order.roll?.width].map((width) => parseSize(width, order.unit));
  const hasOwnRoll = !isBlank(roll.width) || given.stock !== undefined;
  if (order.roll && (!hasOwnRoll || (own.ok && offered.ok && own.value !== offered.value)))
    notes.push({
      code: hasOwnRoll ? 'fileRollUnused' : 'fileRollUsed',
      params: { width: sizeText(order.roll.width, order.unit) },
    });
  const { width, material, partLengths, ...shared } = roll;
  const stock = order.stock?.map((entry) => ({
    ...(!entry.offcut && shared),
    ...entry,
    fullLength: entry.fullLength ?? (entry.offcut ? undefined : shared.fullLength),
  }));
  if (stock && !given.stock) notes.push({ code: 'fileStockUsed', params: { count: stock.length } });
  const isServed = stock?.some(({ offcut }) => !offcut) && [order.roll, width, material, partLengths].every(isBlank);
  const merged = hasOwnRoll ? given.roll : isServed ? undefined : { ...order.roll, ...roll };
  return { ...order, ...given, roll: merged, stock: given.stock ?? stock };
}

function sizeText(size: number | string, unit: Unit): string {
  return typeof size === 'number' ? `${size} ${unit}` : size;
}

/** The reader's problems, and those of the job's that do not merely follow from them. */
function together(ofReader: readonly Problem[], ofJob: readonly Problem[]): Problem[] {
  const cellOf = ({ sheet, line, field = 'all' }: Problem): string =>
    `${sheet} ${line} ${field.replace(/^(width|length|unit).*$/, 'size')}`;
  const reported = new Set(ofReader.map(cellOf));
  const isNew = (problem: Problem): boolean =>
    !reported.has(cellOf(problem)) && !reported.has(cellOf({ ...problem, field: 'all' }));
  return [...ofReader, ...ofJob.filter(isNew)].sort(
    (a, b) => (a.sheet ?? '').localeCompare(b.sheet ?? '') || byLine(a, b),
  );
}

/**
 * The job of a table whose questions are settled. `given` has the job's other fields, in the reading's unit, and may
 * replace any of the order's own. `notes` tell what became of a roll that the file describes.
 */
export function parseOrder(
  reading: TableReading,
  given: Fields,
  options: NumberOptions = {},
): Result<Job> & { notes: Problem[] } {
  const notes: Problem[] = [];
  const { lines } = reading;
  // Lines of different sheets may have the same number.
  const isOfSheets = lines.some(({ sheet }) => sheet !== undefined);
  const parsed = parseJob(withOrder(given, jobInputOf(reading), notes), {
    ...options,
    lines: isOfSheets ? undefined : lines.map(({ line }) => line),
  });
  const inFile = (problem: Problem): Problem => {
    if (!isOfSheets || problem.line === undefined) return problem;
    const [{ line, sheet }, first] = [lines[problem.line - 1], lines[Number(problem.params?.firstLine) - 1]];
    return { ...problem, line, sheet, params: { ...problem.params, ...(first && { firstLine: first.line }) } };
  };
  const problems = together(reading.problems, parsed.ok ? [] : parsed.problems.map(inFile));
  return problems.length ? { ok: false, problems, notes } : { ...parsed, notes };
}

/** A number with two readings, an unclear encoding or a faulty mapping has no proposal that could be taken unseen. */
export function hasProposal({ code, params }: Problem): boolean {
  return (
    !['decimal', 'encoding', 'unit'].includes(String(params?.choice)) &&
    code !== 'columnTwice' &&
    code !== 'sizesNotMapped'
  );
}
