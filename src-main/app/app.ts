import type { z } from 'zod';
import { calls } from '../../src-shared/api/calls.ts';
import type { CallName, Settings } from '../../src-shared/api/index.ts';
import type { Problem, Result } from '../../src-shared/model/problem.ts';
import { purgeDeletedJobs } from '../storage/jobs.ts';
import { problemsOf, Refusal } from '../storage/refusal.ts';
import { Store } from '../storage/store.ts';
import type { Caller, Context, Handlers, Host } from './context/context.ts';
import { aboutHandlers } from './handlers/about.ts';
import { backupHandlers } from './handlers/backups.ts';
import { cuttingHandlers } from './handlers/cutting.ts';
import { documentHandlers } from './handlers/documents.ts';
import { historyHandlers } from './handlers/history.ts';
import { orderHandlers } from './handlers/orders.ts';
import { planningHandlers } from './handlers/planning.ts';
import { planHandlers } from './handlers/plans.ts';
import { currentSettings, preferenceHandlers } from './handlers/preferences.ts';
import { presetHandlers } from './handlers/presets.ts';
import { rackHandlers } from './handlers/rack.ts';
import { solvingHandlers } from './handlers/solving.ts';
import { Tasks } from './context/tasks.ts';

const BACKUP_EVERY_MS = 3_600_000;

const handlers: Handlers = {
  ...aboutHandlers,
  ...backupHandlers,
  ...cuttingHandlers,
  ...documentHandlers,
  ...historyHandlers,
  ...orderHandlers,
  ...planHandlers,
  ...planningHandlers,
  ...preferenceHandlers,
  ...presetHandlers,
  ...rackHandlers,
  ...solvingHandlers,
};

export interface App {
  /** Takes any message from a window, and never rejects. */
  call(name: unknown, input: unknown, caller: Caller): Promise<Result<unknown>>;
  isSolving(): boolean;
  settings(): Settings;
  /** Stops every search, waits until its plan is saved, and backs up. */
  close(): Promise<void>;
}

function isCallName(name: unknown): name is CallName {
  return typeof name === 'string' && Object.hasOwn(calls, name);
}

function problemsOfIssue(issue: z.core.$ZodIssue): Problem[] {
  const ofJob = issue.code === 'custom' ? (issue.params?.problems as Problem[] | undefined) : undefined;
  return ofJob ?? [{ code: 'invalidMessage', params: { detail: `${issue.path.join('.')}: ${issue.message}` } }];
}

async function answer(name: unknown, input: unknown, context: Context): Promise<Result<unknown>> {
  try {
    if (!isCallName(name)) throw new Refusal('invalidMessage', { detail: 'No such call' });
    const checked = calls[name].input.safeParse(input);
    if (!checked.success) throw new Refusal(checked.error.issues.flatMap(problemsOfIssue));
    const handle = handlers[name] as (input: unknown, context: Context) => unknown;
    await context.store.reopenIfClosed();
    return { ok: true, value: await handle(checked.data, context) };
  } catch (error) {
    if (!(error instanceof Refusal)) context.host.log(`${String(name)} failed`, error);
    return { ok: false, problems: problemsOf(error) };
  }
}

export async function openApp(host: Host): Promise<App> {
  const store = await Store.open(host.dataDir);
  const tasks = new Tasks();
  const answering = new Set<Promise<unknown>>();
  const backUp = (): Promise<void> => store.backUpIfChanged().catch((error) => host.log('Backup failed', error));
  const backupTimer = setInterval(backUp, BACKUP_EVERY_MS).unref();

  host.log(`Started the ${host.kind} host`, store.state());
  try {
    store.write(purgeDeletedJobs);
  } catch {
    // A database that cannot be written says so at the first save.
  }
  void backUp();

  return {
    call(name, input, caller) {
      const result = answer(name, input, { host, caller, store, tasks });
      answering.add(result);
      return result.finally(() => answering.delete(result));
    },
    isSolving: () => tasks.busy,
    settings: () => currentSettings(store),
    async close() {
      clearInterval(backupTimer);
      tasks.stopAll();
      await Promise.all(answering);
      await backUp();
      await store.close();
    },
  };
}
