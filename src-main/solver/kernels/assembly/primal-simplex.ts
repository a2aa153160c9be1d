import { INEXACT, OPTIMAL, UNFINISHED } from './outcome';
import { Tableau } from './tableau';
import { addressOf, dot } from './vectors';

const SMALLEST_PIVOT: f64 = 1e-7;
/** How many edges are measured afresh at each pivot. */
const MEASURED = 8;
/** After this many pivots on the spot, chance joins in the choice, which breaks any cycle. */
const STALL = 200;

function measureEdge(tableau: Tableau, column: i32): void {
  const inverse = tableau.inverse;
  inverse.solveColumn(tableau.matrix, column);
  tableau.edge[column] = 1 + dot(addressOf(inverse.column), addressOf(inverse.column), inverse.size);
}

/**
 * Steepest edge without the updates: the dense inverse makes an edge cheap to measure, so the columns that look best
 * by their last measure are measured again. Leaves the chosen column solved; -1 if none improves.
 */
function chooseEntering(tableau: Tableau, stalled: bool): i32 {
  const candidates = tableau.crossing;
  const scores = tableau.crossingEntry;
  const reduced = tableau.reduced;
  const way = tableau.way;
  const edge = tableau.edge;
  const tolerance = -tableau.dualTolerance;
  let count = 0;
  for (let column = 0, columns = tableau.matrix.columns; column < columns; column++) {
    candidates[count] = column;
    count += i32(reduced[column] * way[column] < tolerance);
  }
  if (count == 0) return -1;
  for (let at = 0; at < count; at++) {
    const column = candidates[at];
    if (edge[column] == 0) measureEdge(tableau, column);
    scores[at] = (reduced[column] * reduced[column]) / edge[column];
  }
  let best = -1;
  let bestScore: f64 = -1;
  let solved = -1;
  for (let round = min(MEASURED, count); round > 0; round--) {
    let top = 0;
    for (let at = 1; at < count; at++) if (scores[at] > scores[top]) top = at;
    if (2 * scores[top] < bestScore) break;
    scores[top] = -1;
    solved = candidates[top];
    measureEdge(tableau, solved);
    const score = stalled ? tableau.random() : (reduced[solved] * reduced[solved]) / edge[solved];
    if (score <= bestScore) continue;
    best = solved;
    bestScore = score;
  }
  if (best < 0) best = solved;
  if (best != solved) tableau.inverse.solveColumn(tableau.matrix, best);
  return best;
}

/** How far the basic column at `place` can go before it meets a bound, where it falls at the given rate. */
function roomAt(tableau: Tableau, place: i32, rate: f64): f64 {
  const column = tableau.basic[place];
  const room = rate > 0 ? tableau.value[column] - tableau.lower[column] : tableau.upper[column] - tableau.value[column];
  return room > 0 ? room : 0;
}

/** Harris's ratio test. Returns the leaving place, or -1 if nothing blocks. */
function chooseLeaving(tableau: Tableau, way: f64): i32 {
  const direction = tableau.inverse.column;
  const tolerance = tableau.primalTolerance / 8;
  let reach: f64 = 1e100;
  let best = -1;
  let bestPivot: f64 = 0;
  let bestRoom: f64 = 0;
  for (let place = 0, size = tableau.inverse.size; place < size; place++) {
    const pivot = abs(direction[place]);
    if (pivot < SMALLEST_PIVOT) continue;
    const room = roomAt(tableau, place, way * direction[place]);
    if (room > reach * pivot) continue;
    reach = min(reach, (room + tolerance) / pivot);
    if (pivot <= bestPivot && bestRoom <= reach * bestPivot) continue;
    best = place;
    bestPivot = pivot;
    bestRoom = room;
  }
  return best;
}

/** Pivots from feasible values until no column improves, or the pivot count reaches `lastPivot`. */
export function primalSimplex(tableau: Tableau, lastPivot: i32): i32 {
  for (let onTheSpot = 0; tableau.pivots < lastPivot;) {
    const entering = chooseEntering(tableau, onTheSpot > STALL);
    if (entering < 0) return OPTIMAL;
    const way = tableau.way[entering];
    const place = chooseLeaving(tableau, way);
    const rate = place < 0 ? 0 : way * tableau.inverse.column[place];
    const step = place < 0 ? Infinity : roomAt(tableau, place, rate) / abs(rate);
    const span = tableau.upper[entering] - tableau.lower[entering];
    if (!isFinite(min(step, span))) return INEXACT;
    onTheSpot = step < 1e-9 ? onTheSpot + 1 : 0;
    tableau.move(entering, way * min(step, span));
    if (span <= step) {
      tableau.rest(entering, way > 0);
      tableau.pivots++;
    } else {
      tableau.readPivotRow(place);
      tableau.exchange(entering, place, rate < 0);
    }
  }
  return UNFINISHED;
}
