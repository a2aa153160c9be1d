import { longestRoll } from './fit.ts';
import type { Job, Piece, Unit } from './job.ts';
import type { Problem } from './problem.ts';
import { fromMeasure } from './units.ts';

/** Why a piece cannot be cut, if it cannot. The sizes of the job and the piece are measures. */
export function misfit(job: Job, piece: Piece, unit: Unit): Problem | undefined {
  const usable = job.roll.width - 2 * job.roll.edgeTrim;
  const table = job.machine.maxLevelLength ?? Infinity;
  const room = Math.max(0, longestRoll(job) - job.roll.leadTrim - job.kerf);
  // A size that could not be read is NaN, and then the roll's length is not judged.
  const isRollShorter = room < table;
  const longest = isRollShorter ? room : table;
  const fitsTurned = piece.length <= usable && piece.width <= longest;
  const mayTurn = piece.rotate && !job.roll.grain;
  if ((piece.width <= usable && piece.length <= longest) || (mayTurn && fitsTurned)) return undefined;

  const tooWide = piece.width > usable;
  const params: Problem['params'] = {
    piece: piece.name ?? piece.id,
    size: fromMeasure(tooWide ? piece.width : piece.length, unit),
    limit: fromMeasure(tooWide ? usable : longest, unit),
    unit,
  };
  if (fitsTurned) params.hint = job.roll.grain ? 'grainForbidsTurning' : 'turningWouldFit';
  else if (mayTurn && piece.length > usable)
    Object.assign(params, { hint: 'tooWideTurned', turnedLimit: fromMeasure(usable, unit) });
  else if (mayTurn)
    Object.assign(params, {
      hint: isRollShorter ? 'longerThanRollTurned' : 'tooLongTurned',
      turnedLimit: fromMeasure(longest, unit),
    });
  if (tooWide) return { code: 'tooWide', field: 'width', params };
  return { code: isRollShorter ? 'longerThanRoll' : 'tooLong', field: 'length', params };
}
