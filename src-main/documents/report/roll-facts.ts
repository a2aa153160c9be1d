import { rollProof } from '../../../src-shared/model/plan.ts';
import { mainRoll } from '../../../src-shared/model/materials.ts';
import type { NumberedRolls, Report } from './report.ts';

/** `2`, or `2–5` for rolls that are cut alike. */
export function rollNumbers({ first, last }: NumberedRolls): string {
  return first === last ? `${first}` : `${first}–${last}`;
}

/** `part roll (12 m)` */
export function kindOfRoll({ job, t, format }: Report, { part }: NumberedRolls): string {
  const [kind, length] =
    part === undefined
      ? [t('rolls.new'), mainRoll(job).fullLength]
      : [t('rolls.part'), mainRoll(job).partLengths?.[part]];
  return length === undefined ? kind : `${kind} (${format.rollLength(length)})`;
}

export function runsOnRoll({ t }: Report, { runs }: NumberedRolls): string {
  return runs
    .map(({ level, repeat }) => t('doc.run', { pattern: level + 1, levels: t('common.levels', { count: repeat }) }))
    .join('; ');
}

/** How many new rolls the plan needs, and exactly what is proved about that. Nothing where the roll has no end. */
export function rollVerdict({ job, t, format, share, rollFault }: Report): string | undefined {
  if (!share) return rollFault;
  const proof = {
    anyPlan: t('rolls.anyPlan'),
    theseLevels: t('rolls.theseLevels', { bound: format.count(share.anyPlanBound) }),
    none: t('rolls.none', { bound: format.count(share.newRollsBound) }),
  }[rollProof(share)];
  const sentences =
    share.newRolls === 0 ? [t('rolls.noNewRoll')] : [t('rolls.newRolls', { count: share.newRolls }), proof];
  const used = new Set(share.rolls.map((roll) => roll.part));
  const unused = (mainRoll(job).partLengths ?? []).filter((_, part) => !used.has(part));
  if (unused.length)
    sentences.push(t('doc.partRollsUnused', { lengths: unused.map((part) => format.rollLength(part)).join('; ') }));
  return sentences.join(' ');
}
