// One roll, part roll or offcut as it is being typed.
import { reactive, ref, shallowRef, watch, type Ref } from 'vue';
import { ROLL_FIELDS, STOCK_FIELDS } from '../../../src-shared/model/job.ts';
import { materialKey } from '../../../src-shared/model/materials.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import { formOf, suffixFor, type CellForm } from '../../draft/cell-forms.ts';
import { checkAlone } from '../../draft/check-draft.ts';
import { blankDraft, cellAt, completed, draftOfJob, fieldAt, withCell, type DraftRoll } from '../../draft/draft.ts';
import { causeText } from '../../language/problems.ts';
import { t } from '../../language/translate.ts';
import { backEnd } from '../../stores/back-end.ts';
import { useRack } from '../../stores/rack.ts';
import { useSettings } from '../../stores/settings.ts';
import { useNotices } from '../../ui/notices.ts';
import { isItem, kindOf, type RackKind, type RackRow } from './rack-rows.ts';

const TYPED = [
  'id',
  'material',
  'width',
  'length',
  'edgeTrim',
  'leadTrim',
  'fullLength',
  'designRepeat',
  'grammage',
  'price.amount',
  'price.currency',
  'price.step',
] as const;
export type Typed = (typeof TYPED)[number];

export interface RackForm {
  kind: Ref<RackKind>;
  texts: Record<Typed, string>;
  choices: { grain: boolean; per: DraftRoll['price']['per'] };
  /** What a `TextField` needs beside its label and its text. */
  field(path: Typed): { suffix?: string; error?: string };
  /** Answers with the id that it has on the rack, once it is saved. */
  save(): Promise<string | undefined>;
}

export function useRackForm(row?: RackRow): RackForm {
  const rack = useRack();
  const settings = useSettings();
  const unit = row?.unit ?? settings.values.unit;
  const kind = ref<RackKind>(row ? kindOf(row) : 'offcut');
  const form = (path: Typed): CellForm<unknown> =>
    formOf(fieldAt(STOCK_FIELDS, path), unit, kind.value === 'offcut' ? unit : settings.values.totalUnit);
  const { roll: start } = row ? draftOfJob({ unit, roll: row.roll }) : blankDraft(unit, settings.values.currency);
  const cells = { ...start, id: row?.name ?? '', length: row && isItem(row) ? row.length : '' };
  const texts = reactive(
    Object.fromEntries(TYPED.map((path) => [path, form(path).write(cellAt(cells, path))])),
  ) as RackForm['texts'];
  const choices = reactive({ grain: start.grain === true, per: start.price.per });
  const problems = shallowRef<Problem[]>([]);

  // Offcuts and rolls are measured in different units, and a stored length must stay what it is.
  let storedLength = texts.length;
  watch(kind, () => {
    if (texts.length === storedLength) texts.length = storedLength = form('length').write(cells.length);
  });

  function typedRoll(): DraftRoll {
    const typed = TYPED.reduce((roll, path) => withCell(roll, path, form(path).read(texts[path])), start);
    const roll = completed<DraftRoll>(
      ROLL_FIELDS,
      withCell({ ...typed, grain: choices.grain }, 'price.per', choices.per),
    );
    // A new part roll has the trims and the price of the roll that it is a part of.
    const whole = rack.rolls
      .map((saved) => draftOfJob(saved).roll)
      .find(
        ({ material, width }) =>
          material && materialKey(material) === materialKey(roll.material) && width === roll.width,
      );
    return !row && kind.value === 'part' && whole ? { ...whole, partLengths: [] } : roll;
  }

  async function save(): Promise<string | undefined> {
    const roll = typedRoll();
    const checked = checkAlone(unit, { roll });
    const length = form('length').read(texts.length) as number | string;
    // A length is wrong in the ways in which that of a full roll is.
    const asFullRoll = checkAlone(unit, { roll: { ...blankDraft(unit).roll, width: roll.width, fullLength: length } });
    const ofLength =
      length === ''
        ? [{ code: 'missing' as const }]
        : asFullRoll.ok
          ? []
          : asFullRoll.problems.filter(({ field }) => field === 'roll.fullLength');
    problems.value = [
      ...(checked.ok ? [] : checked.problems),
      ...(kind.value === 'roll' ? [] : ofLength.map((problem) => ({ ...problem, field: 'stock.length' }))),
    ];
    if (!checked.ok || problems.value.length > 0) return undefined;

    const spec = { name: texts.id.trim(), unit: checked.value.unit, roll: checked.value.roll! };
    const over = row && { id: row.id, revision: row.revision };
    const rollName =
      spec.name ||
      [spec.roll.material, settings.formatterFor(spec).sizeWithUnit(spec.roll.width)].filter(Boolean).join(' ');
    const saved = await (kind.value === 'roll'
      ? backEnd.call('rolls.save', { preset: { ...spec, name: rollName }, over })
      : backEnd.call('rack.save', {
          entry: { ...spec, length: length as number, offcut: kind.value === 'offcut' },
          over,
        }));
    await rack.load();
    if (saved.ok)
      return kind.value === 'roll'
        ? rollName
        : (rack.items.find(({ id }) => id === saved.value.id)?.name ?? t('rack.offcut'));
    if (saved.problems[0].code === 'rackNameTaken') problems.value = [{ ...saved.problems[0], field: 'stock.id' }];
    else useNotices().fail(saved.problems);
    return undefined;
  }

  const field: RackForm['field'] = (path) => ({
    suffix: suffixFor(texts[path], form(path).unit),
    error: causeText(problems.value.find((problem) => problem.field?.replace(/^\w+\./, '') === path)),
  });

  return { kind, texts, choices, field, save };
}
