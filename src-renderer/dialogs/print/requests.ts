import type { CallInput } from '../../../src-shared/api/index.ts';
import { locale, t } from '../../language/translate.ts';
import { ask } from '../../stores/back-end.ts';
import { useSettings } from '../../stores/settings.ts';
import { useNotices } from '../../ui/notices.ts';
import type { ChosenPlan } from './plan-to-deliver.ts';

type Request = CallInput<'document.save'>;
export type Wanted = Pick<Request, 'kind' | 'prices' | 'labelMode' | 'packSize' | 'labelled' | 'skipLabels'>;

/** The back end takes the paper and the layout from the settings, so a change to them must have reached it first. */
export async function requestFor<Options extends Wanted>(
  { planId, displayUnit }: ChosenPlan,
  options: Options,
): Promise<Options & Omit<Request, 'kind'>> {
  await useSettings().whenSaved();
  return { ...options, planId, displayUnit, language: locale.value };
}

/** False if it failed or was cancelled. */
export async function saveDocument(chosen: ChosenPlan, wanted: Wanted): Promise<boolean> {
  const name = (await ask('document.save', await requestFor(chosen, wanted)))?.name;
  if (name) useNotices().tell(t('common.savedAs', { name }));
  return Boolean(name);
}
