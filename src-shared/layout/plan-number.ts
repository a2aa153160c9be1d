import type { Job } from '../model/job.ts';
import { materialKey } from '../model/materials.ts';
import type { Plan } from '../model/plan.ts';
import { toMeasure } from '../model/units.ts';
import { layoutPatterns } from './pattern.ts';

/**
 * `4821-9307`: a digest of what is cut, from what and in what order. Names, prices, units and proofs play no part.
 * Numbers are on paper in shops, so what goes into them must not change.
 */
export function planNumber(job: Job, plan: Pick<Plan, 'levels'>): string {
  const measures = (...sizes: (number | undefined)[]): number[] => sizes.map((size) => toMeasure(size ?? 0, job.unit));
  const cut = layoutPatterns(job, plan).map(({ list, roll, length, repeat, groups }) => [
    [materialKey(list.material), roll.id, repeat],
    measures(job.kerf, length, roll.width, roll.leadTrim, roll.length, roll.fullLength, ...(roll.partLengths ?? [])),
    groups.map(({ line, rotated, abreast, inLine, x, across, along }) => [
      [line.id, rotated, abreast, inLine],
      measures(x, across, along),
    ]),
  ]);
  const text = JSON.stringify(cut);
  // FNV-1a.
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  const digits = String(10_000_000 + ((hash >>> 0) % 90_000_000));
  return `${digits.slice(0, 4)}-${digits.slice(4)}`;
}
