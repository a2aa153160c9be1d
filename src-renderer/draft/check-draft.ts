import type { Job } from '../../src-shared/model/job.ts';
import { LIMITS } from '../../src-shared/model/limits.ts';
import type { Problem, Result } from '../../src-shared/model/problem.ts';
import { toMeasure } from '../../src-shared/model/units.ts';
import { parseJob } from '../../src-shared/parse/job.ts';
import { refuseAmbiguous } from '../../src-shared/parse/size.ts';
import { doubtfulDigits, sizeInput, type Cell } from './cells.ts';
import { BLANK_LINE, blankDraft, isBlankLine, type Draft, type DraftLine } from './draft.ts';

/** Names a cell of the grid, or a field beside it. */
export function placeOf({ line, field }: Pick<Problem, 'line' | 'field'>): string {
  return `${line ?? ''}:${field ?? ''}`;
}

/** Each line's own id where it has one, and otherwise its number, changed as little as keeps them all apart. */
function uniqueIds(lines: readonly DraftLine[], numbers: readonly number[]): string[] {
  const taken = new Set<string>();
  const owned = lines.map(({ id }) => (id === undefined || taken.has(id) ? undefined : (taken.add(id), id)));
  let spare = lines.length;
  return owned.map((own, index) => {
    if (own !== undefined) return own;
    let id = String(numbers[index]);
    while (taken.has(id)) id = String(++spare);
    taken.add(id);
    return id;
  });
}

/** The draft's job, or everything that is wrong with it, at most one problem a place. Lines are the grid's. */
export function checkDraft({ details, unit, roll, machine, lines: rows }: Draft): Result<Job> {
  const doubts: Problem[] = [];
  const number = (cell: Cell, field: string, line?: number): Cell => {
    const digits = typeof cell === 'string' && cell !== '' && doubtfulDigits(cell);
    const doubt = digits && refuseAmbiguous(digits);
    if (doubt && !doubt.ok) doubts.push({ ...doubt.problems[0], field, line });
    return cell;
  };
  const size = (cell: Cell, field: string, line?: number): Cell => sizeInput(number(cell, field, line), unit);

  const lineNumbers = rows.flatMap((row, index) => (isBlankLine(row) ? [] : [index + 1]));
  const lines = lineNumbers.map((line) => rows[line - 1]);
  const ids = uniqueIds(lines, lineNumbers);
  const input = {
    ...details,
    unit,
    roll: {
      material: roll.material,
      width: size(roll.width, 'roll.width'),
      edgeTrim: size(roll.edgeTrim, 'roll.edgeTrim'),
      leadTrim: size(roll.leadTrim, 'roll.leadTrim'),
      price: { amount: number(roll.price, 'roll.price.amount'), per: roll.pricePer, currency: roll.currency },
      grain: roll.grain || undefined,
      fullLength: size(roll.fullLength, 'roll.fullLength'),
      partLengths: roll.partLengths.map((length) => size(length, 'roll.partLengths')),
    },
    kerf: size(machine.kerf, 'kerf'),
    machine: {
      name: machine.name,
      maxPiecesPerLevel: number(machine.maxPiecesPerLevel, 'machine.maxPiecesPerLevel'),
      maxLevelLength: size(machine.maxLevelLength, 'machine.maxLevelLength'),
      exactLevels: machine.exactLevels || undefined,
    },
    pieces: lines.map((line, index) => ({
      id: ids[index],
      name: line.name,
      width: size(line.width, 'width', lineNumbers[index]),
      length: size(line.length, 'length', lineNumbers[index]),
      quantity: number(line.quantity, 'quantity', lineNumbers[index]),
      rotate: line.rotate,
      extra: number(line.extra, 'extra', lineNumbers[index]),
      order: line.order,
    })),
  };

  const parsed = parseJob(input, { lines: lineNumbers });
  if (doubts.length === 0) return parsed;
  const doubted = new Set(doubts.map(placeOf));
  const others = parsed.ok ? [] : parsed.problems.filter((problem) => !doubted.has(placeOf(problem)));
  return { ok: false, problems: [...doubts, ...others].sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
}

/** The order and the machine, on a roll so wide that every piece fits. */
export function checkOnAnyRoll(draft: Draft): Result<Job> {
  return checkDraft({ ...draft, roll: { ...blankDraft(draft.unit).roll, width: toMeasure(LIMITS.sizeMetres, 'm') } });
}

/** Checks a roll or a machine by itself, as part of a job with one speck of a piece. */
export function checkAlone(unit: Draft['unit'], part: Pick<Draft, 'roll'> | Pick<Draft, 'machine'>): Result<Job> {
  const blank = blankDraft(unit);
  const speck = toMeasure(0.001, unit);
  const lines = [{ ...BLANK_LINE, width: speck, length: speck }];
  return checkDraft({ ...blank, roll: { ...blank.roll, width: speck }, lines, ...part });
}
