// What the WebAssembly module offers. Lists come in through one shared vector, and go out as addresses.
import { addRow, factorise, pivotTo, remove } from './editing';
import { KnapsackTable } from './knapsack-table';
import { LaneStack } from './lane-stack';
import { MixedSearch } from './mixed-search';
import { PatternEnumerator } from './pattern-enumerator';
import { PatternSearch } from './pattern-search';
import { Tableau } from './tableau';
import { addressOf, grown } from './vectors';
import { WeightSearch } from './weight-search';

export { newBlock, offerSoftly, offerWhole, returnFlow } from './rows';
export { bestSplit } from './splits';
export { probe, solve } from './simplex';

let input = new StaticArray<f64>(0);

export function reserveInput(size: i32): usize {
  input = grown(input, size);
  return addressOf(input);
}

export function newTableau(rows: i32, primalTolerance: f64, dualTolerance: f64): Tableau {
  const tableau = new Tableau();
  tableau.primalTolerance = primalTolerance;
  tableau.dualTolerance = dualTolerance;
  tableau.reserveRows(rows);
  return tableau;
}

export function appendColumn(tableau: Tableau, cost: f64, lower: f64, upper: f64, entries: i32): void {
  tableau.openColumn(cost, lower, upper, entries);
  for (let entry = 0; entry < entries; entry++) tableau.matrix.push(i32(input[2 * entry]), input[2 * entry + 1]);
}

export function appendRow(tableau: Tableau, lower: f64, upper: f64): void {
  addRow(tableau, input, lower, upper);
}

export function removeMarked(tableau: Tableau): void {
  tableau.matrix.absorbRows();
  remove(tableau, input);
}

export function startFromMarked(tableau: Tableau): void {
  tableau.matrix.absorbRows();
  let missing = 0;
  for (let column = 0; column < tableau.matrix.columns; column++)
    missing += i32(input[column] != 0 && tableau.place[column] < 0);
  // A fresh inverse takes more pivots, but they are sparse.
  if (4 * missing < tableau.inverse.size) pivotTo(tableau, input);
  else factorise(tableau, input);
  tableau.refreshDuals();
  for (let column = 0; column < tableau.matrix.columns; column++) {
    if (tableau.place[column] < 0) tableau.rest(column, tableau.reduced[column] < 0);
  }
}

export function setBounds(tableau: Tableau, column: i32, lower: f64, upper: f64): void {
  tableau.setBounds(column, lower, upper);
}

export function objective(tableau: Tableau): f64 {
  return tableau.objective();
}

export function pivots(tableau: Tableau): i32 {
  return tableau.pivots;
}

export function values(tableau: Tableau): usize {
  return addressOf(tableau.value);
}

export function reducedCosts(tableau: Tableau): usize {
  return addressOf(tableau.reduced);
}

export function duals(tableau: Tableau): usize {
  return addressOf(tableau.dual);
}

export function places(tableau: Tableau): usize {
  return changetype<usize>(tableau.place);
}

export function inverseRow(tableau: Tableau, column: i32): usize {
  tableau.inverse.readRow(tableau.place[column]);
  return addressOf(tableau.inverse.row);
}

export function newSearch(
  shapes: i32,
  leaders: i32,
  places: i32,
  capacity: f64,
  maxLanes: i32,
  gridShift: i32,
  layers: i32,
): PatternSearch {
  const table = new KnapsackTable(places, i64(capacity), gridShift, layers);
  const stack = new LaneStack(shapes, places, i64(capacity), maxLanes, table);
  return new PatternSearch(input, leaders, i64(capacity), maxLanes, stack);
}

export function runSearch(search: PatternSearch, stepsPerFrame: i32): usize {
  search.run(input, stepsPerFrame);
  return addressOf(search.output);
}

export function newMixedSearch(
  shapes: i32,
  capacity: f64,
  maxLanes: i32,
  acrossShift: i32,
  layers: i32,
  table: f64,
  alongShift: i32,
): MixedSearch {
  const along = new KnapsackTable(shapes, i64(table), alongShift, 1);
  const across = new KnapsackTable(shapes, i64(capacity), acrossShift, layers);
  return new MixedSearch(input, shapes, i64(capacity), maxLanes, along, across);
}

export function runMixedSearch(search: MixedSearch, table: f64, stepsEach: i32, splits: i32, mostSteps: f64): usize {
  search.run(input, i64(table), stepsEach, splits, mostSteps);
  return addressOf(search.output);
}

/** The list lasts until the next collection. */
export function searchWeights(equations: i32, runs: i32, leastViolation: f64, turn: i32, stride: i32): usize {
  const search = new WeightSearch(input, equations, runs);
  search.run(leastViolation, turn, stride);
  return addressOf(search.output);
}

/** The list lasts until the next collection. */
export function enumeratePatterns(search: PatternSearch, mostPatterns: i32, mostSteps: i32): usize {
  const enumerator = new PatternEnumerator(search);
  enumerator.run(input, mostPatterns, mostSteps);
  return addressOf(enumerator.output);
}
