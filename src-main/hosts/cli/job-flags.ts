// Lays the flags over a job as it was read. `parseJob` then judges both at once.
import { isRecord } from '../../../src-shared/parse/fields.ts';
import { PRICE_BASES, STACKINGS, UNITS } from '../../../src-shared/model/job.ts';
import { LIMITS } from '../../../src-shared/model/limits.ts';
import { plainText } from '../../../src-shared/parse/number.ts';
import { COLUMNS, ROW_CHOICES, type ReadChoices, type RowChoice } from '../../../src-shared/parse/order-reading.ts';
import { isBlank, parseCount, splitUnit } from '../../../src-shared/parse/size.ts';
import { BadInput } from './bad-input.ts';
import type { Flags } from './commands.ts';
import {
  choiceFlag,
  choiceIn,
  sizesFlag,
  listFlag,
  NOT_NEGATIVE,
  numberFlag,
  numberIn,
  wholeBetween,
} from './flag-values.ts';

/** The flag that sets each field of a job. */
export const FLAG_OF_FIELD: Record<string, keyof Flags | undefined> = {
  name: 'name',
  kerf: 'kerf',
  'allowance.width': 'allowance',
  'allowance.length': 'allowance',
  panelOverlap: 'panel-overlap',
  equalPanels: 'equal-panels',
  'roll.width': 'roll-width',
  'roll.edgeTrim': 'edge-trim',
  'roll.leadTrim': 'lead-trim',
  'roll.grain': 'grain',
  'roll.material': 'material',
  'roll.fullLength': 'roll-length',
  'roll.partLengths': 'part-rolls',
  'roll.price.amount': 'price',
  'roll.price.step': 'price-step',
  'roll.grammage': 'grammage',
  'roll.designRepeat': 'design-repeat',
  'roll.price.per': 'price-per',
  'roll.price.currency': 'currency',
  'machine.maxPiecesPerLevel': 'max-pieces-per-level',
  'machine.maxLevelLength': 'max-level-length',
  'machine.trimKnivesCount': 'trim-knives-count',
  'machine.stacking': 'stacking',
  'machine.exactLevels': 'exact-levels',
};

/** The flag that answers each question about rows. */
export const FLAG_OF_CHOICE = {
  sheets: 'sheets',
  sections: 'sections',
  emptyMaterial: 'empty-material',
  hiddenRows: 'hidden-rows',
  stockRows: 'stock-rows',
  remarks: 'remarks',
} as const satisfies Record<RowChoice, keyof Flags>;

export function readChoices(flags: Flags): ReadChoices {
  const mark = flags.decimal?.replace(/^(\.|dot)$/, 'point').replace(/^,$/, 'comma');
  const ofRows = Object.entries(FLAG_OF_CHOICE).map(([choice, flag]) => [
    choice,
    choiceFlag(flags, flag, ROW_CHOICES[choice as RowChoice]),
  ]);
  return {
    ...(Object.fromEntries(ofRows) as ReadChoices),
    unit: choiceFlag(flags, 'unit', UNITS),
    decimal: mark === undefined ? undefined : choiceIn(mark, 'decimal', ['point', 'comma']) === 'point' ? '.' : ',',
    columns: listFlag(flags, 'map')?.map((word) => choiceIn(word || 'ignore', 'map', COLUMNS)),
    headerLine: numberFlag(flags, 'header-line', wholeBetween(0, 1_000_000)),
    sheet: flags.sheet,
    encoding: flags.encoding,
  };
}

/** A copy with the value at the path. What is not an object stays, for `parseJob` to report. */
function withField(target: unknown, [key, ...deeper]: string[], value: unknown): unknown {
  const fields = target ?? {};
  if (!isRecord(fields)) return target;
  return { ...fields, [key]: deeper.length ? withField(fields[key], deeper, value) : value };
}

/** The over-run that `--extra` allows on a line of this quantity. A share is rounded down. */
function overRun(typed: string): (quantity: unknown) => number {
  if (!typed.endsWith('%')) {
    const extra = numberIn(typed, 'extra', wholeBetween(0, LIMITS.pieces));
    return () => extra;
  }
  const thousandths = Math.round(1000 * numberIn(typed.slice(0, -1), 'extra', NOT_NEGATIVE));
  return (quantity) => {
    const count = parseCount(quantity ?? 1, 1);
    return count.ok ? Math.min(LIMITS.pieces, Math.floor((count.value * thousandths) / 100_000)) : 0;
  };
}

function withLineDefaults(pieces: unknown[], flags: Flags): unknown[] {
  const extraFor = flags.extra === undefined ? undefined : overRun(flags.extra.trim());
  return pieces.map((piece) => {
    if (!isRecord(piece)) return piece;
    const rotate = isBlank(piece.rotate) ? flags.rotate : piece.rotate;
    return { ...piece, rotate, extra: isBlank(piece.extra) ? extraFor?.(piece.quantity) : piece.extra };
  });
}

const SIZE_FLAGS = [
  'roll-width',
  'kerf',
  'edge-trim',
  'lead-trim',
  'roll-length',
  'max-level-length',
  'design-repeat',
  'panel-overlap',
  'price-step',
] as const;

/** The allowances on the width and on the length. A unit after the second holds for both. */
function allowances(typed: string): [string, string] {
  const [width, length = width, ...more] = typed.split(/[x×*]/i).map((side) => side.trim());
  if (!width || !length || more.length)
    throw new BadInput(`--allowance must be a width and a length, such as 30x150, not “${typed}”.`);
  const unit = splitUnit(plainText(width)).unit ? undefined : splitUnit(plainText(length)).unit;
  return [unit ? `${width} ${unit}` : width, length];
}

/** A job may be held in one unit and shown in another. Its user types sizes in the one shown. */
function inShownUnit(flags: Flags, shown: string): Flags {
  const withUnit = (size: string): string => (/[\d¼-¾⅐-⅞]$/.test(size.trim()) ? `${size} ${shown}` : size);
  const typed: Flags = { ...flags, unit: undefined };
  for (const flag of SIZE_FLAGS) typed[flag] &&= withUnit(typed[flag]);
  typed.allowance &&= allowances(typed.allowance).map(withUnit).join('x');
  typed['part-rolls'] &&= `${sizesFlag(flags, 'part-rolls')!.map(withUnit).join(';')};`;
  return typed;
}

export function withFlags(read: unknown, given: Flags): unknown {
  if (!isRecord(read)) return read;
  const shown = UNITS.find((unit) => unit === read.displayUnit && unit === (given.unit ?? unit));
  const flags = shown ? inShownUnit(given, shown) : given;
  const values = {
    ...flags,
    'part-rolls': sizesFlag(flags, 'part-rolls'),
    price: numberFlag(flags, 'price', NOT_NEGATIVE),
    'price-per': choiceFlag(flags, 'price-per', PRICE_BASES),
    grammage: numberFlag(flags, 'grammage', NOT_NEGATIVE),
    stacking: choiceFlag(flags, 'stacking', STACKINGS),
    allowance: undefined,
  };
  const job = { ...read };
  if (flags.allowance !== undefined) {
    const [width, length] = allowances(flags.allowance);
    job.allowance = { width, length };
  }
  if (flags.unit) Object.assign(job, { unit: flags.unit, displayUnit: undefined });
  if (Array.isArray(job.pieces) && (flags.rotate || flags.extra)) job.pieces = withLineDefaults(job.pieces, flags);
  return Object.entries(FLAG_OF_FIELD).reduce<unknown>(
    (changed, [field, flag]) =>
      values[flag!] === undefined ? changed : withField(changed, field.split('.'), values[flag!]),
    job,
  );
}
