import { areaBound } from './area-bound.ts';
import { firstFit } from './heuristics/first-fit.ts';
import { Repacking } from './heuristics/repacking.ts';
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
  const tree = new TreeSearch(kernels, instance, score, parts);
  const repacking = new Repacking(kernels, instance, score, team.member);
  let repackingWork = 0;
  while (!tree.finished) {
    yield* tree.step();
    while (!score.proved && repackingWork < T.get('lns', 0.3) * (kernels.work - 30e6)) {
      const before = kernels.work;
      yield* repacking.run();
      repackingWork += kernels.work - before;
    }
  }
}
