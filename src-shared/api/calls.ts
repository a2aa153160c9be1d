// Every call from the window: the schema of its input, and the type of its answer.
import * as z from 'zod';
import { DOCUMENT_KINDS, LABEL_MODES } from '../layout/document-options.ts';
import { LOCALES } from '../text/format.ts';
import { rollSchema, stockEntrySchema, unitSchema } from '../model/job.ts';
import { LIMITS } from '../model/limits.ts';
import type { StockReading } from '../parse/stock-reading.ts';
import type { OrderReading } from '../parse/order-reading.ts';
import type { CutApart, RollComparison, Searched, SetUpChoice, Solution } from '../model/solution.ts';
import { mishapsSchema } from '../model/mishaps.ts';
import type { Problem } from '../model/problem.ts';
import { planSchema as plan } from '../model/plan-schema.ts';
import {
  bytes,
  day,
  id,
  job,
  jobOnAnyRoll,
  knownLayoutSchema,
  machinePreset,
  rackEntry,
  readChoicesSchema,
  revision,
  rollPreset,
  stockChoicesSchema,
  taskId,
} from './inputs.ts';
import type { Finishing, GoneStock, RackItem } from './rack.ts';
import type {
  Backup,
  DatabaseState,
  FoundJob,
  HistoryPage,
  JobProgress,
  MonthlyUse,
  NamedFile,
  OpenDraft,
  Revision,
  SavedJob,
  SavedMachine,
  SavedPlan,
  SavedRoll,
  StoredDraft,
} from './records.ts';
import { settingsSchema, type Settings } from './settings.ts';

export interface AppInfo {
  host: 'electron' | 'browser';
  version: string;
  database: DatabaseState;
}

export interface Licence {
  name: string;
  version: string;
  licence: string;
  text: string;
}

export interface KeptPlan {
  jobId: number;
  revision: number;
  planId: number;
  /** The job had been changed or deleted elsewhere, so this one was saved beside it as a new job. */
  asCopy: boolean;
  /** It was saved as a new job, since it is another order than this planned job, or this job is finished. */
  besideJob?: number;
}

export interface Solved extends Searched {
  /** Null when saving failed, and then `saveProblems` says why. `plan.keep` tries again. */
  kept: KeptPlan | null;
  saveProblems: Problem[];
}

export interface Delivered {
  /** The file's name, or null when its user cancelled the dialog. */
  name: string | null;
}

export interface Combined extends Solved {
  apart: CutApart;
}

const pdfKind = z.enum(['sheets', 'labels']);

const documentOptions = {
  planId: id,
  language: z.enum(LOCALES),
  /** The unit to print sizes in, where it is not the job's own. */
  displayUnit: z.optional(unitSchema),
  prices: z.boolean().optional(),
  labelMode: z.enum(LABEL_MODES).optional(),
  packSize: z.int().min(1).optional(),
  labelled: z.record(z.string(), z.int().min(0)).optional(),
  skipLabels: z.int().min(0).max(100).optional(),
};

const draftId = z.string().max(40);
const source = z.union([z.object({ name: z.string().max(500), bytes }), z.object({ text: z.string() })]);
const nothing = z.undefined();

/** `Answer` exists only as a type. */
interface Call<Input extends z.ZodType, Answer> {
  input: Input;
  answer?: Answer;
}

function call<Input extends z.ZodType>(input: Input): { answers<Answer>(): Call<Input, Answer> } {
  return { answers: () => ({ input }) };
}

