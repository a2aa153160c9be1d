import { layoutPatterns, patternsBy, type PatternLayout } from '../../../src-shared/layout/pattern.ts';
import { rollEndsOf, shortestToKeep } from '../../../src-shared/layout/roll-ends.ts';
import { totalsOf } from '../../../src-shared/layout/totals.ts';
import { cutListsOf, type Source } from '../../../src-shared/model/cut-list.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import { splitPlan, standingOf, type Plan } from '../../../src-shared/model/plan.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import type { MaterialUse, PlanTotals, Solution, SourceUse } from '../../../src-shared/model/solution.ts';
import { openedRolls } from './opened-rolls.ts';
import { hasRollEnds, shareAmongRolls } from './share-rolls.ts';

export interface EndOptions {
  /** The shortest roll end that goes back to the rack, where it is not the usual one. */
  keepFromMetres?: number | null;
}

/** The one place where a plan's levels are shared among rolls and its totals are added up. */
export function solutionOf(job: Job, plan: Plan, options: EndOptions & { rollsEnd?: boolean } = {}): Solution {
  const { rollsEnd = true, keepFromMetres } = options;
  const keepFrom = shortestToKeep(job, keepFromMetres);
  const lists = cutListsOf(job);
  const patterns = layoutPatterns(job, plan, lists);
  const parts = splitPlan(lists, plan);
  const rollCounts = new Map<Source, number>();
  let nextNumber = 1;
  let rollFault: Problem | undefined;

  const totalsWithEnds = (cut: PatternLayout[], sources: Pick<SourceUse, 'roll' | 'opened'>[]): PlanTotals => {
    const totals = totalsOf(cut, rollCounts);
    const ends = rollEndsOf(job, sources, totals, keepFrom);
    return ends ? { ...totals, ends } : totals;
  };
  const sourceUse = (cut: PatternLayout[], part: Plan): SourceUse => {
    const { source, roll } = cut[0];
    const shared = rollsEnd && hasRollEnds(roll) ? shareAmongRolls(cut, part) : undefined;
    const share = shared?.ok ? shared.value : undefined;
    if (shared && !shared.ok) rollFault ??= shared.problems[0];
    const opened = openedRolls(cut, share, nextNumber, keepFrom);
    const count = opened.reduce((total, { repeat }) => total + repeat, 0);
    rollCounts.set(source, count);
    nextNumber += count;
    const levels = cut.map(({ index }) => index);
    return { roll, levels, ...(share && { rolls: share }), opened, totals: totalsWithEnds(cut, [{ roll, opened }]) };
  };
  const materials = patternsBy('list', patterns).map((cut): MaterialUse => {
    const { list } = cut[0];
    const part = parts[lists.indexOf(list)];
    const sources = patternsBy('source', cut).map((ofSource) => sourceUse(ofSource, part));
    const totals = sources.length === 1 ? sources[0].totals : totalsWithEnds(cut, sources);
    return { material: list.material, ...standingOf(part), sources, totals };
  });

  const sources = materials.flatMap((material) => material.sources);
  const rolls = sources.length === 1 ? sources[0].rolls : undefined;
  const totals = materials.length === 1 ? materials[0].totals : totalsWithEnds(patterns, sources);
  return { job, plan, materials, ...(rolls && { rolls }), ...(rollFault && { rollFault }), totals };
}
