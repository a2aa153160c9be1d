// The package's entry: `import { solve, checkPlan } from 'rollcut'`.
import type { Job, Machine, Piece, Roll, StockEntry, Unit } from '../../../src-shared/model/job.ts';
import { describeProblem } from '../../../src-shared/text/problems.ts';
import { parseJob } from '../../../src-shared/parse/job.ts';
import type { Plan } from '../../../src-shared/model/plan.ts';
import type { Problem as KnownProblem, Result } from '../../../src-shared/model/problem.ts';
import { unknownFields } from '../../../src-shared/parse/mistaken-fields.ts';
import type { ReadChoices } from '../../../src-shared/parse/order-reading.ts';
import type { StockChoices } from '../../../src-shared/parse/stock-reading.ts';
import { readPlan } from '../../orders/read-plan.ts';
import { METHOD_CHOICES } from '../../solver/classical/method.ts';
import { planFaults } from '../../usecases/check.ts';
import { solve as solveJob } from '../../usecases/solve.ts';
import type { SolveProgress } from '../../usecases/solving/find-plan.ts';
import type { MethodRequest, SolveStats } from '../../usecases/solving/search-record.ts';
import {
  MOST_THREADS,
  statedPlan,
  statedShortage,
  type StatedPlan,
  type StatedShortage as Shortage,
} from '../stated-plan.ts';
import { readEntries, readJob, type Read } from './read.ts';

export type { Lane, Level, LevelPiece } from '../../../src-shared/model/plan.ts';
export type { Plan, Shortage, SolveProgress, SolveStats };

export interface Solution extends StatedPlan {
  /** A sentence for each field of the job that is not known, where it has any. */
  notes?: string[];
}

/** Something wrong with a job, as data. Later versions may add codes. */
export interface Problem extends Omit<KnownProblem, 'code'> {
  code: string;
}

type Needing<T, Field extends keyof T> = Partial<T> & Pick<T, Field>;

/** A job as its file holds it. Only the roll's width and each piece's width and length are required. */
export interface JobInput extends Partial<Omit<Job, 'roll' | 'stock' | 'machine' | 'pieces'>> {
  roll: Needing<Roll, 'width'>;
  machine?: Machine;
  stock?: readonly Needing<StockEntry, 'width'>[];
  pieces: readonly Needing<Piece, 'width' | 'length'>[];
}

/** A job whose stock serves every material needs no roll. */
export type StockJobInput = Omit<JobInput, 'roll'> & Required<Pick<JobInput, 'stock'>>;

/** A solve with any choice of method, or with `stats` or `tree`, runs on one thread. */
export interface SolveOptions extends MethodRequest {
  /** Wall-clock seconds; 30 by default. */
  timeLimit?: number;
  /** By default all cores but one, and both of two. */
  threads?: number;
  /** How much more roll, in percent, may be spent on fewer patterns. */
  maxExtraLength?: number;
  /** Aborting ends the search, and `solve` resolves with the best plan so far. */
  signal?: AbortSignal;
  /** Hears of each better plan or bound, at most ten times a second, and last of the result. */
  onProgress?: (progress: SolveProgress) => void;
}

/** A job that is malformed or cannot be cut. The message has a line for each of `problems`. */
export class InvalidJobError extends Error {
  override readonly name = 'InvalidJobError';
  readonly problems: Problem[];
  /** Where the stock is not enough: what is short, how much to buy, and what can be cut now. */
  readonly shortage?: Shortage;

  constructor(problems: Problem[], shortage?: Shortage) {
    super(problems.map((problem) => describeProblem(problem as KnownProblem)).join('\n'));
    this.problems = problems;
    this.shortage = shortage;
  }
}

/** A file that can be read in more than one way. Reading it again with `proposal` among the options confirms it. */
export class UnclearFileError extends InvalidJobError {
  readonly proposal: object;

  constructor(problems: Problem[], proposal: object) {
    super(problems);
    this.proposal = proposal;
  }
}

function valueOf<T>(result: Result<T>): T {
  if (!result.ok) throw new InvalidJobError(result.problems);
  return result.value;
}

function checkOptions(options: SolveOptions): void {
  const { timeLimit = 1, threads = 1, maxExtraLength = 0 } = options;
  if (!(timeLimit > 0)) throw new RangeError('timeLimit must be a number of seconds above zero.');
  if (!Number.isInteger(threads) || threads < 1 || threads > MOST_THREADS)
    throw new RangeError(`threads must be a whole number from 1 to ${MOST_THREADS}.`);
  if (!(Number.isFinite(maxExtraLength) && maxExtraLength >= 0))
    throw new RangeError('maxExtraLength must be a percentage, zero or more.');
  for (const [part, choices] of Object.entries<readonly unknown[]>(METHOD_CHOICES))
    if (!choices.includes(options[part as keyof MethodRequest] ?? choices[0]))
      throw new RangeError(`${part} must be one of ${choices.join(', ')}.`);
}

