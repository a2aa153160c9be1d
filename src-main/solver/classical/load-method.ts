// Wires the classical parts into the search. A library is loaded only for a method that uses it.
import type { GLPK } from 'glpk.js/node';
import type { Highs } from 'highs';
import { areaBound } from '../area-bound.ts';
import type { Instance, Packing } from '../instance.ts';
import type { Observer, Parts } from '../parts.ts';
import type { Scoreboard } from '../scoreboard.ts';
import { solve } from '../solve.ts';
import type { Team, Work } from '../team.ts';
import { onPairs, onPatterns } from './branching-rules.ts';
import { solveCompact } from './compact.ts';
import { glpkMip } from './glpk-mip.ts';
import { GlpkProgram } from './glpk-program.ts';
import { greedyKnapsack } from './greedy-knapsack.ts';
import { HighsProgram } from './highs-program.ts';
import { decreasingHeight } from './level-heuristics.ts';
import { type Heuristic, HEURISTICS, isHeuristic, type Method } from './method.ts';
import { mipPricer } from './mip-pricer.ts';
import { oneColumn } from './one-column.ts';

export interface Setting {
  observer?: Observer;
  /** How long a library that cannot pause may go on. */
  secondsLeft(): number;
}

export type Solver = (instance: Instance, score: Scoreboard, setting: Setting) => Work;

const ALONE: Team = { member: 0, inbox: [], send: () => undefined };
const BRANCHING = { levels: undefined, pairs: onPairs, patterns: onPatterns };

let glpk: Promise<GLPK> | undefined;
let highs: Promise<Highs> | undefined;
export const loadGlpk = (): Promise<GLPK> => (glpk ??= import('glpk.js/node').then((library) => library.default()));
export const loadHighs = (): Promise<Highs> => (highs ??= import('highs').then((library) => library.default()));

export function* runHeuristic(instance: Instance, heuristic: Heuristic): Work<Packing> {
  return heuristic === 'knapsack' ? yield* greedyKnapsack(instance) : decreasingHeight(instance, heuristic);
}

async function loadParts({ lp, pricing, columns = 'many', branching = 'levels' }: Method): Promise<Parts> {
  const parts: Parts = { branching: BRANCHING[branching] };
  if (lp === 'highs') parts.lp = await loadHighs().then((library) => (settings) => new HighsProgram(library, settings));
  if (lp === 'glpk') parts.lp = await loadGlpk().then((library) => (settings) => new GlpkProgram(library, settings));
  const solveMip = pricing === 'mip' && glpkMip(await loadGlpk());
  parts.pricer = (_, table) => {
    const pricer = solveMip ? mipPricer(solveMip, table, columns === 'first') : table;
    return columns === 'many' ? pricer : oneColumn(pricer, columns);
  };
  return parts;
}

export async function loadMethod(choice: Method): Promise<Solver> {
  const { method, start } = choice;
  if (isHeuristic(method)) {
    return function* (instance, score) {
      score.offer(yield* runHeuristic(instance, method));
      score.raiseBound(areaBound(instance));
    };
  }
  if (method === 'compact') {
    const solveMip = glpkMip(await loadGlpk());
    return function* (instance, score, { observer, secondsLeft }) {
      observer?.doing('master');
      yield;
      const { packing, bound } = solveCompact(instance, solveMip, secondsLeft());
      if (packing) score.offer(packing);
      score.raiseBound(Math.max(bound, areaBound(instance)));
    };
  }
  const parts = await loadParts(choice);
  return function* (instance, score, { observer }) {
    for (const heuristic of HEURISTICS)
      if (start === 'best' || start === heuristic) score.offer(yield* runHeuristic(instance, heuristic));
    yield* solve(instance, score, ALONE, { ...parts, observer });
  };
}
