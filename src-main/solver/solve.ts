import { areaBound } from './area-bound.ts';
import { firstFit } from './heuristics/first-fit.ts';
import type { Instance } from './instance.ts';
import { Kernels } from './kernels/kernels.ts';
import type { Scoreboard } from './scoreboard.ts';
import { TreeSearch } from './search/tree-search.ts';
import type { Team, Work } from './team.ts';

export function* solve(instance: Instance, score: Scoreboard, team: Team): Work {
  if (team.member > 0) return;
  score.offer(firstFit(instance));
  score.raiseBound(areaBound(instance));
  yield;
  const kernels = new Kernels();
  (globalThis as any).KERNELS = kernels;
  yield* new TreeSearch(kernels, instance, score).run();
}
