import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { SavedRoll } from '../../src-shared/api/index.ts';
import { materialKey } from '../../src-shared/model/materials.ts';
import { backEnd } from './back-end.ts';

export const useSavedRolls = defineStore('savedRolls', () => {
  const all = shallowRef<SavedRoll[]>([]);

  async function load(): Promise<void> {
    const saved = await backEnd.call('rolls.list');
    if (saved.ok) all.value = saved.value;
  }

  /** The roll that is saved under this name, or else the last that was saved of this material. */
  function savedRollFor(material: string): SavedRoll | undefined {
    const isIt = (name?: string): boolean => materialKey(name) === materialKey(material);
    if (isIt('')) return undefined;
    const newestFirst = all.value.toSorted((a, b) => b.revision - a.revision);
    return newestFirst.find(({ name }) => isIt(name)) ?? newestFirst.find(({ roll }) => isIt(roll.material));
  }

  return { all, load, savedRollFor };
});
