import type { Roll } from './job.ts';
import type { Refusal } from './problem.ts';
import type { Searched } from './solution.ts';

/** What one material lacks. Sizes are in the job's unit. */
export interface Shortfall {
  /** Empty where the job names none. */
  material: string;
  /** No plan can cut it all from the stock. Otherwise none was found in the time, and one may exist. */
  proved: boolean;
  /** How many of each order line wait for more material. */
  pieces: { id: string; quantity: number }[];
  /** `length` of this roll is enough, lead trim included, and less than `lowerBound` is proved not to be. */
  buy: { roll: Roll; length: number; lowerBound: number; cost?: number };
}

/** The answer where the stock is not enough. */
export interface Shortage {
  materials: Shortfall[];
  /** What can be cut now, as the same job with smaller quantities. Absent if nothing can. */
  now?: Searched;
}

/** Its problems say the same in sentences. */
export type ShortRefusal = Refusal & { shortage?: Shortage };
