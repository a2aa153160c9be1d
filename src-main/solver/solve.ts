import { areaBound } from './area-bound.ts';
import { firstFit } from './heuristics/first-fit.ts';
import type { Instance } from './instance.ts';
import type { Scoreboard } from './scoreboard.ts';
import type { Team, Work } from './team.ts';

export function* solve(instance: Instance, score: Scoreboard, team: Team): Work {
  if (team.member > 0) return;
  score.offer(firstFit(instance));
  score.raiseBound(areaBound(instance));
  yield;
}
