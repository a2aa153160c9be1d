// The order as it stands on the screen, mistakes included. A draft is never changed in place.
import type { Job, Machine, Piece, Roll, Unit } from '../../src-shared/model/job.ts';
import { toMeasure } from '../../src-shared/model/units.ts';
import type { Cell } from './cells.ts';

export interface DraftLine {
  name: string;
  width: Cell;
  length: Cell;
  quantity: Cell;
  /** Text where what was typed is neither yes nor no. */
  rotate: boolean | string;
  extra: Cell;
  order: string;
  /** From a file that names its lines. Otherwise a line is known by its number. */
  id?: string;
}

export interface DraftRoll {
  material: string;
  width: Cell;
  edgeTrim: Cell;
  leadTrim: Cell;
  price: Cell;
  pricePer: NonNullable<Roll['price']>['per'];
  currency: string;
  grain: boolean;
  fullLength: Cell;
  partLengths: Cell[];
}

export interface DraftMachine {
  name: string;
  kerf: Cell;
  maxPiecesPerLevel: Cell;
  maxLevelLength: Cell;
  exactLevels: boolean;
}

export interface JobDetails {
  name: string;
  customer: string;
  reference: string;
  notes: string;
}

export interface Draft {
  details: JobDetails;
  unit: Unit;
  roll: DraftRoll;
  machine: DraftMachine;
  lines: DraftLine[];
}

export const BLANK_LINE: DraftLine = {
  name: '',
  width: '',
  length: '',
  quantity: '',
  rotate: false,
  extra: '',
  order: '',
};

export function isBlankLine({ name, width, length, quantity, extra }: DraftLine): boolean {
  return name === '' && width === '' && length === '' && quantity === '' && extra === '';
}

/** No size and a size of zero both leave the cell empty. */
function sizeCell(size: number | undefined, unit: Unit): Cell {
  return size ? toMeasure(size, unit) : '';
}

export function draftRoll(roll: Roll, unit: Unit): DraftRoll {
  return {
    material: roll.material ?? '',
    width: sizeCell(roll.width, unit),
    edgeTrim: sizeCell(roll.edgeTrim, unit),
    leadTrim: sizeCell(roll.leadTrim, unit),
    price: roll.price?.amount ?? '',
    pricePer: roll.price?.per ?? (unit === 'in' ? 'yd' : 'm'),
    currency: roll.price?.currency ?? '',
    grain: roll.grain ?? false,
    fullLength: sizeCell(roll.fullLength, unit),
    partLengths: (roll.partLengths ?? []).map((length) => sizeCell(length, unit)),
  };
}

export function draftMachine({ machine, kerf, unit }: { machine: Machine; kerf: number; unit: Unit }): DraftMachine {
  return {
    name: machine.name ?? '',
    kerf: sizeCell(kerf, unit),
    maxPiecesPerLevel: machine.maxPiecesPerLevel ?? '',
    maxLevelLength: sizeCell(machine.maxLevelLength, unit),
    exactLevels: machine.exactLevels ?? false,
  };
}

function draftLine(piece: Piece, index: number, unit: Unit): DraftLine {
  return {
    name: piece.name ?? '',
    width: sizeCell(piece.width, unit),
    length: sizeCell(piece.length, unit),
    quantity: piece.quantity,
    rotate: piece.rotate,
    extra: piece.extra || '',
    order: piece.order ?? '',
    ...(piece.id !== String(index + 1) && { id: piece.id }),
  };
}

export function draftOfJob(job: Job): Draft {
  const { name = '', customer = '', reference = '', notes = '', unit } = job;
  return {
    details: { name, customer, reference, notes },
    unit: job.displayUnit ?? unit,
    roll: draftRoll(job.roll, unit),
    machine: draftMachine(job),
    lines: job.pieces.map((piece, index) => draftLine(piece, index, unit)),
  };
}

export function blankDraft(unit: Unit, currency = ''): Draft {
  const draft = draftOfJob({ unit, roll: { width: 0, edgeTrim: 0, leadTrim: 0 }, kerf: 0, machine: {}, pieces: [] });
  return { ...draft, roll: { ...draft.roll, currency } };
}

/** Equal for jobs that differ only in their details, the unit they are shown in, or the order of their lines. */
export function cuttingKey(job: Job): string {
  const { roll, machine, lines } = draftOfJob(job);
  const pieces = lines.map(({ name, width, length, quantity, rotate, extra, order }) =>
    [name, width, length, quantity, rotate, extra, order].join('\0'),
  );
  const pricePer = roll.price === '' ? '' : roll.pricePer;
  return JSON.stringify([{ ...roll, pricePer }, machine]) + pieces.sort().join('\n');
}

export function detailsKey({ name, customer, reference, notes }: Job): string {
  return JSON.stringify([name, customer, reference, notes]);
}

/** A copy with `change` made to every size that has been read. */
export function mapDraftSizes(draft: Draft, change: (measure: number) => Cell): Draft {
  const size = (cell: Cell): Cell => (typeof cell === 'number' ? change(cell) : cell);
  const { roll, machine } = draft;
  return {
    ...draft,
    roll: { ...roll, width: size(roll.width), edgeTrim: size(roll.edgeTrim), leadTrim: size(roll.leadTrim) },
    machine: { ...machine, kerf: size(machine.kerf), maxLevelLength: size(machine.maxLevelLength) },
    lines: draft.lines.map((line) => ({ ...line, width: size(line.width), length: size(line.length) })),
  };
}
