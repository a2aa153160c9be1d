import type { Job, Piece, Unit } from './job.ts';
import type { Problem } from './problem.ts';
import { fromMeasure } from './units.ts';

/** Why a piece cannot be cut, if it cannot. The sizes of the job and the piece are measures. */
export function misfit(job: Job, piece: Piece, unit: Unit): Problem | undefined {
  const usable = job.roll.width - 2 * job.roll.edgeTrim;
  const table = job.machine.maxLevelLength ?? Infinity;
  const fitsTurned = piece.length <= usable && piece.width <= table;
  const mayTurn = piece.rotate && !job.roll.grain;
  if ((piece.width <= usable && piece.length <= table) || (mayTurn && fitsTurned)) return undefined;

  const tooWide = piece.width > usable;
  const params: Problem['params'] = {
    piece: piece.name ?? piece.id,
    size: fromMeasure(tooWide ? piece.width : piece.length, unit),
    limit: fromMeasure(tooWide ? usable : table, unit),
    unit,
  };
  if (fitsTurned) params.hint = job.roll.grain ? 'grainForbidsTurning' : 'turningWouldFit';
  else if (mayTurn && piece.length > usable)
    Object.assign(params, { hint: 'tooWideTurned', turnedLimit: fromMeasure(usable, unit) });
  else if (mayTurn) Object.assign(params, { hint: 'tooLongTurned', turnedLimit: fromMeasure(table, unit) });
  return tooWide ? { code: 'tooWide', field: 'width', params } : { code: 'tooLong', field: 'length', params };
}
