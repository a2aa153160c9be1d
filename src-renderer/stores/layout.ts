// What the views work out from the plan on the desk.
import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { pieceMarks } from '../../src-shared/layout/marks.ts';
import { layoutPatterns } from '../../src-shared/layout/pattern.ts';
import { mainRoll } from '../../src-shared/model/materials.ts';
import { cutListsOf, linesInOrder } from '../../src-shared/model/cut-list.ts';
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
  const patterns = computed(() => layoutPatterns(job.value, plan.value));
  const lines = computed(() => linesInOrder(cutListsOf(job.value)));
  const roll = computed(() => mainRoll(job.value));
  const marks = computed(() => pieceMarks(lines.value));
  const share = computed(() => latest.value.rolls);
  const totals = computed(() => latest.value.totals);

  /** The order line whose pieces are lit up. */
  const pointedLine = ref<number>();
  watch(
    () => desk.shown?.job,
    () => (pointedLine.value = undefined),
  );

  const nameOf = (line: number): string => lines.value[line].piece.name ?? marks.value[line];
  const colourOf = (line: number): string =>
    pieceColour(line, (pointedLine.value ?? line) === line ? undefined : settings.theme);

  return { solution: latest, job, roll, plan, patterns, marks, share, totals, pointedLine, nameOf, colourOf };
});
