import type { SoftDuals } from '../ascent/soft-duals.ts';
import { type Instance, type Packing, piecesPerLevel } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { ShapeLists } from './shape-lists.ts';
import { ValueTable } from './value-table.ts';

export interface OutlookSettings {
  /** From 0 to 1: how far the rest is judged by whole levels of its area, and not by the duals, if no piece turns. */
  wholeness: number;
  /** What a real plan is expected to lose against the duals, as a share of the area. */
  loss: number;
  /** How often the duals follow what is left, and by how many steps. */
  repricings: number;
  steps: number;
}

/** Whole levels are counted over at least this many shapes ahead. */
const HORIZON = 200;
/** So many shapes above a piece's own are tried as the leader of its level. */
const NEAR_LEADERS = 50;

/** Levels of so many pieces can nearly always be filled, so their area says more than the duals. */
export function isCrowded(instance: Instance, packing: Packing): boolean {
  return piecesPerLevel(instance, packing) >= 10;
}

/** Judges how long the levels for the pieces that are still wanted will be. */
export class Outlook {
  readonly prices: Float64Array;
  readonly lists: ShapeLists;
  readonly table: ValueTable;
  /** How many shapes lie between two repricings. */
  readonly stride: number;
  private readonly kernels: Kernels;
  private readonly instance: Instance;
  private readonly soft: SoftDuals;
  private readonly settings: OutlookSettings;
  private horizon = 0;

  constructor(kernels: Kernels, instance: Instance, soft: SoftDuals, settings: OutlookSettings) {
    this.kernels = kernels;
    this.instance = instance;
    this.soft = soft;
    const hasOneOrder = instance.shapes.length === instance.demands.length && !instance.exactLevels;
    this.settings = hasOneOrder ? settings : { ...settings, wholeness: 0 };
    this.prices = new Float64Array(instance.demands.length);
    this.lists = new ShapeLists(instance);
    this.table = new ValueTable(kernels, instance);
    this.stride = Math.ceil(instance.shapes.length / settings.repricings);
  }

  /** Moves the prices towards those for the mean of some remainders, whose longest open shape is `leader`. */
  reprice(remainders: Int32Array[], leader: number): void {
    const { prices, soft } = this;
    const { wholeness, loss, steps } = this.settings;
    const mean = new Float64Array(prices.length);
    for (const wanted of remainders) for (let item = 0; item < mean.length; item++) mean[item] += wanted[item];
    for (let item = 0; item < mean.length; item++) mean[item] /= remainders.length;
    for (let step = 0; step < steps; step++) soft.step(mean, leader + 1);
    for (let item = 0; item < mean.length; item++)
      prices[item] = (1 - wholeness) * soft.duals[item] + (wholeness + loss) * soft.areas[item];
    this.table.fill(prices, mean, leader + 1);
    this.horizon = Math.max(0, leader - this.stride - HORIZON);
    this.kernels.work += 4 * remainders.length * mean.length;
  }

  priceOf(wanted: Int32Array): number {
    let price = 0;
    for (let item = 0; item < wanted.length; item++) price += this.prices[item] * wanted[item];
    return price;
  }

  /** What a piece loses once it can no longer lie its long way: the least reduced cost of a level with the other. */
  costOfWaiting(longWay: number): number {
    const { table, prices } = this;
    const { widths, lengths, items, twins } = this.lists;
    const { capacity, maxPieces, exactLevels } = this.instance;
    const twin = twins[longWay];
    const room = capacity - widths[twin];
    let least = lengths[twin] - table.best(twin, maxPieces - 1, room);
    const end = maxPieces > 1 && !exactLevels ? Math.min(longWay, twin + NEAR_LEADERS) : 0;
    for (let leader = twin + 1; leader < end; leader++) {
      if (widths[leader] > room) continue;
      const beside = prices[items[leader]] + table.best(leader, maxPieces - 2, room - widths[leader]);
      least = Math.min(least, lengths[leader] - beside);
    }
    return Math.max(0, least - prices[items[longWay]]);
  }

  /** What the area grows by if, at each length, the width of the longer pieces is rounded up to whole levels. */
  roundingUp(wanted: Int32Array, leader: number): number {
    const { wholeness } = this.settings;
    if (wholeness === 0) return 0;
    const { widths, lengths, items } = this.lists;
    const { capacity } = this.instance;
    let area = 0;
    for (let shape = leader, room = 0; shape >= this.horizon; shape--) {
      room -= wanted[items[shape]] * widths[shape];
      if (room < 0) room += capacity * Math.ceil(-room / capacity);
      area += room * (lengths[shape] - (shape > 0 ? lengths[shape - 1] : 0));
    }
    this.kernels.work += 4 * (leader - this.horizon);
    return (wholeness * area) / capacity;
  }

  /** The next level's part of `roundingUp`, and the length of the level after it, were pieces split to fill it. */
  nextLevel(wanted: Int32Array, leader: number): { loss: number; length: number; weight: number } {
    const { wholeness: weight } = this.settings;
    const { widths, lengths, items } = this.lists;
    const { capacity } = this.instance;
    let area = 0;
    let shape = leader;
    for (let room = capacity; weight > 0 && shape >= 0; shape--) {
      room -= wanted[items[shape]] * widths[shape];
      if (room < 0) break;
      area += room * (lengths[shape] - (shape > 0 ? lengths[shape - 1] : 0));
    }
    return { loss: (weight * area) / capacity, length: shape < 0 ? 0 : lengths[shape], weight };
  }
}
