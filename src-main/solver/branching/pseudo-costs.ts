import type { Steps } from '../master/level-counts.ts';
import { UNCAPPED } from '../master/branching-row.ts';
import type { Branch } from './branch.ts';

/** A shorter move counts as this long, since even a tiny one can cost a lot. */
const LEAST_DISTANCE = 0.3;
/** Older samples than about this many fade. */
const MEMORY = 20;
const RELIABLE_SAMPLES = { count: 4, countWithCuts: 10, row: 1 };

interface Mean {
  gain: number;
  samples: number;
}

const unsampled = (): Mean => ({ gain: 0, samples: 0 });

/** Running means of how much the LP rose for each unit that a branch moved a quantity, down and up. */
export class PseudoCosts {
  knowsRows = false;
  /** Nodes with cuts are dear, so a good branch is worth more probes. */
  hasCuts = false;
  private readonly steps: Steps;
  private readonly means = new Map<number, [Mean, Mean]>();

  constructor(steps: Steps) {
    this.steps = steps;
  }

  learn(subject: Branch['subject'], up: boolean, distance: number, gain: number): void {
    const key = this.keyOf(subject);
    if (!this.means.has(key)) this.means.set(key, [unsampled(), unsampled()]);
    const mean = this.means.get(key)![Number(up)];
    const perUnit = Math.max(0, gain) / Math.max(distance, LEAST_DISTANCE);
    mean.gain += (perUnit - mean.gain) / Math.min(++mean.samples, MEMORY);
    this.knowsRows ||= typeof subject !== 'number';
  }

  /** For a value that lies `part` above a whole number. What has never been tried looks best. */
  guess(subject: Branch['subject'], part: number): { down: number; up: number } {
    const means = this.means.get(this.keyOf(subject));
    return {
      down: means?.[0].samples ? part * means[0].gain : Infinity,
      up: means?.[1].samples ? (1 - part) * means[1].gain : Infinity,
    };
  }

  isReliable(subject: Branch['subject']): boolean {
    const { count, countWithCuts, row } = RELIABLE_SAMPLES;
    const needed = typeof subject !== 'number' ? row : this.hasCuts ? countWithCuts : count;
    return this.means.get(this.keyOf(subject))?.every(({ samples }) => samples >= needed) ?? false;
  }

  /** Each count and each placement has its own means. Rows on sets of pieces share them by their first shape. */
  private keyOf(subject: Branch['subject']): number {
    if (typeof subject === 'number') return subject;
    const { steps } = this;
    const { terms, leastLength, roll = 0 } = subject;
    if (terms.length === 0) return -1 - roll - steps.starts.length * leastLength;
    const place = terms[1] === UNCAPPED ? steps.of({ roll, length: leastLength }) : steps.count;
    return (terms[0] + 1) * (steps.count + 1) + place;
  }
}
