import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { AppInfo } from '../../src-shared/api/index.ts';
import { useAutosave } from './autosave.ts';
import { ask } from './back-end.ts';
import { useNavigation } from './navigation.ts';
import { usePlan } from './plan.ts';
import { usePresets } from './presets.ts';
import { useRack } from './rack.ts';
import { useSettings } from './settings.ts';

export const useAppInfo = defineStore('appInfo', () => {
  const info = shallowRef<AppInfo>();
  const load = async (): Promise<void> => void (info.value = await ask('app.info'));
  return { info, load };
});

/** At the start, and after a backup is restored. An operator who was in the middle of a plan is taken back to it. */
export async function loadStoredData(): Promise<void> {
  await Promise.all([useAppInfo().load(), useSettings().load(), usePresets().load(), useRack().load()]);
  await useAutosave().load();
  useNavigation().view = usePlan().isPartlyCut ? 'cutting' : 'order';
}
