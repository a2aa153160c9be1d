import { computed, reactive } from 'vue';
import type { LabelMode } from '../../../src-shared/layout/document-options.ts';
import { countLabels, MAX_LABELS, type LabelChoice } from '../../../src-shared/layout/labels.ts';
import { layoutPatterns } from '../../../src-shared/layout/pattern.ts';
import { numbers, t } from '../../language/translate.ts';
import type { ChosenPlan } from './plan-to-deliver.ts';

type Mode = Exclude<LabelMode, 'auto'>;

/** The labels as the operator has set them so far. */
export interface LabelForm {
  mode: Mode;
  /** As typed. */
  packSize: string;
  leavesOutLabelled: boolean;
  skip: number;
  readonly modes: { value: Mode; label: string }[];
  readonly labelledPieces: number;
  readonly count: number;
  readonly packError: string;
  /** Undefined while there is nothing to print. */
  readonly wanted: (LabelChoice & { skipLabels: number }) | undefined;
}

const REAM = 500;

export function useLabelForm({ job, plan, labelled = {} }: ChosenPlan): LabelForm {
  const patterns = layoutPatterns(job, plan);
  const known = computed(() => (form.leavesOutLabelled ? { labelled: { ...labelled } } : {}));
  const packSize = computed(() => (/^\s*\d{1,9}\s*$/.test(form.packSize) ? Number(form.packSize) : 0));
  const choice = computed(() => ({ ...known.value, labelMode: form.mode, packSize: packSize.value || undefined }));
  const counted = computed(() => countLabels(patterns, choice.value));

  const form: LabelForm = reactive({
    mode: countLabels(patterns).mode,
    packSize: String(REAM),
    leavesOutLabelled: true,
    skip: 0,
    labelledPieces: Object.values(labelled).reduce((total, count) => total + count, 0),
    modes: computed(() => [
      ...(['piece', 'stack'] as const).flatMap((value) => {
        if (countLabels(patterns, { labelMode: value }).mode !== value) return [];
        const { count } = countLabels(patterns, { ...known.value, labelMode: value });
        return { value, label: `${t(`print.${value}Labels`)} (${numbers.value.count(count)})` };
      }),
      { value: 'pack' as const, label: t('print.packLabels') },
    ]),
    count: computed(() => counted.value.count),
    packError: computed(() => {
      if (form.mode !== 'pack') return '';
      if (!packSize.value) return t('print.packInvalid');
      return counted.value.mode === 'pack' ? '' : t('print.packTooSmall', { count: MAX_LABELS });
    }),
    wanted: computed(() => (form.packError || !form.count ? undefined : { ...choice.value, skipLabels: form.skip })),
  });
  return form;
}
