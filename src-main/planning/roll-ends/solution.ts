import { layoutPatterns, patternsBy, type PatternLayout } from '../../../src-shared/layout/pattern.ts';
import { totalsOf } from '../../../src-shared/layout/totals.ts';
import { cutListsOf, type Source } from '../../../src-shared/model/cut-list.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import { splitPlan, standingOf, type Plan } from '../../../src-shared/model/plan.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import type { MaterialUse, Solution, SourceUse } from '../../../src-shared/model/solution.ts';
import { hasRollEnds, shareAmongRolls } from './share-rolls.ts';

/** The one place where a plan's levels are shared among rolls and its totals are added up. */
export function solutionOf(job: Job, plan: Plan, { rollsEnd = true } = {}): Solution {
  const lists = cutListsOf(job);
  const patterns = layoutPatterns(job, plan, lists);
  const parts = splitPlan(lists, plan);
  const opened = new Map<Source, number>();
  let rollFault: Problem | undefined;

  const sourceUse = (cut: PatternLayout[], part: Plan): SourceUse => {
    const { source, roll } = cut[0];
    const shared = rollsEnd && hasRollEnds(roll) ? shareAmongRolls(cut, part) : undefined;
    if (shared?.ok) {
      const count = shared.value.rolls.reduce((total, { repeat }) => total + repeat, 0);
      opened.set(source, count);
    } else rollFault ??= shared?.problems[0];
    const levels = cut.map(({ index }) => index);
    return { roll, levels, ...(shared?.ok && { rolls: shared.value }), totals: totalsOf(cut, opened) };
  };
  const materials = patternsBy('list', patterns).map((cut): MaterialUse => {
    const { list } = cut[0];
    const part = parts[lists.indexOf(list)];
    const sources = patternsBy('source', cut).map((ofSource) => sourceUse(ofSource, part));
    const totals = sources.length === 1 ? sources[0].totals : totalsOf(cut, opened);
    return { material: list.material, ...standingOf(part), sources, totals };
  });

  const sources = materials.flatMap((material) => material.sources);
  const rolls = sources.length === 1 ? sources[0].rolls : undefined;
  const totals = materials.length === 1 ? materials[0].totals : totalsOf(patterns, opened);
  return { job, plan, materials, ...(rolls && { rolls }), ...(rollFault && { rollFault }), totals };
}
