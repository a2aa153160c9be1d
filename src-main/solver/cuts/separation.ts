import type { Kernels } from '../kernels/kernels.ts';
import type { BranchingConstraint } from '../master/branching-row.ts';
import type { Equations, WeightedSum } from './equations.ts';

const LEAST_VIOLATION = 0.15;
/** A round's cuts are spread out: so many of them may share an equation. */
const CUTS_PER_EQUATION = 2;
/** A quick search starts from one equation in so many. */
const QUICK_STRIDE = 3;

function brokenSums(
  kernels: Kernels,
  { sides, entries, runs }: Equations,
  turn: number,
  stride: number,
): WeightedSum[] {
  const input = [...sides];
  entries.forEach((own, run) => input.push(runs[run].repeat, own.length / 2, ...own));
  kernels.pass(input);
  let at = (kernels.call.searchWeights(sides.length, runs.length, LEAST_VIOLATION, turn, stride) >>> 0) / 8;
  const output = kernels.doubles;
  kernels.work += 20_000 + 30 * input.length + 3 * output[at++];
  const sums = Array.from({ length: output[at++] }, () => {
    const divisor = output[at++] | 0;
    const weights: number[] = [];
    for (let left = 2 * output[at++]; left > 0; left--) weights.push(output[at++] | 0);
    return { weights, divisor };
  });
  kernels.call.__collect();
  return sums;
}

/** The cuts that the solution breaks most for their size. Each `turn` looks a little elsewhere. */
export function separate(
  kernels: Kernels,
  equations: Equations,
  most: number,
  turn: number,
  thorough: boolean,
): BranchingConstraint[] {
  const sums = brokenSums(kernels, equations, turn, thorough ? 1 : QUICK_STRIDE).map((sum) => {
    const violation = equations.violation(sum);
    return { sum, violation, merit: violation / Math.sqrt(sum.weights.length) };
  });
  const uses = new Uint8Array(equations.sides.length);
  const cuts: BranchingConstraint[] = [];
  let lastMerit = Infinity;
  for (const { sum, violation, merit } of sums.sort((a, b) => b.merit - a.merit)) {
    if (cuts.length >= most) break;
    const used = sum.weights.filter((_, at) => at % 2 === 0);
    const isCopy = lastMerit - merit < 1e-9 && used.every((equation) => uses[equation] > 0);
    if (violation < LEAST_VIOLATION || isCopy || used.some((equation) => uses[equation] >= CUTS_PER_EQUATION)) continue;
    for (const equation of used) uses[equation]++;
    cuts.push(equations.toCut(sum));
    lastMerit = merit;
  }
  kernels.work += 1000 * sums.length;
  return cuts.filter(({ row }) => row.terms.length > 0);
}
