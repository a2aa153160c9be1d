import { createFormatter } from '../../../src-shared/text/format.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import type { Solved } from '../../usecases/solve.ts';
import type { MethodRequest, SolveStats } from '../../usecases/solving/search-record.ts';
import { METHOD_CHOICES } from '../../solver/classical/method.ts';
import { writeWhole } from '../../storage/write-whole.ts';
import type { Arguments } from './arguments.ts';
import { BadInput } from './bad-input.ts';
import { inColumns } from './columns.ts';
import type { Flags } from './commands.ts';
import { choiceFlag } from './flag-values.ts';
import { checkTargets } from './targets.ts';
import { print, warn } from './terminal.ts';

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

export async function chosenMethod(given: Arguments): Promise<MethodRequest> {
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
  return request;
}

/** Prints the search's figures and writes its tree, as far as the flags ask. */
export async function showRecord({ job, firstFitInstead, stats, tree }: Solved, flags: Flags): Promise<void> {
  if (firstFitInstead)
    warn(
      `The method ${flags.method ?? METHOD_CHOICES.method[0]} had no plan when it was stopped, so this is a first-fit plan.`,
    );
  if (stats && !flags.json) print(['', ...describeStats(job, stats)]);
  if (tree) await writeWhole(flags.tree!, tree);
}
