import type { Job, Unit } from '../model/job.ts';
import type { DecimalMark } from './number.ts';
import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';

/** How many times a column's amount is added to the width, and to the length. */
export const ALLOWANCES = {
  'add-width': [1, 0],
  'add-length': [0, 1],
  'add-both': [1, 1],
  'add-sides': [2, 0],
  'add-ends': [0, 2],
  'add-around': [2, 2],
} as const;
export type AllowanceColumn = keyof typeof ALLOWANCES;

/** What a column can hold, in groups. docs/orders.md says how each is read. */
export const COLUMN_GROUPS = {
  piece: ['name', 'id', 'order', 'material'],
  size: ['width', 'length', 'size', 'widths', 'width-part', 'length-part', 'unit'],
  count: ['quantity', 'times', 'extra'],
  direction: ['rotate', 'fixed', 'turned'],
  added: [...(Object.keys(ALLOWANCES) as AllowanceColumn[]), 'fullness', 'repeat', 'overlap'],
  row: ['include', 'skip', 'done', 'status', 'kind', 'roll-width'],
} as const;
export const COLUMNS = [...Object.values(COLUMN_GROUPS).flat(), 'ignore'] as const;
export type Column = (typeof COLUMNS)[number];

export function isAllowance(column: Column): column is AllowanceColumn {
  return column in ALLOWANCES;
}

/** Several columns may be one of these: names and materials are joined, and amounts are added up. */
export function mayRepeat(column: Column): boolean {
  const repeatable = ['ignore', 'name', 'material', 'width-part', 'length-part', 'times', 'fixed', 'turned'];
  return isAllowance(column) || [...repeatable, 'include', 'skip', 'status'].includes(column);
}

/** The questions about rows and sheets, each with its answers. */
export const ROW_CHOICES = {
  sheets: ['materials', 'together', 'one'],
  sections: ['materials', 'ignore'],
  emptyMaterial: ['above', 'roll'],
  hiddenRows: ['skip', 'cut'],
  stockRows: ['roll', 'cut'],
  remarks: ['apply', 'ignore'],
} as const;
export type RowChoice = keyof typeof ROW_CHOICES;
export type RowChoices = { [Choice in RowChoice]?: (typeof ROW_CHOICES)[Choice][number] };

/** What the user has settled. Whatever is left out is found from the file. */
export interface ReadChoices extends RowChoices {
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
  /** Where the order is read from several sheets. */
  sheet?: string;
  id?: string;
  name?: string;
  material?: string;
  /** `WOF` for the whole usable width. */
  width: number | string;
  length: number | string;
  quantity: number | string;
  /** Left out where the line does not say. */
  rotate?: boolean | string;
  extra?: number | string;
  order?: string;
  turned?: boolean;
  allowance?: { width?: number | string; length?: number | string };
  designRepeat?: number | string;
  panelOverlap?: number | string;
}

/** A roll or an offcut that the order itself describes. Its sizes are as those of the lines. */
export interface OfferedRoll {
  line: number;
  material?: string;
  width: number | string;
  length?: number | string;
  /** How many such offcuts there are. Absent for a roll. */
  offcuts?: number;
}

/** What a user once confirmed for a row of headings. An answer holds while the reader would propose the same again. */
export interface KnownLayout {
  key: string;
  answers: { column: number; proposed: Column; chosen: Column }[];
  sections?: RowChoices['sections'];
}

/** What the reader makes of the columns by itself, whatever was chosen. */
export interface LayoutProposal {
  /** The same for every file with these headings. Empty without a header. */
  key: string;
  columns: Column[];
  /** The columns that it has doubts about. */
  doubted: number[];
  /** Whether a known layout settled anything. */
  isRecalled: boolean;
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
  proposal: LayoutProposal;
  rolls: OfferedRoll[];
  /** The headers of the columns that hold something and were passed over. */
  unusedColumns: string[];
  /** The unit that the file names for its sizes, where it names one for all. */
  fileUnit?: Unit;
}

export interface JobReading {
  kind: 'job';
  job: Job;
  plan?: Plan;
  /** Unknown fields, and a plan or a proof that could not be kept. */
  notes?: Problem[];
}

export type OrderReading = TableReading | JobReading;
