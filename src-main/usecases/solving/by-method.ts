import { cutListsOf } from '../../../src-shared/model/cut-list.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import type { Result } from '../../../src-shared/model/problem.ts';
import { usesLibrary } from '../../solver/classical/method.ts';
import type { SolverProcess } from '../../runner/contract.ts';
import { forkLauncher } from '../../runner/fork-launcher.ts';
import { localLauncher } from '../../runner/local-launcher.ts';
import type { Command, MethodOrder, Report } from '../../runner/protocol.ts';
import { reduceList } from '../../planning/reduction.ts';
import { findPlan, type FindOptions, type Found } from './find-plan.ts';
import { DEFAULT_TIME_LIMIT } from './time-shares.ts';
import { drawTree } from './draw-tree.ts';
import { Statistics } from './statistics.ts';
import { methodProblems } from './method-problems.ts';
import type { MethodRequest, SearchRecord } from './search-record.ts';

const HEARTBEAT_MS = 1000;

/** A solver process that searches as ordered, and whose record goes to the statistics. */
function underOrder(solver: SolverProcess, order: MethodOrder, statistics: Statistics): SolverProcess {
  let searching = true;
  let heartbeat: NodeJS.Timeout | undefined;
  const endSearch = (): void => {
    if (searching) statistics.cutShort();
    searching = false;
  };
  return {
    send(message) {
      const command = message as Command;
      if (command.type === 'finish') endSearch();
      solver.send(command.type === 'search' ? { ...command, order } : command);
    },
    onMessage(listener) {
      // A library is silent for as long as it solves. That is no hang, and the time limit ends it.
      heartbeat = setInterval(() => listener({ type: 'alive' } satisfies Report), HEARTBEAT_MS);
      solver.onMessage((message) => {
        const report = message as Report;
        if (report.type === 'packing') statistics.hasPacking = true;
        if (report.type === 'searched') searching = false;
        if (report.type === 'record') statistics.add(report.entry);
        else listener(report);
      });
    },
    onExit: (listener) => solver.onExit(listener),
    kill() {
      endSearch();
      clearInterval(heartbeat);
      solver.kill();
    },
  };
}

/** Solves a valid job by the chosen method, from nothing and on one thread, so that its record is the whole search. */
export async function findByMethod(
  job: Job,
  request: MethodRequest,
  options: FindOptions = {},
): Promise<Result<Found & SearchRecord>> {
  const { stats, tree, ...method } = request;
  const { timeLimit = DEFAULT_TIME_LIMIT, launch = usesLibrary(request) ? forkLauncher : localLauncher } = options;
  const order = { method, deadline: Date.now() + 1000 * Math.min(timeLimit, Number.MAX_SAFE_INTEGER) };
  const problems = methodProblems(job, request, options.maxExtraLength);
  if (problems.length > 0) return { ok: false, problems };
  const statistics = new Statistics(reduceList(cutListsOf(job)[0]));
  const asFound = options.asFound || (method.method ?? 'branch-and-price') !== 'branch-and-price';
  const underItsOrder = (): SolverProcess => underOrder(launch(), order, statistics);
  const result = await findPlan(job, { ...options, threads: 1, asFound, launch: underItsOrder });
  return {
    ok: true,
    value: {
      ...result,
      firstFitInstead: !statistics.hasPacking || undefined,
      stats: stats ? statistics.stats(result.plan) : undefined,
      tree: tree ? drawTree(statistics.tree(result.plan)) : undefined,
    },
  };
}
