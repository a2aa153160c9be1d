import { INEXACT, INFEASIBLE, OPTIMAL, UNFINISHED } from './outcome';
import { Tableau } from './tableau';

const SMALLEST_PIVOT: f64 = 1e-7;
const PERTURBATION: f64 = 1e-7;

/** The place of the basic column that lies furthest outside its bounds, by steepest edge; -1 if none does. */
export function chooseLeaving(tableau: Tableau): i32 {
  const weights = tableau.inverse.weights;
  let best = -1;
  let bestScore: f64 = 0;
  for (let place = 0, size = tableau.inverse.size; place < size; place++) {
    const column = tableau.basic[place];
    const below = tableau.lower[column] - tableau.value[column];
    const above = tableau.value[column] - tableau.upper[column];
    const excess = select<f64>(below, above, below > above);
    if (excess > tableau.primalTolerance && excess * excess > bestScore * weights[place]) {
      bestScore = (excess * excess) / weights[place];
      best = place;
    }
  }
  return best;
}

/** Harris's ratio test: the largest pivot among the nearly tied. Returns an index into the crossings, or -1. */
function chooseEntering(tableau: Tableau, sign: f64): i32 {
  const crossing = tableau.crossing;
  const entries = tableau.crossingEntry;
  const way = tableau.way;
  const reduced = tableau.reduced;
  const tolerance = tableau.dualTolerance;
  let reach: f64 = 1e100;
  let best = -1;
  let bestPivot: f64 = 0;
  let bestRoom: f64 = 0;
  for (let at = 0, count = tableau.crossings; at < count; at++) {
    const column = crossing[at];
    const pivot = sign * entries[at] * way[column];
    const room = reduced[column] * way[column];
    if (i32(room > reach * pivot) | i32(pivot < SMALLEST_PIVOT)) continue;
    reach = min(reach, (max(room, 0) + tolerance) / pivot);
    if (pivot <= bestPivot && bestRoom <= reach * bestPivot) continue;
    best = at;
    bestPivot = pivot;
    bestRoom = room;
  }
  return best;
}

/** Makes the reduced costs feasible and unequal, as if the costs were a little different. */
export function shiftCosts(tableau: Tableau): void {
  for (let column = 0; column < tableau.matrix.columns; column++) {
    const way = tableau.way[column];
    const room = tableau.reduced[column] * way;
    if (way != 0 && room < PERTURBATION)
      tableau.reduced[column] = way * (abs(room) + PERTURBATION * (1 + tableau.random()));
  }
}

/** Pivots until the values are feasible, the pivot count reaches `lastPivot`, or the objective has risen by `rise`. */
export function dualSimplex(tableau: Tableau, lastPivot: i32, rise: f64): i32 {
  while (true) {
    const place = chooseLeaving(tableau);
    if (place < 0) return OPTIMAL;
    if (tableau.pivots >= lastPivot || rise < 0) return UNFINISHED;
    const leaving = tableau.basic[place];
    const above = tableau.value[leaving] > tableau.upper[leaving];
    tableau.readPivotRow(place);
    const at = chooseEntering(tableau, above ? 1 : -1);
    if (at < 0) return INFEASIBLE;
    const entering = tableau.crossing[at];
    tableau.inverse.solveColumn(tableau.matrix, entering);
    const pivot = tableau.inverse.column[place];
    if (abs(pivot - tableau.crossingEntry[at]) > 1e-6 * abs(pivot)) return INEXACT;
    if (tableau.reduced[entering] * tableau.way[entering] < 0) tableau.reduced[entering] = 0;
    const step = (tableau.value[leaving] - (above ? tableau.upper[leaving] : tableau.lower[leaving])) / pivot;
    rise -= step * tableau.reduced[entering];
    tableau.move(entering, step);
    tableau.exchange(entering, place, above);
  }
}
