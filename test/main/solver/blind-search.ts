import { RisingCutoff } from '../../../src-main/solver/branch-and-cut/rising-cutoff.ts';
import { Incumbent } from '../../../src-main/solver/incumbent.ts';
import { CutKeeper } from '../../../src-main/solver/cuts/cut-keeper.ts';
import { firstFit } from '../../../src-main/solver/heuristics/first-fit.ts';
import { Kernels } from '../../../src-main/solver/kernels/kernels.ts';
import { Relaxation } from '../../../src-main/solver/relaxation/relaxation.ts';
import { TreeSearch } from '../../../src-main/solver/search/tree-search.ts';
import { drive } from './run-solver.ts';

export function blindIncumbent(instance, length) {
  return Object.assign(new Incumbent(instance), { packing: firstFit(instance) ?? [], length, offer: () => false });
}

/** There may be very many best plans, so a search that has reached their length gets only some more turns to pass it. */
export function finalBound(search, optimum, turns = 300) {
  drive(search.run(), () => search.hasNodes !== false && (search.bound < optimum || turns-- > 0));
  return search.bound;
}

export function plantedTree(instance, length, options = {}, kernels = new Kernels()) {
  const tree = new TreeSearch(
    kernels,
    new Relaxation(kernels, instance, length, options),
    blindIncumbent(instance, length),
  );
  tree.plantRoot();
  return tree;
}

export const boundOfTree = (instance, optimum) => finalBound(plantedTree(instance, optimum + 1), optimum);

/** As after so much work that cuts are always due. `tally` counts those that bind in its nodes. */
export function boundWithCuts(instance, optimum, tally = { cuts: 0, onCounts: 0 }) {
  const tree = plantedTree(instance, optimum + 1);
  const settled = ({ cuts }) => {
    tally.cuts += cuts.length;
    tally.onCounts += cuts.filter(({ row }) => row.bonuses.length > 0).length;
  };
  const overrides = { observer: { doing: () => undefined, settled } };
  Object.assign(tree, { work: 1e12, overrides, cutKeeper: new CutKeeper(tree.kernels, tree.relaxation) });
  return finalBound(tree, optimum);
}

/** The trial without cuts is over after three nodes. */
export function boundAfterRestart(instance, optimum, tally = { restarts: 0 }) {
  const tree = plantedTree(instance, optimum + 1);
  tree.cutKeeper = new CutKeeper(tree.kernels, tree.relaxation);
  for (let nodes = 0; nodes < 3 && tree.hasNodes; nodes++) drive(tree.step());
  const wasOnTrial = tree.isOnTrial;
  tree.work = 1e12;
  const bound = finalBound(tree, optimum);
  tally.restarts += Number(wasOnTrial && !tree.isOnTrial);
  return bound;
}

export function optimumWithoutCuts(instance) {
  const [kernels, incumbent] = [new Kernels(), new Incumbent(instance)];
  incumbent.offer(firstFit(instance));
  const tree = new TreeSearch(kernels, new Relaxation(kernels, instance, incumbent.length), incumbent);
  tree.plantRoot();
  drive(tree.run(), () => tree.hasNodes);
  return incumbent.length;
}

export const boundOfBranchAndCut = (instance, optimum) =>
  finalBound(new RisingCutoff(new Kernels(), instance, blindIncumbent(instance, optimum + 1)), optimum);
