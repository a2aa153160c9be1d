import { holds, type Instance, longestLevel, type Pattern, tableOf } from '../instance.ts';
import { lastAtMost } from '../by-step.ts';
import { mixedLengths } from './mixed-lengths.ts';

/** A lane that gives a level its length: so many copies of a shape, end to end. Mixed lanes have only a length. */
export interface Leader {
  shape: number;
  copies: number;
  length: number;
}

/** A long table is searched only as far as this many leaders reach. */
const MOST_LEADERS = { inAll: 4000, perShape: 6 };

function leadersUpTo({ shapes, demands }: Instance, table: number): number {
  return shapes.reduce((total, { item, length }) => total + Math.min(demands[item], Math.floor(table / length)), 0);
}

function reachOf(instance: Instance, table: number): number {
  const { shapes, demands, stacking } = instance;
  if (stacking === 'none') return table;
  if (stacking === 'mixed')
    return Math.min(
      table,
      shapes.reduce((total, { item, length }) => total + demands[item] * length, 0),
    );
  const most = Math.max(MOST_LEADERS.inAll, MOST_LEADERS.perShape * shapes.length);
  if (leadersUpTo(instance, table) <= most) return table;
  let reach = 0;
  for (let stride = 2 ** Math.floor(Math.log2(table)); stride >= 1; stride /= 2)
    if (leadersUpTo(instance, reach + stride) <= most) reach += stride;
  return reach;
}

function leadersOf(instance: Instance, reach: number): Leader[] {
  const { shapes, demands, stacking } = instance;
  if (stacking === 'mixed') return mixedLengths(instance, reach).map((length) => ({ shape: -1, copies: 1, length }));
  const leaders = shapes.map(({ length }, shape) => ({ shape, copies: 1, length }));
  if (stacking === 'none') return leaders;
  shapes.forEach(({ item, length }, shape) => {
    for (let copies = 2; copies <= demands[item] && copies * length <= reach; copies++)
      leaders.push({ shape, copies, length: copies * length });
  });
  return leaders.sort((a, b) => a.length - b.length || a.shape - b.shape);
}

/**
 * A frame is an empty level: a roll and a length. Pricing finds the best pattern for each. They are numbered by roll
 * and then by leader, so with two stages on one roll, a frame's number is that of its leading shape. With mixed lanes,
 * a frame also stands for the lengths between it and the next.
 */
export class Frames {
  readonly leaders: Leader[];
  /** By frame. */
  readonly rolls: number[] = [];
  readonly lengths: number[] = [];
  readonly leaderOf: number[] = [];
  /** Each roll's first frame, and then the number of frames. */
  readonly starts: number[] = [0];
  /** By roll: it is an offcut with one frame, for all its levels together. */
  readonly whole: boolean[];
  /** The longest level that is searched for. */
  readonly reach: number;
  /** Every level that the rules allow lies in some frame. Otherwise a search of them gives plans, but no bound. */
  readonly complete: boolean;

  constructor(instance: Instance, whole = instance.rolls.map(() => false)) {
    this.whole = whole;
    const table = tableOf(instance);
    this.reach = reachOf(instance, table);
    this.complete = instance.stacking !== 'same' || this.reach === table;
    this.leaders = leadersOf(instance, this.reach);
    instance.rolls.forEach((roll, index) => {
      const add = (length: number, leader: number): void => {
        this.rolls.push(index);
        this.lengths.push(length);
        this.leaderOf.push(leader);
      };
      if (whole[index]) add(roll.length!, 0);
      else {
        this.leaders.forEach(({ shape, length }, leader) => {
          if (length <= longestLevel(roll) && (shape < 0 || holds(roll, instance.shapes[shape]))) add(length, leader);
        });
      }
      this.starts.push(this.lengths.length);
    });
  }

  /** The last frame of its roll that a pattern fills. */
  of({ roll, length }: Pattern): number {
    return lastAtMost(this.lengths, length, this.starts[roll], this.starts[roll + 1]);
  }
}