export const calls = {
  'app.info': call(nothing).answers<AppInfo>(),
  'app.licences': call(nothing).answers<Licence[]>(),

  'settings.get': call(nothing).answers<Settings>(),
  'settings.save': call(settingsSchema.partial()).answers<Settings>(),

  /** The draft that has no id. */
  'draft.get': call(nothing).answers<StoredDraft>(),
  /** `revision` is the one last read or saved. To overrule a `conflict`, save again with the revision it names. */
  'draft.save': call(z.object({ id: draftId.optional(), draft: z.json(), revision: z.int().min(0) })).answers<{
    revision: number;
  }>(),
  /** One that has a newer revision is left alone. */
  'draft.delete': call(z.object({ id: draftId, revision: z.int().min(0) })).answers<null>(),
  'drafts.list': call(nothing).answers<OpenDraft[]>(),

  'rolls.list': call(nothing).answers<SavedRoll[]>(),
  'rolls.save': call(z.object({ preset: rollPreset, over: revision.optional() })).answers<Revision>(),
  'rolls.delete': call(revision).answers<null>(),
  /** The part rolls and offcuts that have any length left. */
  'rack.list': call(nothing).answers<RackItem[]>(),
  'rack.save': call(z.object({ entry: rackEntry, over: revision.optional() })).answers<Revision>(),
  'rack.remove': call(revision).answers<null>(),
  'rack.usedUp': call(nothing).answers<string[]>(),
  /** Reads a list of stock from a file or from pasted text. Nothing is saved. */
  'rack.read': call(z.object({ source, choices: stockChoicesSchema.optional() })).answers<StockReading>(),
  /** All or none. An entry replaces the one on the rack that has its id, and one with no length is a saved roll. */
  'rack.add': call(
    z.object({ unit: unitSchema, entries: z.array(stockEntrySchema).max(LIMITS.stockEntries) }),
  ).answers<null>(),
  'rack.export': call(z.object({ language: z.enum(LOCALES) })).answers<Delivered>(),
  /** `planId` is the plan that left them. */
  'rack.printLabels': call(
    z.object({ ids: z.array(id).min(1), planId: id.optional(), language: z.enum(LOCALES) }),
  ).answers<null>(),
  'machines.list': call(nothing).answers<SavedMachine[]>(),
  'machines.save': call(z.object({ preset: machinePreset, over: revision.optional() })).answers<Revision>(),
  'machines.delete': call(revision).answers<null>(),

  /**
   * Solves, with `solve.progress` events, and saves the job (as new, or `over` a saved one) and its plan.
   * With `keepSearchingFrom`, a saved plan for this same job, the search goes on from it and ignores "good enough".
   * Too little stock refuses it, but with `partly` it answers with the plan for what can be cut, if anything can.
   */
  'solve.run': call(
    z.object({
      taskId,
      job,
      over: revision.optional(),
      keepSearchingFrom: id.optional(),
      partly: z.boolean().optional(),
    }),
  ).answers<Solved>(),
  /** Ends any call that has a `taskId`, which then answers with the best it has. */
  'task.stop': call(z.object({ taskId })).answers<null>(),

  /** The saved plan, then plans with fewer patterns that take up to `upToPercent` more roll. Nothing is saved. */
  'plan.setUps': call(z.object({ taskId, planId: id, upToPercent: z.number().min(0).max(100).default(5) })).answers<
    SetUpChoice[]
  >(),
  /** Where the machine has not said, the saved plan's job with stacking, if that saves enough. Nothing is saved. */
  'plan.tryLanes': call(z.object({ taskId, planId: id })).answers<Solution | null>(),
  /** Solves the order on each roll in place of its own, with `task.progress` events. Nothing is saved. */
  'rolls.compare': call(
    z.object({
      taskId,
      job: jobOnAnyRoll,
      rolls: z
        .array(z.object({ unit: unitSchema, roll: rollSchema }))
        .min(1)
        .max(100),
    }),
  ).answers<RollComparison>(),
  /** Puts saved jobs on the first one's roll, with `task.progress` events, and saves the result as a new job. */
  'jobs.combine': call(
    z.object({ taskId, jobIds: z.array(id).max(200), name: z.string().max(500).optional() }),
  ).answers<Combined>(),

  /** Reads a chosen, dropped or opened file, or pasted text. Nothing is saved. */
  'order.read': call(
    z.object({
      source,
      choices: readChoicesSchema.optional(),
      /** Lets the layouts that were remembered answer the questions that they once did. */
      recall: z.boolean().optional(),
    }),
  ).answers<OrderReading>(),
  'order.rememberLayout': call(knownLayoutSchema).answers<null>(),

  /** Saves a job that has no plan yet. */
  'job.save': call(z.object({ job, over: revision.optional() })).answers<Revision>(),
  'job.get': call(z.object({ jobId: id })).answers<SavedJob>(),
  /** Looks for what a job file holds among the saved jobs. */
  'job.find': call(z.object({ job, plan: z.optional(plan) })).answers<FoundJob | null>(),
  'job.delete': call(z.object({ jobId: id })).answers<null>(),
  'job.undelete': call(z.object({ jobId: id })).answers<null>(),

  'plan.get': call(z.object({ planId: id })).answers<SavedPlan>(),
  /**
   * Checks a plan and saves it with its job: a chosen set-up, a compared roll, or the plan in a job file.
   * `sameAs` is a saved plan that takes the job's new name, customer, reference or notes, and is not added again.
   */
  'plan.keep': call(z.object({ job, plan, over: revision.optional(), sameAs: id.optional() })).answers<KeptPlan>(),
  /** The length that first-fit cutting would take, in the job's unit. */
  'plan.firstFit': call(z.object({ planId: id })).answers<{ length?: number }>(),
  /** Ticks off `change` more levels of a pattern (fewer if negative), and answers with `levelsCut`. */
  'plan.tick': call(z.object({ planId: id, pattern: z.int().min(0), change: z.int() })).answers<number[]>(),
  'plan.clearTicks': call(z.object({ planId: id })).answers<number[]>(),

  /** Replaces what is noted against the plan. */
  'plan.mishaps': call(z.object({ planId: id, mishaps: mishapsSchema })).answers<null>(),
  /** What is cut up to and with this plan, against `order` or else its own. `mishaps` stand in for the noted ones. */
  'plan.progress': call(
    z.object({ planId: id, order: job.optional(), mishaps: z.optional(mishapsSchema) }),
  ).answers<JobProgress>(),
  'plan.goneStock': call(z.object({ planId: id })).answers<GoneStock[]>(),

  /** As a `solve.run` `partly`, for what `order` still needs after this plan's ticks and mishaps. Null if nothing. */
  'rest.plan': call(z.object({ taskId, planId: id, order: job, over: revision })).answers<Solved | null>(),
  /** Drops a plan of the rest that has no ticks, and answers with the plan before it, which is open again. */
  'rest.undo': call(z.object({ planId: id })).answers<{ planId: number }>(),

  /** With `allCut`, the levels that have no tick count as cut. Nothing is saved. */
  'job.finishing': call(z.object({ planId: id, allCut: z.boolean() })).answers<Finishing>(),
  /** Does what `job.finishing` said, and keeps the leftovers at the places `keep`. Answers with those. */
  'job.finish': call(
    z.object({ planId: id, allCut: z.boolean(), basis: z.string().max(100), keep: z.array(z.int().min(0)) }),
  ).answers<RackItem[]>(),
  'job.reopen': call(z.object({ jobId: id })).answers<null>(),

  /** Newest first. A plan's number finds its job; otherwise every word of `text` must occur. `from` and `to` are local days, both included. */
  'history.search': call(
    z.object({
      text: z.string().max(200).default(''),
      from: day.optional(),
      to: day.optional(),
      offset: z.int().min(0).default(0),
      limit: z.int().min(1).max(500).default(50),
    }),
  ).answers<HistoryPage>(),
  /** The last `months` months, oldest first. */
  'history.overview': call(z.object({ months: z.int().min(1).max(120).default(12) })).answers<MonthlyUse[]>(),

  // Paper, label sheet and the unit of totals come from the settings.
  'document.preview': call(z.object({ ...documentOptions, kind: pdfKind })).answers<NamedFile>(),
  'document.print': call(z.object({ ...documentOptions, kind: pdfKind })).answers<null>(),
  /** A save dialog in Electron, a download in a browser. */
  'document.save': call(
    z.object({ ...documentOptions, kind: z.enum([...DOCUMENT_KINDS, 'job']) }),
  ).answers<Delivered>(),

  'backup.list': call(nothing).answers<Backup[]>(),
  /** Hands a copy of the database to its user, as `document.save` does. */
  'backup.save': call(nothing).answers<Delivered>(),
  /** Replaces everything stored, after backing it up. The window then reads all its data again. */
  'backup.restore': call(z.union([z.object({ id: z.string().max(100) }), z.object({ bytes })])).answers<null>(),
};

type Calls = typeof calls;
export type CallName = keyof Calls;
/** What the window sends. */
export type CallInput<Name extends CallName> = z.input<Calls[Name]['input']>;
/** What a handler gets: checked, with its defaults filled in. */
export type CheckedInput<Name extends CallName> = z.output<Calls[Name]['input']>;
export type CallAnswer<Name extends CallName> = Calls[Name] extends Call<z.ZodType, infer Answer> ? Answer : never;
