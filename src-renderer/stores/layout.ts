// What the views work out from the plan on the desk.
import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { pieceMarks } from '../../src-shared/layout/marks.ts';
import { layoutPatterns } from '../../src-shared/layout/pattern.ts';
import { cutListsOf, linesInOrder } from '../../src-shared/model/cut-list.ts';
import { t } from '../language/translate.ts';
import { pieceColour } from '../ui/colours.ts';
import { usePlan, type ShownPlan } from './plan.ts';
import { useSettings } from './settings.ts';

export const useLayout = defineStore('layout', () => {
  const desk = usePlan();
  const settings = useSettings();
  /** A view that is on its way out still finds the plan that it showed. */
  const latest = computed<ShownPlan>((earlier) => desk.shown ?? earlier!);
  const job = computed(() => latest.value.job);
  const plan = computed(() => latest.value.plan);
  const lists = computed(() => cutListsOf(job.value));
  const patterns = computed(() => layoutPatterns(job.value, plan.value, lists.value));
  const lines = computed(() => linesInOrder(lists.value));
  /** Whether the plan is cut from more than one kind of roll. */
  const hasSources = computed(() => patterns.value.some(({ source }, _, [first]) => source !== first.source));
  const marks = computed(() => pieceMarks(lines.value));
  const words = computed(() => ({ t, format: desk.format }));
  const totals = computed(() => latest.value.totals);

  /** The order line whose pieces are lit up. */
  const pointedLine = ref<number>();
  watch(
    () => desk.shown?.job,
    () => (pointedLine.value = undefined),
  );

  function nameOf(line: number): string {
    const { piece, panel } = lines.value[line];
    if (piece.name === undefined) return marks.value[line];
    return panel ? t('plan.panelOf', { name: piece.name, number: panel.number, total: panel.count }) : piece.name;
  }

  /** The panels of a piece share its colour. */
  const colourOf = (line: number): string =>
    pieceColour(lines.value[line].pieceIndex, (pointedLine.value ?? line) === line ? undefined : settings.theme);

  return {
    solution: latest,
    job,
    plan,
    lists,
    patterns,
    lines,
    hasSources,
    marks,
    totals,
    words,
    pointedLine,
    nameOf,
    colourOf,
  };
});
