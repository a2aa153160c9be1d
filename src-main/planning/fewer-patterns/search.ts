import { seededRandom } from '../../solver/random.ts';
import type { CutList } from '../../../src-shared/model/cut-list.ts';
import { countStacked, mergeEqual, type SetUp, lengthOf } from '../levels/set-ups.ts';
import { PatternFinder } from './pattern-finder.ts';
import { piecePrices } from './prices.ts';
import { recut } from './recut.ts';
import { Remainder } from './remainder.ts';
import { WorkingPlan } from './working-plan.ts';

const STEPS = { eachMove: 5000, startingMove: 100 };
/** The search at the same length runs after every solve, so it is kept to a small share of the solve's time. */
const SAME_LENGTH_STEPS = { perPattern: 5000, perPairOfPatterns: 500, most: 3e6 };
const EXTRA_LENGTH_STEPS = { perPattern: 1.2e6, most: 4e7 };
const PATTERNS_RECUT = { least: 2, most: 5 };
/** In patterns: how much worse than before a move may leave the plan, on average, at the start. */
const TEMPERATURE = 0.2;
/** The share of the allowance by which the search may pass it on the way. */
const OVERDRAFT = 0.1;
/** How fast the cost of a pattern follows the length: it can change by e to this power over a whole search. */
const STEERING = 20;
const SPLIT_CHANCE = 0.3;
const MOST_EAGERNESS = 2;

interface Outcome {
  setUps: readonly SetUp[];
  length: number;
  overRun: number;
}

/** Patterns mostly merge by being repeated, so only those that hold a line of several pieces earn search time. */
function effort({ lines, sources: [{ capacity }] }: CutList, setUps: readonly SetUp[], allowance: number): number {
  const oneOfEach = lines.reduce((total, { ways }) => total + Math.min(...ways.map(({ width }) => width)), 0);
  if (setUps.length <= Math.ceil(oneOfEach / capacity)) return 0;
  if (allowance > 0) return Math.min(EXTRA_LENGTH_STEPS.most, EXTRA_LENGTH_STEPS.perPattern * setUps.length);
  const promising = setUps.filter(({ groups }) => groups.some(({ way }) => lines[way.line].most > 1)).length;
  const { perPattern, perPairOfPatterns, most } = SAME_LENGTH_STEPS;
  return Math.min(most, promising * Math.max(perPattern, perPairOfPatterns * promising));
}

function isBetter(plan: Outcome, best: Outcome, patternsFirst: boolean): boolean {
  const shorter = best.length - plan.length;
  const fewer = best.setUps.length - plan.setUps.length;
  const plainer = countStacked(best.setUps) - countStacked(plan.setUps);
  return (
    ((patternsFirst ? fewer || shorter || plainer : shorter || plainer || fewer) || best.overRun - plan.overRun) > 0
  );
}

/**
 * Simulated annealing on length plus a cost for each pattern. A move cuts the pieces of a few related patterns anew.
 * The cost of a pattern rises while some of the allowance is unspent, and falls while it is overdrawn.
 */
export function fewerPatterns(
  list: CutList,
  setUps: readonly SetUp[],
  allowance: number,
  shouldStop: () => boolean,
): SetUp[] {
  const steps = effort(list, setUps, allowance);
  if (steps === 0 || shouldStop()) return [...setUps];
  const plan = new WorkingPlan(list, setUps);
  const finder = new PatternFinder(list);
  const prices = piecePrices(list, setUps);
  const random = seededRandom(1);
  const maySpend = allowance > 0;
  let budget = plan.length + allowance;
  let best: Outcome = { setUps, length: plan.length, overRun: plan.overRun };
  let patternCost = maySpend ? allowance / setUps.length : 0.3 * plan.setUps[setUps.length >> 1].length;

  for (let done = 0; done < steps && !shouldStop();) {
    const count = PATTERNS_RECUT.least + Math.floor(random() * (PATTERNS_RECUT.most - PATTERNS_RECUT.least + 1));
    const old = plan.pickRelated(count, random);
    finder.steps = STEPS.eachMove;
    const fresh = recut(old, new Remainder(list, plan.cut, prices, old), finder, list.sources[0].capacity, {
      patternCost,
      leeway: -Math.log(random()) * patternCost * TEMPERATURE * (1 - done / steps),
      mostLength: budget + OVERDRAFT * allowance - plan.length + lengthOf(old),
      mostPatterns: old.length + (maySpend && random() < SPLIT_CHANCE ? 1 : 0),
      eagerness: MOST_EAGERNESS * random(),
    });
    const spent = STEPS.startingMove + STEPS.eachMove - finder.steps;
    done += spent;
    if (maySpend) patternCost *= Math.exp(((plan.length > budget ? -1 : 1) * STEERING * spent) / steps);
    if (!fresh) continue;
    plan.replace(old, mergeEqual(fresh));
    if (plan.length > budget || !isBetter(plan, best, maySpend)) continue;
    best = { setUps: [...plan.setUps], length: plan.length, overRun: plan.overRun };
    if (!maySpend) budget = plan.length;
  }
  return mergeEqual(best.setUps);
}
