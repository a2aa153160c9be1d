// Saved rolls and saved machines.
import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { MachinePreset, Revision, RollPreset, SavedMachine, SavedRoll } from '../../src-shared/api/index.ts';
import type { Job } from '../../src-shared/model/job.ts';
import type { Result } from '../../src-shared/model/problem.ts';
import { checkAlone } from '../draft/check-draft.ts';
import { draftOfJob } from '../draft/draft.ts';
import { t } from '../language/translate.ts';
import { backEnd } from './back-end.ts';
import { useOrder } from './order.ts';
import { useSettings } from './settings.ts';

export type PresetKind = 'roll' | 'machine';

export interface PresetEntry extends Revision {
  name: string;
  summary: string;
  use(): void;
}

export function rollSummary({ roll, unit }: Pick<RollPreset, 'roll' | 'unit'>): string {
  const format = useSettings().formatterFor({ unit });
  const { price } = roll;
  const cost = price && `${format.money(price.amount, price.currency)}/${price.per.replace('2', '²')}`;
  return [format.sizeWithUnit(roll.width), roll.material, cost].filter(Boolean).join(' · ');
}

export function machineSummary({ kerf, machine, unit }: Pick<MachinePreset, 'kerf' | 'machine' | 'unit'>): string {
  const format = useSettings().formatterFor({ unit });
  return [
    t('machine.kerfOf', { size: format.sizeWithUnit(kerf) }),
    machine.maxPiecesPerLevel && t('machine.piecesOf', { count: machine.maxPiecesPerLevel }),
    machine.maxLevelLength && t('machine.tableOf', { size: format.sizeWithUnit(machine.maxLevelLength) }),
    machine.exactLevels && t('machine.exactLevels'),
  ]
    .filter(Boolean)
    .join(' · ');
}

export const usePresets = defineStore('presets', () => {
  const order = useOrder();
  const rolls = shallowRef<SavedRoll[]>([]);
  const machines = shallowRef<SavedMachine[]>([]);

  const entries = computed<Record<PresetKind, PresetEntry[]>>(() => ({
    roll: rolls.value.map((saved) => ({
      ...saved,
      summary: rollSummary(saved),
      use: () => order.change({ roll: draftOfJob(saved).roll }),
    })),
    machine: machines.value.map((saved) => ({
      ...saved,
      summary: machineSummary(saved),
      use() {
        const { kerf, machine } = draftOfJob(saved);
        order.change({ kerf, machine });
      },
    })),
  }));

  async function load(): Promise<void> {
    const [savedRolls, savedMachines] = await Promise.all([backEnd.call('rolls.list'), backEnd.call('machines.list')]);
    if (savedRolls.ok) rolls.value = savedRolls.value;
    if (savedMachines.ok) machines.value = savedMachines.value;
  }

  /** The order's roll or machine, checked by itself. */
  function current(kind: PresetKind): Result<Job> {
    const { unit, roll, kerf, machine } = order.draft;
    return checkAlone(unit, kind === 'roll' ? { roll } : { kerf, machine });
  }

  async function save(kind: PresetKind, name: string, replacing?: Revision): Promise<Result<unknown>> {
    const checked = current(kind);
    if (!checked.ok) return checked;
    const { unit, roll, kerf, machine } = checked.value;
    const over = replacing && { id: replacing.id, revision: replacing.revision };
    const saved = await (kind === 'roll'
      ? backEnd.call('rolls.save', { preset: { name, unit, roll: roll! }, over })
      : backEnd.call('machines.save', { preset: { name, unit, kerf, machine: { ...machine, name } }, over }));
    await load();
    return saved;
  }

  async function remove(kind: PresetKind, { id, revision }: Revision): Promise<Result<unknown>> {
    const removed = await backEnd.call(`${kind}s.delete`, { id, revision });
    await load();
    return removed;
  }

  return { rolls, entries, load, current, save, remove };
});
