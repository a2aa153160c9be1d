// Wires the classical parts into the search. A library is loaded only for a method that uses it.
import type { GLPK } from 'glpk.js/node';
import type { Highs } from 'highs';
import { areaBound } from '../area-bound.ts';
import type { Instance, Packing } from '../instance.ts';
import type { Observer, Overrides } from '../search/overrides.ts';
import type { Incumbent } from '../incumbent.ts';
import { solve } from '../loop/solve.ts';
import type { Channel, Work } from '../work.ts';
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

export type Solver = (instance: Instance, incumbent: Incumbent, setting: Setting) => Work;

const ALONE: Channel = { rank: 0, inbox: [], send: () => undefined };
const BRANCHING = { levels: undefined, pairs: onPairs, patterns: onPatterns };

let glpk: Promise<GLPK> | undefined;
let highs: Promise<Highs> | undefined;
export const loadGlpk = (): Promise<GLPK> => (glpk ??= import('glpk.js/node').then((library) => library.default()));
export const loadHighs = (): Promise<Highs> => (highs ??= import('highs').then((library) => library.default()));

export function* runHeuristic(instance: Instance, heuristic: Heuristic): Work<Packing> {
  return heuristic === 'knapsack' ? yield* greedyKnapsack(instance) : decreasingHeight(instance, heuristic);
}

async function loadOverrides({ lp, pricing, columns = 'many', branching = 'levels' }: Method): Promise<Overrides> {
  const overrides: Overrides = { branching: BRANCHING[branching] };
  if (lp === 'highs')
    overrides.lp = await loadHighs().then((library) => (settings) => new HighsProgram(library, settings));
  if (lp === 'glpk')
    overrides.lp = await loadGlpk().then((library) => (settings) => new GlpkProgram(library, settings));
  const solveMip = pricing === 'mip' && glpkMip(await loadGlpk());
  if (!solveMip && columns === 'many') return overrides;
  overrides.pricer = (table) => {
    const pricer = solveMip ? mipPricer(solveMip, table, columns === 'first') : table;
    return columns === 'many' ? pricer : oneColumn(pricer, columns);
  };
  return overrides;
}

export async function loadMethod(choice: Method): Promise<Solver> {
  const { method, start } = choice;
  if (isHeuristic(method)) {
    return function* (instance, incumbent) {
      incumbent.offer(yield* runHeuristic(instance, method));
      incumbent.raiseDualBound(areaBound(instance));
    };
  }
  if (method === 'compact') {
    const solveMip = glpkMip(await loadGlpk());
    return function* (instance, incumbent, { observer, secondsLeft }) {
      observer?.doing('master');
      yield;
      const { packing, bound } = solveCompact(instance, solveMip, secondsLeft());
      if (packing) incumbent.offer(packing);
      incumbent.raiseDualBound(areaBound(instance));
      // The library's word holds only within its tolerances, so the exact search has to confirm it.
      if (bound > 0 && !incumbent.proved) yield* solve(instance, incumbent, ALONE);
    };
  }
  const overrides = await loadOverrides(choice);
  return function* (instance, incumbent, { observer }) {
    for (const heuristic of HEURISTICS)
      if (start === 'best' || start === heuristic) incumbent.offer(yield* runHeuristic(instance, heuristic));
    yield* solve(instance, incumbent, ALONE, { ...overrides, observer });
  };
}
