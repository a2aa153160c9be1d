import { cutListOf, mayTurn, obstacleTo, usableWidth, wayOf } from '../model/cut-list.ts';
import { fromExact } from '../model/exact.ts';
import type { Job } from '../model/job.ts';
import type { Problem } from '../model/problem.ts';
import { fromMeasure, shownUnit, toMeasure } from '../model/units.ts';

/** Says why the cut list has no way for a line. Nothing is judged that depends on a size which is NaN. */
export function misfits(job: Job, lineOf: (index: number) => number): Problem[] {
  const list = cutListOf(job);
  const unit = shownUnit(job);
  const shown = (size: number): number => fromMeasure(toMeasure(size, job.unit), unit);
  if (usableWidth(list) <= 0) {
    const params = { trim: shown(job.roll.edgeTrim), width: shown(job.roll.width), unit };
    return [{ code: 'noUsableWidth', field: 'roll.edgeTrim', params }];
  }
  return list.lines.flatMap(({ piece, ways }, index): Problem[] => {
    if (ways.length > 0 || Number.isNaN(usableWidth(list) + piece.width + piece.length)) return [];
    const { obstacle, limit } = obstacleTo(wayOf(list, index, false), list)!;
    const turned = obstacleTo(wayOf(list, index, true), list);
    const field = obstacle === 'tooWide' ? 'width' : 'length';
    const params = { piece: piece.name ?? piece.id, size: shown(piece[field]), limit: shown(fromExact(limit)), unit };
    if (!turned) Object.assign(params, { hint: job.roll.grain ? 'grainForbidsTurning' : 'turningWouldFit' });
    else if (mayTurn(job, piece))
      Object.assign(params, { hint: `${turned.obstacle}Turned`, turnedLimit: shown(fromExact(turned.limit)) });
    return [{ code: obstacle, line: lineOf(index), field, params }];
  });
}
