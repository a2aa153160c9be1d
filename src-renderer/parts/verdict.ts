import { gapPercent, type Plan } from '../../src-shared/model/plan.ts';
import type { Formatter } from '../../src-shared/text/format.ts';
import { t } from '../language/translate.ts';

/** What is proved about a plan's length, in the shop's words. */
export function verdict(plan: Plan, format: Formatter): string {
  if (plan.status === 'optimal') return t('plan.shortest');
  const length = format.rollLength(plan.length - plan.lowerBound, 'up');
  return t('plan.atMostAbove', { length, percent: format.percent(gapPercent(plan), 'up') });
}
