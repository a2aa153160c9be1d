import { mostCopies, type Pattern } from '../instance.ts';
import { coefficient, type BranchingRow } from '../master/branching-row.ts';
import { entriesOf, toPattern } from '../pattern.ts';
import type { Priced, Pricer, PricingTask } from '../pricing/pricer.ts';
import { Mip, type MipSolver, type Row } from './mip.ts';

/** After this long, a knapsack gives the best pattern that it has. */
const SECONDS_EACH = 0.2;

/** Shapes from `first` to `last`, any of which gives a level the same cost and the same branching constraints. */
interface Leaders {
  first: number;
  last: number;
}

/**
 * Finds patterns with a MIP solver, by one knapsack for each level length. The solver's word that there is none holds
 * only within its tolerances, so a round that finds nothing is confirmed by exact pricing.
 */
export function mipPricer(solveMip: MipSolver, exact: Pricer, stopAtFirst: boolean): Pricer {
  return {
    price(task) {
      const found: Priced['found'] = [];
      const ceilings = roughCeilings(task);
      for (const leaders of levelLengths(task)) {
        if (ceilings[leaders.last] <= task.toBeat[leaders.last]) continue;
        const pattern = bestPattern(task, leaders, solveMip);
        const margin = pattern ? dualValue(task, pattern) - task.toBeat[pattern.pieces[0]] : 0;
        if (margin > 0 && found.push({ pattern: pattern!, margin }) && stopAtFirst) break;
      }
      return found.length > 0 ? { found, ceilings, cutShort: false } : exact.price(task);
    },
    dispose: () => exact.dispose(),
  };
}

function levelLengths({ instance: { shapes } }: PricingTask): Leaders[] {
  const groups: Leaders[] = [];
  shapes.forEach(({ length }, shape) => {
    const alike = length === shapes[shape - 1]?.length;
    if (alike) groups[groups.length - 1].last = shape;
    else groups.push({ first: shape, last: shape });
  });
  return groups;
}

/** A level's dual value if it held as many of every shape as it could hold of that shape alone. */
function roughCeilings({ instance, constraints, duals, toBeat }: PricingTask): number[] {
  const everything = toPattern(
    instance,
    instance.shapes.map((shape, index) => [index, mostCopies(instance, shape)]),
  );
  let total = constraints.reduce(
    (sum, { row }, branching) => sum + Math.max(0, duals.branchings[branching]) * coefficient(row, everything),
    0,
  );
  return instance.shapes.map((shape, index) => {
    total += Math.max(0, duals.items[shape.item]) * mostCopies(instance, shape);
    return Math.max(total, toBeat[index]);
  });
}

function dualValue({ instance, constraints, duals }: PricingTask, pattern: Pattern): number {
  let total = 0;
  for (const [shape, count] of entriesOf(pattern.pieces)) total += count * duals.items[instance.shapes[shape].item];
  return constraints.reduce(
    (sum, { row }, branching) => sum + duals.branchings[branching] * coefficient(row, pattern),
    total,
  );
}

function bestPattern(task: PricingTask, { first, last }: Leaders, solveMip: MipSolver): Pattern | undefined {
  const { instance, constraints, duals } = task;
  const { shapes, demands, capacity, maxPieces, exactLevels } = instance;
  const unit = duals.levels[last];
  // Variable s is the number of copies of shape s.
  const mip = new Mip();
  const held = shapes.slice(0, last + 1);
  const ofItem = new Map<number, Row['terms']>();
  for (const shape of held) {
    const most = exactLevels && shape.length < shapes[last].length ? 0 : mostCopies(instance, shape);
    const copies = mip.addVariable(-duals.items[shape.item] / unit, most);
    ofItem.set(shape.item, [...(ofItem.get(shape.item) ?? []), [copies, 1]]);
  }
  const eachOnce = held.map((_, shape): [number, number] => [shape, 1]);
  mip.addRow(1, eachOnce.slice(first), Infinity);
  mip.addRow(-Infinity, eachOnce, maxPieces);
  const widths = held.map(({ width }, shape): [number, number] => [shape, width]);
  mip.addRow(-Infinity, widths, capacity);
  for (const [item, ways] of ofItem) if (ways.length > 1) mip.addRow(-Infinity, ways, demands[item]);
  constraints.forEach(({ row }, branching) => {
    if (duals.branchings[branching] !== 0 && !row.counts && row.leastLength <= shapes[first].length)
      addBranchingRow(mip, row, -duals.branchings[branching] / unit, last);
  });

  const copies = solveMip(mip, SECONDS_EACH).values?.slice(0, last + 1);
  // On a fine grid, a value that is whole within the library's tolerance can overfill a level.
  if (!copies || copies.reduce((total, count, shape) => total + count * shapes[shape].width, 0) > capacity) return;
  return toPattern(instance, copies.entries());
}

/** Adds a variable for how often the level counts in the row. It is held only against the way that its cost pushes. */
function addBranchingRow(mip: Mip, { terms, divisor }: BranchingRow, cost: number, lastShape: number): void {
  const atLeastZero = (...row: Row['terms']): void => mip.addRow(0, row, Infinity);
  const counted: Row['terms'] = [];
  let mostCounted = 0;
  for (const [shape, cap] of entriesOf(terms).filter(([shape]) => shape <= lastShape)) {
    const most = mip.variables[shape].upper;
    mostCounted += Math.min(most, cap);
    const capped = cap >= most ? shape : mip.addVariable(0, cap);
    counted.push([capped, 1]);
    if (capped === shape) continue;
    if (cost < 0) atLeastZero([shape, 1], [capped, -1]);
    else {
      const reachesCap = mip.addVariable(0, 1);
      atLeastZero([capped, 1], [shape, -1], [reachesCap, most]);
      atLeastZero([capped, 1], [reachesCap, -cap]);
    }
  }
  counted.push([mip.addVariable(cost, Math.floor(mostCounted / divisor)), -divisor]);
  if (cost < 0) atLeastZero(...counted);
  else mip.addRow(-Infinity, counted, divisor - 1);
}
