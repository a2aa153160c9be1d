import { chooseLeaving, dualSimplex, shiftCosts } from './dual-simplex';
import { refactorise } from './editing';
import { INEXACT, INFEASIBLE, OPTIMAL, UNFINISHED } from './outcome';
import { primalSimplex } from './primal-simplex';
import { Tableau } from './tableau';

/** Or one for each row. Later, rounding errors outgrow what the inverse takes for noise. */
const PIVOTS_PER_FACTORISATION = 200;

/** Sends each bounded column to the bound that its reduced cost asks for. */
function flipBounds(tableau: Tableau): void {
  for (let column = 0; column < tableau.matrix.columns; column++) {
    const way = tableau.way[column];
    if (tableau.reduced[column] * way < -1e-6 && tableau.upper[column] - tableau.lower[column] < 4)
      tableau.rest(column, way > 0);
  }
}

function refresh(tableau: Tableau): void {
  const rows = tableau.inverse.size;
  const due = tableau.pivots - tableau.factorisedAt > max(PIVOTS_PER_FACTORISATION, rows);
  if (!due && tableau.refreshValues() && tableau.refreshDuals()) return;
  if (tableau.pivots > tableau.factorisedAt) refactorise(tableau);
  tableau.refreshValues();
  tableau.refreshDuals();
}

/** Solves from any basis: the dual simplex on shifted costs finds feasible values, and the primal finishes. */
export function solve(tableau: Tableau, mostPivots: i32): i32 {
  tableau.matrix.absorbRows();
  tableau.factorisedAt -= tableau.pivots;
  tableau.pivots = 0;
  refresh(tableau);
  while (true) {
    let outcome = OPTIMAL;
    if (chooseLeaving(tableau) >= 0) {
      flipBounds(tableau);
      tableau.refreshValues();
      shiftCosts(tableau);
      outcome = dualSimplex(tableau, mostPivots, Infinity);
      tableau.refreshDuals();
    }
    const before = tableau.pivots;
    if (outcome == OPTIMAL) outcome = primalSimplex(tableau, mostPivots);
    if (outcome == OPTIMAL && tableau.pivots > before) tableau.refreshDuals();
    if (outcome != INEXACT) return outcome;
    if (++tableau.pivots >= mostPivots) return UNFINISHED;
    refactorise(tableau);
    refresh(tableau);
  }
}

/** What `probe` changes, set aside. */
class Snapshot {
  private bytes: StaticArray<u8> = new StaticArray<u8>(0);
  private filled: usize = 0;

  transfer(tableau: Tableau, saving: bool): void {
    const columns = tableau.matrix.columns;
    const inverse = tableau.inverse;
    const size = 8 * (inverse.size * (inverse.stride + 2) + 4 * columns);
    if (size > this.bytes.length) this.bytes = new StaticArray<u8>(size + (size >> 2));
    this.filled = 0;
    this.part(inverse.cells, inverse.size * inverse.stride, saving);
    this.part(inverse.weights, inverse.size, saving);
    this.part(tableau.value, columns, saving);
    this.part(tableau.reduced, columns, saving);
    this.part(tableau.way, columns, saving);
    this.part(tableau.place, columns, saving);
    this.part(tableau.basic, inverse.size, saving);
  }

  private part<T>(array: StaticArray<T>, entries: i32, saving: bool): void {
    const kept = changetype<usize>(this.bytes) + this.filled;
    const live = changetype<usize>(array);
    const size = (entries as usize) * sizeof<T>();
    memory.copy(saving ? kept : live, saving ? live : kept, size);
    this.filled += size;
  }
}

const snapshot = new Snapshot();

/** How far a few dual pivots raise the objective once a basic column has other bounds; at most `rise`. Changes nothing. */
export function probe(tableau: Tableau, column: i32, lower: f64, upper: f64, mostPivots: i32, rise: f64): f64 {
  tableau.matrix.absorbRows();
  const oldLower = tableau.lower[column];
  const oldUpper = tableau.upper[column];
  const before = tableau.objective();
  snapshot.transfer(tableau, true);
  tableau.factorisedAt -= tableau.pivots;
  tableau.pivots = 0;
  tableau.setBounds(column, lower, upper);
  shiftCosts(tableau);
  const outcome = dualSimplex(tableau, mostPivots, rise);
  const gain = outcome == INFEASIBLE ? rise : min(rise, tableau.objective() - before);
  tableau.factorisedAt += tableau.pivots;
  tableau.lower[column] = oldLower;
  tableau.upper[column] = oldUpper;
  snapshot.transfer(tableau, false);
  return gain;
}
