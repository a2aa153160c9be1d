import type { RollUse } from '../../src-shared/model/plan.ts';
import { mainRoll } from '../../src-shared/model/materials.ts';
import { t } from '../language/translate.ts';
import { usePlan } from '../stores/plan.ts';

/** `part roll (12 m)`, for a roll of the plan on the desk. */
export function kindOfRoll({ part }: RollUse): string {
  const { shown, format } = usePlan();
  const { fullLength, partLengths = [] } = mainRoll(shown!.job);
  const [kind, length] = part === undefined ? [t('rolls.new'), fullLength] : [t('rolls.part'), partLengths[part]];
  return length === undefined ? kind : `${kind} (${format.rollLength(length)})`;
}
