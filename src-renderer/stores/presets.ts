// Saved rolls and saved machines.
import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { MachinePreset, Revision, RollPreset, SavedMachine } from '../../src-shared/api/index.ts';
import type { Job, Unit } from '../../src-shared/model/job.ts';
import type { Result } from '../../src-shared/model/problem.ts';
import { checkAlone } from '../draft/check-draft.ts';
import { draftOfJob, type DraftRoll } from '../draft/draft.ts';
import { isNamedByLine, rollAlone, withRoll, type DraftMaterial } from '../draft/materials.ts';
import { t } from '../language/translate.ts';
import { backEnd } from './back-end.ts';
import { useOrder } from './order.ts';
import { useSavedRolls } from './saved-rolls.ts';
import { useSettings } from './settings.ts';

export type PresetKind = 'roll' | 'machine';

export interface PresetEntry extends Revision {
  name: string;
  summary: string;
  use(material?: DraftMaterial): void;
}

type RollInUnit = Pick<RollPreset, 'roll' | 'unit'>;

/** What there is to say of a roll beside its width and its material. */
export function rollTraits({ roll, unit }: RollInUnit, displayUnit?: Unit): string[] {
  const format = useSettings().formatterFor({ unit, displayUnit });
  const { price, designRepeat, grain, grammage } = roll;
  return [
    designRepeat && t('roll.repeatOf', { size: format.sizeWithUnit(designRepeat) }),
    grain && t('roll.hasGrain'),
    grammage && `${format.count(grammage)} g/m²`,
    price && `${format.money(price.amount, price.currency)}/${price.per.replace('2', '²')}`,
    price?.step && t('roll.stepsOf', { size: format.sizeWithUnit(price.step) }),
  ].filter((trait) => typeof trait === 'string');
}

export function rollSummary({ roll, unit }: RollInUnit): string {
  const width = useSettings().formatterFor({ unit }).sizeWithUnit(roll.width);
  return [width, roll.material, ...rollTraits({ roll, unit })].filter(Boolean).join(' · ');
}

export function machineSummary({ kerf, machine, unit }: Pick<MachinePreset, 'kerf' | 'machine' | 'unit'>): string {
  const format = useSettings().formatterFor({ unit });
  return [
    t('machine.kerfOf', { size: format.sizeWithUnit(kerf) }),
    machine.maxPiecesPerLevel &&
      t(machine.trimKnivesCount ? 'machine.bladesOf' : 'machine.piecesOf', { count: machine.maxPiecesPerLevel }),
    machine.maxLevelLength && t('machine.tableOf', { size: format.sizeWithUnit(machine.maxLevelLength) }),
    machine.exactLevels && t('machine.exactLevels'),
    machine.stacking && t(`machine.${machine.stacking}Stacked`),
  ]
    .filter(Boolean)
    .join(' · ');
}

export const usePresets = defineStore('presets', () => {
  const order = useOrder();
  const savedRolls = useSavedRolls();
  const rolls = computed(() => savedRolls.all);
  const machines = shallowRef<SavedMachine[]>([]);

  /** The roll takes the name that the lines call its material by, or it would no longer serve them. */
  function useRoll(roll: DraftRoll, material: DraftMaterial): void {
    const keepsName = material.path !== 'roll' || isNamedByLine(order.draft, material);
    order.change(withRoll(order.draft, material, keepsName ? { ...roll, material: material.name } : roll));
  }

  function findRoll(material: DraftMaterial): void {
    const saved = order.savedRollFor(material.name);
    if (saved) useRoll(saved, material);
  }

  const entries = computed<Record<PresetKind, PresetEntry[]>>(() => ({
    roll: rolls.value.map((saved) => ({
      ...saved,
      summary: rollSummary(saved),
      use: (material = order.materials[0]) => useRoll(draftOfJob(saved).roll, material),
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
    const [savedMachines] = await Promise.all([backEnd.call('machines.list'), savedRolls.load()]);
    if (savedMachines.ok) machines.value = savedMachines.value;
  }

  /** A material's roll or the machine, checked by itself. */
  function current(kind: PresetKind, material = order.materials[0]): Result<Job> {
    const { unit, kerf, machine } = order.draft;
    return checkAlone(unit, kind === 'roll' ? { roll: rollAlone(material) } : { kerf, machine });
  }

  async function save(
    kind: PresetKind,
    name: string,
    checked: Result<Job>,
    replacing?: Revision,
  ): Promise<Result<unknown>> {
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

  return { rolls, entries, load, current, findRoll, save, remove };
});
