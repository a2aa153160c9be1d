import { areaBound } from './area-bound.ts';
import { firstFit } from './heuristics/first-fit.ts';
import type { Instance } from './instance.ts';
import { Kernels } from './kernels/kernels.ts';
import type { Parts } from './parts.ts';
import type { Scoreboard } from './scoreboard.ts';
import { TreeSearch } from './search/tree-search.ts';
import { T } from './tune.ts';
import type { Team, Work } from './team.ts';

export function* solve(instance: Instance, score: Scoreboard, team: Team, parts: Parts = {}): Work {
  if (team.member > 0) return;
  if (score.length === Infinity) score.offer(firstFit(instance));
  score.raiseBound(areaBound(instance));
  yield;
  const kernels = new Kernels();
  T.kernels(kernels);
  yield* new TreeSearch(kernels, instance, score, parts).run();
}
