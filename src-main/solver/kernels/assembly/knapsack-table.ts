import { addressOf, clear } from './vectors';

/** target[c] = max(kept[c], source[c − shift] + gain). It runs downwards, so the three may be one vector. */
function offerOnce(target: usize, kept: usize, source: usize, cells: i32, shift: i32, gain: f64): void {
  const gains = f64x2.splat(gain);
  const shifted = source - ((shift as usize) << 3);
  const start = (shift as isize) << 3;
  let at = ((cells - 2) as isize) << 3;
  for (; at >= start; at -= 16) {
    v128.store(target + at, f64x2.pmax(v128.load(kept + at), f64x2.add(v128.load(shifted + at), gains)));
  }
  if (at + 8 == start) store<f64>(target + start, max(load<f64>(kept + start), load<f64>(source) + gain));
  if (target != kept) memory.copy(target, kept, start);
}

/** The same for any number of copies, in one pass upwards. */
function offerFreely(target: usize, kept: usize, cells: i32, shift: i32, gain: f64): void {
  const gains = f64x2.splat(gain);
  const start = (shift as usize) << 3;
  memory.copy(target, kept, start);
  for (let at = start, end = (cells as usize) << 3; at < end; at += 16) {
    v128.store(target + at, f64x2.pmax(v128.load(kept + at), f64x2.add(v128.load(target + at - start), gains)));
  }
}

/**
 * For every place in a row of shapes, the greatest dual value of those before it in a given room. Widths are rounded down to a
 * grid, so the table's size does not follow the roll's width, and its entries are upper bounds.
 */
export class KnapsackTable {
  private gridShift: i64;
  private cells: i32;
  private stride: i32;
  /** One for each number of pieces from 0 up, or a single one if the knife limit is left out. */
  private layers: i32;
  private values: StaticArray<f64>;
  /** Where each place's rows begin. A valueless shape shares those of the one before. */
  private rowsBefore: StaticArray<i32>;

  constructor(places: i32, capacity: i64, gridShift: i32, layers: i32) {
    const cells = i32(capacity >> gridShift) + 1;
    const stride = (cells + 3) & ~1;
    this.gridShift = gridShift;
    this.cells = cells;
    this.stride = stride;
    this.layers = layers;
    this.values = new StaticArray<f64>((places + 1) * layers * stride);
    this.rowsBefore = new StaticArray<i32>(places + 1);
  }

  /**
   * Fills the rows of the next place. `plenty` says that no more than `copies` would fit anyway. Beside them there may
   * be one that is worth less: `lesser`.
   */
  add(place: i32, width: i64, copies: i32, plenty: bool, value: f64, lesser: f64): void {
    let from = this.rowsBefore[place];
    this.rowsBefore[place + 1] = from;
    if (value <= 0 || (copies == 0 && lesser <= 0)) return;
    const to = from + this.layers * this.stride;
    const step = i32(width >> this.gridShift);
    this.rowsBefore[place + 1] = to;
    if (this.layers == 1 && plenty && step >= 8) {
      offerFreely(addressOf(this.values, to), addressOf(this.values, from), this.cells, step, value);
      return;
    }
    for (let bundle = 1; copies > 0; copies -= bundle, bundle *= 2) {
      bundle = min(bundle, copies);
      this.addBundle(to, from, bundle, step, value);
      from = to;
    }
    if (lesser > 0) this.addBundle(to, from, 1, step, lesser);
  }

  private addBundle(to: i32, from: i32, copies: i32, step: i32, value: f64): void {
    const knives = this.layers == 1 ? 0 : copies;
    for (let layer = this.layers - 1; layer >= 0; layer--) {
      const target = addressOf(this.values, to + layer * this.stride);
      const kept = addressOf(this.values, from + layer * this.stride);
      if (layer >= knives) {
        const source = addressOf(this.values, from + (layer - knives) * this.stride);
        offerOnce(target, kept, source, this.cells, copies * step, f64(copies) * value);
      } else if (layer == 0) clear(target, this.cells);
      else if (target != kept) memory.copy(target, kept, (this.cells as usize) << 3);
    }
  }

  best(before: i32, knives: i32, room: i64): f64 {
    return this.values[
      this.rowsBefore[before] + min(knives, this.layers - 1) * this.stride + i32(room >> this.gridShift)
    ];
  }
}
