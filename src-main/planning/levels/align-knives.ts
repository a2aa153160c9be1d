import { lanesOf, makeSetUp, type Lane, type SetUp } from './set-ups.ts';

/** A pattern whose lanes are being put in order from the roll's edge. */
interface Row {
  placed: Lane[];
  loose: Lane[];
}

/** Rows `from` to `to` all go on with lanes of one width. */
interface Stretch {
  from: number;
  to: number;
  width: number;
}

/** Orders each pattern's lanes so that neighbouring patterns start alike, and those knives stay where they are. */
export function alignKnives(setUps: readonly SetUp[]): SetUp[] {
  const rows = setUps.map((setUp): Row => {
    const longestFirst = lanesOf(setUp).toSorted((a, b) => b.length - a.length || b.width - a.width);
    return { placed: [], loose: longestFirst };
  });
  const alikeSoFar = [rows];
  for (let block; (block = alikeSoFar.pop());) {
    for (const { from, to, width } of bestStretches(block)) {
      let alike: Row[] = [];
      let lastCount = 0;
      for (const row of block.slice(from, to + 1)) {
        const count = place(row, width);
        if (count !== lastCount) alikeSoFar.push((alike = []));
        alike.push(row);
        lastCount = count;
      }
    }
  }
  return setUps.map((setUp, index) => makeSetUp([...rows[index].placed, ...rows[index].loose], setUp.repeat));
}

function place(row: Row, width: number): number {
  const lanes = row.loose.filter((lane) => lane.width === width);
  row.placed.push(...lanes);
  row.loose = row.loose.filter((lane) => lane.width !== width);
  return lanes.reduce((total, { count }) => total + count, 0);
}

export function countsByWidth(lanes: readonly Lane[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { width, count } of lanes) counts.set(width, count + (counts.get(width) ?? 0));
  return counts;
}

/** The stretches that keep the most knives in place, by dynamic programming over the rows. */
function bestStretches(rows: readonly Row[]): Stretch[] {
  if (rows.length < 2) return [];
  const kept = [0];
  const ending: (Stretch | undefined)[] = [];
  let running = new Map<number, { from: number; count: number; kept: number }>();
  rows.forEach((row, to) => {
    const before = running;
    running = new Map();
    kept.push(kept[to]);
    for (const [width, count] of countsByWidth(row.loose)) {
      const last = before.get(width);
      const goingOn = last ? last.kept + Math.min(count, last.count) : -1;
      running.set(
        width,
        goingOn > kept[to] ? { from: last!.from, count, kept: goingOn } : { from: to, count, kept: kept[to] },
      );
      if (goingOn <= kept[to + 1]) continue;
      kept[to + 1] = goingOn;
      ending[to] = { from: last!.from, to, width };
    }
  });
  const stretches: Stretch[] = [];
  for (let to = rows.length - 1; to >= 0; to = (ending[to]?.from ?? to) - 1)
    if (ending[to]) stretches.push(ending[to]!);
  return stretches;
}
