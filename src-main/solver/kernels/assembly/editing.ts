// Changes to a tableau's shape that keep its basis inverse.
import { Tableau } from './tableau';

const SMALLEST_PIVOT: f64 = 1e-7;

/** Adds the row "coefficients · x − slack = 0", and its slack as a new basic column. */
export function addRow(tableau: Tableau, coefficients: StaticArray<f64>, lower: f64, upper: f64): void {
  const inverse = tableau.inverse;
  const row = inverse.size;
  const slack = tableau.matrix.columns;
  tableau.reserveRows(row + 1);
  for (let place = 0; place < row; place++) inverse.column[place] = coefficients[tableau.basic[place]];
  inverse.extend();
  tableau.matrix.addRow(row, coefficients);
  tableau.openColumn(0, lower, upper, 1);
  tableau.matrix.push(row, -1);
  tableau.slack[row] = slack;
  tableau.dual[row] = 0;
  tableau.enter(slack, row);
}

/** Brings a column into the basis in place of one that is not marked, unless it depends on the marked ones. */
function forceIn(tableau: Tableau, column: i32, marked: StaticArray<f64>): void {
  const inverse = tableau.inverse;
  inverse.solveColumn(tableau.matrix, column);
  let best = -1;
  let largest = SMALLEST_PIVOT;
  for (let place = 0; place < inverse.size; place++) {
    if (abs(inverse.column[place]) <= largest || marked[tableau.basic[place]] != 0) continue;
    largest = abs(inverse.column[place]);
    best = place;
  }
  if (best < 0) return;
  inverse.readRow(best);
  inverse.pivot(best);
  tableau.rest(tableau.basic[best], false);
  tableau.enter(column, best);
  tableau.factorisedAt--;
}

/** Exchanges columns until the marked ones are basic, but for any that depend on the others. */
export function pivotTo(tableau: Tableau, marked: StaticArray<f64>): void {
  // Short columns first, which keeps the inverse sparse for longer.
  const start = tableau.matrix.start;
  const rows = tableau.inverse.size;
  for (let most = 2, least = 0; least <= rows; least = most + 1, most = most < 6 ? most + 1 : 4 * most) {
    for (let column = 0; column < tableau.matrix.columns; column++) {
      if (marked[column] == 0 || tableau.place[column] >= 0) continue;
      const entries = start[column + 1] - start[column];
      if (entries >= least && entries <= most) forceIn(tableau, column, marked);
    }
  }
  tableau.inverse.reweigh();
}

/** Builds the inverse afresh for the marked columns, with slacks for any that are missing or dependent. */
export function factorise(tableau: Tableau, marked: StaticArray<f64>): void {
  const inverse = tableau.inverse;
  for (let place = 0; place < inverse.size; place++) tableau.rest(tableau.basic[place], false);
  for (let row = 0; row < inverse.size; row++) tableau.enter(tableau.slack[row], row);
  inverse.reset();
  pivotTo(tableau, marked);
  tableau.factorisedAt = tableau.pivots;
}

export function refactorise(tableau: Tableau): void {
  const marked = tableau.crossingEntry;
  for (let column = 0; column < tableau.matrix.columns; column++) marked[column] = f64(tableau.place[column] >= 0);
  factorise(tableau, marked);
}

/** Drops the marked columns, which are nonbasic or slacks. A slack takes its row with it. */
export function remove(tableau: Tableau, marked: StaticArray<f64>): void {
  const rows = tableau.inverse.size;
  let sound = true;
  for (let row = 0; row < rows; row++) {
    const slack = tableau.slack[row];
    if (marked[slack] != 0 && tableau.place[slack] < 0) forceIn(tableau, slack, marked);
    if (marked[slack] != 0 && tableau.place[slack] < 0) sound = false;
  }
  if (!sound) factorise(tableau, new StaticArray<f64>(tableau.matrix.columns));
  const newRow = new StaticArray<i32>(rows);
  const newPlace = new StaticArray<i32>(rows);
  let keptRows = 0;
  for (let at = 0, keptPlaces = 0; at < rows; at++) {
    newRow[at] = marked[tableau.slack[at]] != 0 ? -1 : keptRows++;
    newPlace[at] = marked[tableau.basic[at]] != 0 ? -1 : keptPlaces++;
  }
  const newColumn = tableau.crossing;
  for (let column = 0, kept = 0; column < tableau.matrix.columns; column++) {
    if (marked[column] != 0) continue;
    tableau.cost[kept] = tableau.cost[column];
    tableau.lower[kept] = tableau.lower[column];
    tableau.upper[kept] = tableau.upper[column];
    tableau.value[kept] = tableau.value[column];
    tableau.reduced[kept] = tableau.reduced[column];
    tableau.way[kept] = tableau.way[column];
    tableau.edge[kept] = tableau.edge[column];
    tableau.place[kept] = tableau.place[column] < 0 ? -1 : newPlace[tableau.place[column]];
    if (tableau.place[kept] >= 0) tableau.basic[tableau.place[kept]] = kept;
    newColumn[column] = kept++;
  }
  for (let row = 0; row < rows; row++) {
    if (newRow[row] < 0) continue;
    tableau.slack[newRow[row]] = newColumn[tableau.slack[row]];
    tableau.dual[newRow[row]] = tableau.dual[row];
  }
  tableau.matrix.compact(marked, newRow);
  if (keptRows < rows) tableau.inverse.compact(newRow, newPlace, keptRows);
}
