import { createFormatter } from '../../../src-shared/text/format.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import type { MethodRequest, RecordedResult, SolveStats } from '../../runner/methods/search-record.ts';
import { solveByMethod } from '../../runner/methods/solve-by-method.ts';
import type { solveJob } from '../../runner/solve-job.ts';
import { METHOD_CHOICES } from '../../solver/classical/method.ts';
import { writeWhole } from '../../storage/write-whole.ts';
import type { Arguments } from './arguments.ts';
import { BadInput, valueOf } from './bad-input.ts';
import { inColumns } from './columns.ts';
import { choiceFlag } from './flag-values.ts';
import { checkTargets } from './targets.ts';
import { print, warn } from './terminal.ts';

export interface ChosenMethod {
  solve: typeof solveJob;
  /** Prints the last solve's figures and writes its tree, as far as the flags ask. */
  showRecord(): Promise<void>;
}

function describeStats(job: Job, stats: SolveStats): string[] {
  const format = createFormatter(job);
  const times = Object.entries(stats.seconds).map(([part, seconds]) => [`Time in ${part}`, `${seconds.toFixed(3)} s`]);
  const rows = [
    ['Root bound', format.sizeWithUnit(stats.rootBound)],
    ['Nodes', format.count(stats.nodes)],
    ['Depth', format.count(stats.depth)],
    ['Columns', format.count(stats.columns)],
    ['Pricing rounds', format.count(stats.pricingRounds)],
  ];
  return inColumns([...rows, ...times], 'left');
}

export async function chosenMethod(given: Arguments): Promise<ChosenMethod> {
  const { flags } = given;
  const request: MethodRequest = {
    method: choiceFlag(flags, 'method', METHOD_CHOICES.method),
    start: choiceFlag(flags, 'start', METHOD_CHOICES.start),
    lp: choiceFlag(flags, 'lp', METHOD_CHOICES.lp),
    pricing: choiceFlag(flags, 'pricing', METHOD_CHOICES.pricing),
    columns: choiceFlag(flags, 'columns', METHOD_CHOICES.columns),
    branching: choiceFlag(flags, 'branching', METHOD_CHOICES.branching),
    stats: flags.stats,
    tree: flags.tree !== undefined,
  };
  const { method = 'branch-and-price' } = request;
  if (flags.choices && method !== 'branch-and-price')
    throw new BadInput([{ code: 'partOfOtherMethod', params: { part: 'choices', method } }]);
  await checkTargets(given);
  let last: RecordedResult & { job: Job };
  return {
    async solve(job, options) {
      last = { ...valueOf(await solveByMethod(job, request, options)), job };
      if (last.firstFitInstead)
        warn(`The method ${method} had no plan when it was stopped, so this is a first-fit plan.`);
      // The tree goes to its file, and stays out of the printed plan.
      return { ...last, tree: undefined };
    },
    async showRecord() {
      if (last.stats && !flags.json) print(['', ...describeStats(last.job, last.stats)]);
      if (last.tree) await writeWhole(flags.tree!, last.tree);
    },
  };
}
