import type { Job, Unit } from '../model/job.ts';
import type { DecimalMark } from './number.ts';
import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';

/** What a column can hold. `size` is width and length together, as in `500 x 300`; `fixed` forbids turning. */
export const COLUMNS = [
  'name',
  'width',
  'length',
  'size',
  'quantity',
  'rotate',
  'fixed',
  'extra',
  'id',
  'order',
  'unit',
  'ignore',
] as const;
export type Column = (typeof COLUMNS)[number];

/** What the user has settled. Whatever is left out is found from the file. */
export interface ReadChoices {
  /** The unit of sizes that name none, and of the numbers in the lines read; mm by default. */
  unit?: Unit;
  sheet?: string;
  /** The header's line, or 0 where there is none. */
  headerLine?: number;
  /** What each column holds, from the left. */
  columns?: Column[];
  decimal?: DecimalMark;
  encoding?: string;
}

/**
 * A line of an order as `parseJob` takes it. A cell that was read is a number in the chosen unit. It is text where
 * it has no exact form in that unit (`100 mm`), or could not be read and is left as it was written.
 */
export interface OrderLine {
  /** Its line in the file, from 1. */
  line: number;
  id?: string;
  name?: string;
  width: number | string;
  length: number | string;
  quantity: number | string;
  /** Left out where the line does not say. */
  rotate?: boolean | string;
  extra?: number | string;
  order?: string;
}

export interface TableReading {
  kind: 'table';
  lines: OrderLine[];
  /** What the user must settle before `lines` can be trusted. Each one's `params.choice` names a key of ReadChoices. */
  questions: Problem[];
  /** Cells that could not be read. Their lines are still in `lines`. */
  problems: Problem[];
  /** Rows and columns that were passed over, and other things worth a word. */
  notes: Problem[];
  /** What was chosen or proposed. Reading again with these choices confirms them. */
  choices: ReadChoices & { headerLine: number; columns: Column[] };
  preview: { sheets: string[]; headers: string[]; rows: { line: number; cells: string[] }[] };
}

export interface JobReading {
  kind: 'job';
  job: Job;
  plan?: Plan;
  /** Says so where the file's plan, or its proof, could not be kept. */
  notes?: Problem[];
}

export type OrderReading = TableReading | JobReading;
