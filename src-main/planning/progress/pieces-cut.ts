// Which lines of an order the pieces on the table serve. Lines move and are renamed, so a piece is known by its size.
import { cutListsOf, turnsOf, type CutLine } from '../../../src-shared/model/cut-list.ts';
import { groupBy } from '../../../src-shared/model/group-by.ts';
import { fromExact } from '../../../src-shared/model/exact.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import type { LevelPiece } from '../../../src-shared/model/plan.ts';
import { toMeasure } from '../../../src-shared/model/units.ts';
import { materialKeysIn, type Stage } from './stage.ts';

/** A line of the order, with its panels or else its one cut line. */
export interface Ordered {
  material: string;
  lines: CutLine[];
  /** Equal for pieces of one size, however they are split. */
  size: string;
  /** Equal for pieces that are split alike. */
  split: string;
  turns: boolean[];
}

/** Equal pieces or panels that are cut and sound. */
interface Lot {
  of: Ordered;
  panel: number;
  rotated: boolean;
  count: number;
}

/** By cut line, the lots that serve it. */
type Shares = Map<string, { lot: Lot; count: number }[]>;

export interface PiecesCut {
  /** The sound pieces of each of the order's cut lines. */
  byLine: Map<string, number>;
  /** Pieces and panels that the order has no use for any more. */
  surplus: number;
}

const total = (some: readonly { count: number }[] = []): number => some.reduce((sum, { count }) => sum + count, 0);

export function orderedIn(order: Job): Ordered[] {
  const measure = (size: number): number => toMeasure(fromExact(size), order.unit);
  return cutListsOf(order).flatMap((list) =>
    [...groupBy(list.lines, (line) => line.pieceIndex).values()].map((lines) => {
      const [{ piece, panel, width, length }] = lines;
      const across = piece.turned ? 'length' : 'width';
      const overlaps = (lines.length - 1) * (panel?.overlap ?? 0);
      const whole = { width, length, [across]: lines.reduce((sum, line) => sum + line[across], -overlaps) };
      return {
        material: list.material,
        lines,
        size: [piece.fullWidth ? 'full' : measure(whole.width), measure(whole.length)].join(),
        split: panel ? lines.map((line) => measure(line[across])).join() : '',
        turns: turnsOf(list, piece),
      };
    }),
  );
}

function yieldOf({ plan, levelsCut }: Stage): LevelPiece[] {
  return plan.levels.flatMap(({ pieces }, level) =>
    levelsCut[level] ? pieces.map((piece) => ({ ...piece, count: piece.count * levelsCut[level] })) : [],
  );
}

/** What a stage's ticks yield of each cut line, spoiled or not. */
export function yieldByLine(stage: Stage): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { id, count } of yieldOf(stage)) counts.set(id, (counts.get(id) ?? 0) + count);
  return counts;
}

function lotsOf(stage: Stage): Lot[] {
  const places = new Map(orderedIn(stage.order).flatMap((of) => of.lines.map(({ id }, panel) => [id, { of, panel }])));
  return yieldOf(stage).map(({ id, rotated, count }) => ({ ...places.get(id)!, rotated, count }));
}

function shareOut(lots: readonly Lot[], order: Job): { shares: Shares; surplus: number } {
  const ordered = orderedIn(order);
  const keyOf = materialKeysIn(order);
  const bySize = ({ material, size }: Ordered): string => `${size}\n${keyOf(material)}`;
  const byName = (of: Ordered): string => `${bySize(of)}\n${of.lines[0].piece.name ?? ''}`;
  const byId = (of: Ordered): string => `${byName(of)}\n${of.lines[0].piece.id}`;
  const names = new Set(ordered.map(byName));
  const free = new Map(lots.map((lot) => [lot, lot.count]));
  const shares: Shares = new Map(ordered.flatMap(({ lines }) => lines.map(({ id }) => [id, []])));

  function take(from: readonly Lot[], wanted: number): { lot: Lot; count: number }[] {
    return from.flatMap((lot) => {
      const count = Math.min(wanted, free.get(lot)!);
      if (count <= 0) return [];
      wanted -= count;
      free.set(lot, free.get(lot)! - count);
      return [{ lot, count }];
    });
  }

  function serve({ lines, split, turns }: Ordered, found: readonly Lot[], upTo: 'least' | 'most'): void {
    const lacking = (line: CutLine): number => line[upTo] - total(shares.get(line.id));
    if (lines.every((line) => lacking(line) <= 0)) return;
    const lying = found.filter(({ rotated }) => turns.includes(rotated));
    for (const [cutAs, alike] of groupBy(lying, ({ of }) => of.split)) {
      const panels = alike[0].of.lines.map((_, panel) => alike.filter((lot) => lot.panel === panel));
      if (cutAs === split) {
        lines.forEach((line, panel) => shares.get(line.id)!.push(...take(panels[panel], lacking(line))));
        continue;
      }
      // Split for another roll, only a whole set of panels makes a piece.
      const sets = panels.map((some) => some.reduce((sum, lot) => sum + free.get(lot)!, 0));
      const count = Math.min(...sets, ...lines.map(lacking));
      const [firstPanels] = panels.map((some) => take(some, count));
      for (const { id } of lines) shares.get(id)!.push(...firstPanels);
    }
  }

  const renamed = lots.filter(({ of }) => !names.has(byName(of)));
  const rounds = [
    [byId, lots, 'least'],
    [byName, lots, 'least'],
    [bySize, renamed, 'least'],
    [byName, lots, 'most'],
    [bySize, renamed, 'most'],
  ] as const;
  for (const [key, candidates, upTo] of rounds) {
    const found = groupBy(
      candidates.filter((lot) => free.get(lot)! > 0),
      ({ of }) => key(of),
    );
    for (const each of ordered) serve(each, found.get(key(each)) ?? [], upTo);
  }
  return { shares, surplus: [...free.values()].reduce((sum, count) => sum + count, 0) };
}

function soundLots(stages: readonly Stage[]): Lot[] {
  const lots: Lot[] = [];
  for (const stage of stages) {
    const keyOf = materialKeysIn(stage.order);
    for (const { of } of lots) of.material = keyOf(of.material);
    for (const lot of lotsOf(stage)) lots.push(lot);
    if (stage.mishaps.spoiled.length === 0) continue;
    const { shares } = shareOut(lots, stage.order);
    for (const spoiled of stage.mishaps.spoiled) {
      let left = spoiled.count;
      for (const { lot, count } of shares.get(spoiled.id) ?? []) {
        const lost = Math.min(left, count, lot.count);
        lot.count -= lost;
        left -= lost;
      }
    }
  }
  return lots;
}

export function piecesCut(stages: readonly Stage[], order: Job): PiecesCut {
  const { shares, surplus } = shareOut(soundLots(stages), order);
  return { byLine: new Map([...shares].map(([id, some]) => [id, total(some)])), surplus };
}

/** How many pieces each cut line still lacks, where it lacks any. */
export function stillNeeded(order: Job, { byLine }: PiecesCut): Map<string, number> {
  const lines = cutListsOf(order).flatMap((list) => list.lines);
  return new Map(lines.flatMap(({ id, least }) => (least > byLine.get(id)! ? [[id, least - byLine.get(id)!]] : [])));
}
