// The rolls that a plan opens, in the shop's words.
import type { AnyRoll } from '../model/materials.ts';
import { rollProof, type RollShare } from '../model/plan.ts';
import type { OpenedRoll, RollEnds } from '../model/solution.ts';
import type { Words } from './verdict.ts';

/** `2`, or `2–5` for rolls that are cut alike. */
export function rollNumbers({ number, repeat }: OpenedRoll): string {
  return repeat === 1 ? `${number}` : `${number}–${number + repeat - 1}`;
}

/** What to fetch: `new roll (50 m)`, `part roll (12 m)` or `offcut R17 (1.3 m)`. */
export function kindOfRoll(roll: AnyRoll, { part, length }: OpenedRoll, { t, format }: Words): string {
  const isNew = roll.fullLength !== undefined || (roll.partLengths ?? []).length > 0;
  const kind = roll.offcut ? 'offcut' : part !== undefined ? 'part' : isNew ? 'new' : 'roll';
  // An entry without an id has its number for one, which helps only to tell it from others of its kind.
  const id = roll.offcut || roll.length !== undefined ? roll.id : undefined;
  return [t(`rolls.${kind}`), id, length !== undefined && `(${format.rollLength(length)})`].filter(Boolean).join(' ');
}

/** `4 m back to the rack`, or nothing where the roll has no end. */
export function describeEnd({ left, end }: OpenedRoll, { t, format }: Words): string {
  if (left === undefined) return '';
  return end ? t(`rolls.${end}`, { length: format.rollLength(left, 'down') }) : t('rolls.usedUp');
}

/** `30 m opened: 18 m cut, 12 m back to the rack` */
export function describeEnds({ opened, kept, scrap }: RollEnds, cut: number, { t, format }: Words): string {
  const parts = [
    t('rolls.cut', { length: format.rollLength(cut) }),
    kept > 0 && t('rolls.keep', { length: format.rollLength(kept, 'down') }),
    scrap > 0 && t('rolls.scrap', { length: format.rollLength(scrap, 'down') }),
  ];
  return t('rolls.opened', { length: format.rollLength(opened), parts: parts.filter(Boolean).join(', ') });
}

/** How many new rolls one source needs, and exactly what is proved about that. */
export function describeNewRolls(share: RollShare, { t, format }: Words): string {
  if (share.newRolls === 0) return t('rolls.noNewRoll');
  const proof = rollProof(share);
  const bound = format.count(proof === 'none' ? share.newRollsBound : share.anyPlanBound);
  return `${t('rolls.newRolls', { count: share.newRolls })} ${t(`rolls.${proof}`, { bound })}`;
}