/** What the caller's listener throws must reach the caller, and not pass for a crash of the solver. */
function guarded(listen: SolveOptions['onProgress']): Pick<SolveOptions, 'onProgress'> & { failed: AbortSignal } {
  const failure = new AbortController();
  const onProgress = (progress: SolveProgress): void => {
    try {
      listen?.(progress);
    } catch (error) {
      failure.abort(error);
    }
  };
  return { failed: failure.signal, onProgress: listen && onProgress };
}

/** Finds the shortest plan for the job, or the best that the time allows. Rejects with an `InvalidJobError`. */
export function solve(input: JobInput | StockJobInput, options?: SolveOptions): Promise<Solution>;
// `Parameters<typeof solve>` takes the last signature, and programs rely on its job having a roll.
export function solve(input: JobInput, options?: SolveOptions): Promise<Solution>;
export async function solve(input: JobInput | StockJobInput, options: SolveOptions = {}): Promise<Solution> {
  checkOptions(options);
  const job = valueOf(parseJob(input));
  const { timeLimit, threads, maxExtraLength, signal, onProgress } = options;
  const listener = guarded(onProgress);
  const search = {
    timeLimit,
    threads,
    maxExtraLength,
    signal: signal ? AbortSignal.any([signal, listener.failed]) : listener.failed,
    onProgress: listener.onProgress,
  };
  const { method, start, lp, pricing, columns, branching, stats, tree } = options;
  const request = { method, start, lp, pricing, columns, branching, stats, tree };
  const answer = await solveJob(job, { ...search, method: Object.values(request).some(Boolean) ? request : undefined });
  if (!answer.ok)
    throw new InvalidJobError(answer.problems, answer.shortage && statedShortage(answer.shortage, job.unit));
  const result = answer.value;
  listener.failed.throwIfAborted();
  onProgress?.({ plan: result.plan, seconds: result.seconds });
  const notes = unknownFields(input).map((note) => describeProblem(note));
  return { ...valueOf(statedPlan(result)), ...(notes.length > 0 && { notes }) };
}

/** What is wrong with the plan, as sentences; none for a sound plan. Throws an `InvalidJobError` for a bad job. */
export function checkPlan(input: JobInput | StockJobInput, plan: Plan): string[];
export function checkPlan(input: JobInput, plan: Plan): string[];
export function checkPlan(input: JobInput | StockJobInput, plan: Plan): string[] {
  const job = valueOf(parseJob(input));
  const read = readPlan(plan);
  return read.ok ? planFaults(job, read.value) : read.problems.map((problem) => describeProblem(problem));
}

export interface ReadOptions extends ReadChoices {
  /** Takes what the reader proposes wherever it would ask. */
  asProposed?: boolean;
}

export interface StockOptions extends StockChoices, Pick<ReadOptions, 'asProposed'> {}

/** What a job has besides its pieces. */
export interface JobSettings extends Partial<Omit<JobInput, 'pieces' | 'roll'>> {
  roll?: Partial<Roll>;
}

export interface ReadOrder {
  job: StockJobInput | JobInput;
  /** What was passed over, left uncut or assumed. */
  notes: string[];
}

export interface ReadStock {
  stock: NonNullable<JobInput['stock']>;
  unit: Unit;
  notes: string[];
}

function worded<Value>(read: Read<Value>): Value & { notes: string[] } {
  if ('proposal' in read) throw new UnclearFileError(read.problems, read.proposal);
  const { notes, ...value } = valueOf(read);
  return { ...(value as Value), notes: notes.map((note) => describeProblem(note)) };
}

/** Reads an order's text or a file's bytes to a job with these settings. Rejects with an `UnclearFileError` or an `InvalidJobError`. */
export async function readOrder(
  content: string | Uint8Array,
  settings: JobSettings = {},
  options: ReadOptions = {},
): Promise<ReadOrder> {
  const { unit = options.unit, ...given } = settings;
  return worded(await readJob(content, given, { ...options, unit }, options.asProposed)) as ReadOrder;
}

/** Reads a table of rolls and offcuts. Rejects as `readOrder` does. */
export async function readStock(content: string | Uint8Array, options: StockOptions = {}): Promise<ReadStock> {
  return worded(await readEntries(content, options, options.asProposed));
}
