import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watchEffect } from 'vue';
import { DEFAULT_SETTINGS, type Settings } from '../../src-shared/api/index.ts';
import type { Job } from '../../src-shared/model/job.ts';
import { createFormatter, nearestLocale, type Formatter } from '../../src-shared/text/format.ts';
import { locale } from '../language/translate.ts';
import { ask, backEnd } from './back-end.ts';

export const useSettings = defineStore('settings', () => {
  const values = shallowRef(DEFAULT_SETTINGS);
  let saving: Promise<unknown> = Promise.resolve();

  const darkSystem = matchMedia('(prefers-color-scheme: dark)');
  const systemIsDark = ref(darkSystem.matches);
  darkSystem.addEventListener('change', ({ matches }) => (systemIsDark.value = matches));
  const theme = computed(() => {
    if (values.value.theme !== 'system') return values.value.theme;
    return systemIsDark.value ? 'dark' : 'light';
  });

  watchEffect(
    () => {
      const language = values.value.language ?? nearestLocale(navigator.language);
      locale.value = document.documentElement.lang = language;
      document.documentElement.dataset.theme = theme.value;
    },
    { flush: 'sync' },
  );

  async function load(): Promise<void> {
    const stored = await backEnd.call('settings.get');
    if (stored.ok) values.value = stored.value;
  }

  function change(changes: Partial<Settings>): void {
    values.value = { ...values.value, ...changes };
    saving = saving.then(() => ask('settings.save', changes));
  }

  function formatterFor(job: Pick<Job, 'unit' | 'displayUnit'>): Formatter {
    return createFormatter(job, locale.value, values.value.totalUnit);
  }

  /** `whenSaved` is for calls whose answers depend on the settings. */
  return { values, theme, load, change, formatterFor, whenSaved: () => saving };
});
