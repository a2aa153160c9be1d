// What the WebAssembly module offers. Lists come in through one shared vector, and go out as addresses.
import { addRow, factorise, pivotTo, remove } from './editing';
import { KnapsackTable } from './knapsack-table';
import { PatternEnumerator } from './pattern-enumerator';
import { PatternSearch } from './pattern-search';
import { Tableau } from './tableau';
import { addressOf, grown } from './vectors';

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
  remove(tableau, input);
}

export function startFromMarked(tableau: Tableau): void {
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

export function newSearch(shapes: i32, capacity: f64, maxPieces: i32, gridShift: i32, layers: i32): PatternSearch {
  const table = new KnapsackTable(shapes, i64(capacity), gridShift, layers);
  return new PatternSearch(input, shapes, i64(capacity), maxPieces, table);
}

export function runSearch(search: PatternSearch, stepsPerShape: i32): usize {
  search.run(input, stepsPerShape);
  return addressOf(search.output);
}

/** The list lasts until the next collection. */
export function enumeratePatterns(search: PatternSearch, mostPatterns: i32, mostSteps: i32): usize {
  const enumerator = new PatternEnumerator(search);
  enumerator.run(input, mostPatterns, mostSteps);
  return addressOf(enumerator.output);
}
