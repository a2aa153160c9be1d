// A plan in words, for the terminal.
import { createFormatter, type Formatter } from '../../../src-shared/text/format.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import { layoutPatterns } from '../../../src-shared/layout/pattern.ts';
import { lineTotals } from '../../../src-shared/layout/totals.ts';
import { gapPercent, rollProof, type Plan, type RollShare } from '../../../src-shared/model/plan.ts';
import type { Ending, Searched, SetUpChoice } from '../../../src-shared/model/solution.ts';
import { inColumns } from './columns.ts';

const WHY_UNPROVED: Partial<Record<Ending, string>> = {
  proved: ' The extra roll buys fewer patterns.',
  stopped: ' The search was stopped.',
};

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function describeProof(plan: Plan, format: Formatter): string {
  if (plan.status === 'optimal') return 'Shortest possible';
  const gap = format.rollLength(plan.length - plan.lowerBound, 'up');
  return `At most ${gap} (${format.percent(gapPercent(plan), 'up')}) above the shortest possible`;
}

function summary({ job, plan, totals, ending }: Searched, format: Formatter): string[] {
  const { roll, kerf } = job;
  const settings = Object.entries({ 'edge trim': roll.edgeTrim, 'lead trim': roll.leadTrim, kerf })
    .filter(([, size]) => size > 0)
    .map(([name, size]) => `, ${name} ${format.sizeWithUnit(size)}`);
  const why = plan.status === 'optimal' ? '' : (WHY_UNPROVED[ending] ?? '');
  const rows = [
    ['Job', job.name ?? ''],
    ['Roll', `${format.sizeWithUnit(roll.width)} wide${settings.join('')}`],
    ['Length', `${format.sizeWithUnit(plan.length)} (${format.rollLength(plan.length)})`],
    ['Proof', `${describeProof(plan, format)}.${why}`],
    ['Use', `${format.percent(totals.usePercent)}, waste ${format.percent(totals.wastePercent)}`],
    ['Cost', totals.cost === undefined ? '' : format.money(totals.cost, roll.price?.currency)],
    [
      'Cutting',
      `${counted(totals.pieces, 'piece')} in ${counted(totals.levels, 'level')} of ${counted(totals.patterns, 'pattern')}`,
    ],
  ];
  return inColumns(
    rows.filter(([, value]) => value),
    'left',
  );
}

function patterns(job: Job, plan: Plan, format: Formatter): string[] {
  const pieces = new Map(job.pieces.map((piece) => [piece.id, piece]));
  const rows = plan.levels.map((level, index) => {
    const across = level.pieces.map(({ id, count, rotated }) => {
      const { name = `#${id}`, width, length, order } = pieces.get(id)!;
      const size = rotated ? `${format.sizePair(length, width)}, turned` : format.sizePair(width, length);
      return `${count} × ${name}${order ? ` [${order}]` : ''} (${size})`;
    });
    return [String(index + 1), format.count(level.repeat), format.size(level.length), across.join(' | ')];
  });
  return inColumns([['Pattern', 'Times', 'Length', `Pieces from the edge (across × along, ${format.unit})`], ...rows]);
}

function overRun(job: Job, plan: Plan): string[] {
  return lineTotals(job, layoutPatterns(job, plan))
    .filter(({ over }) => over > 0)
    .map(
      ({ piece, over, ordered }) =>
        `Over-run: ${over} more of ${piece.name ?? `#${piece.id}`} than the ${ordered} ordered.`,
    );
}

function rolls(share: RollShare, format: Formatter): string[] {
  const rows = share.rolls.map(({ part, repeat, runs, used, left }) => [
    part === undefined ? `${format.count(repeat)} new` : `Part roll ${part + 1}`,
    format.rollLength(used),
    left === undefined ? '' : format.rollLength(left, 'down'),
    runs.map((run) => `${run.repeat} × pattern ${run.level + 1}`).join(', '),
  ]);
  const proof = {
    anyPlan: 'No plan needs fewer new rolls.',
    theseLevels: `These levels cannot be cut from fewer new rolls; another plan would need at least ${share.anyPlanBound}.`,
    none: `Not proved the fewest: these levels need at least ${share.newRollsBound}.`,
  }[rollProof(share)];
  return [
    ...inColumns([['Rolls', 'Used', 'Left', 'Cut from each'], ...rows]),
    `${counted(share.newRolls, 'new roll')}, and ${format.rollLength(share.length)} in all. ${proof}`,
  ];
}

function sideBySide(job: Job, choices: readonly SetUpChoice[], format: Formatter): string[] {
  if (choices.length < 2) return ['No plan with fewer patterns was found.'];
  const rows = choices.map(({ patterns, totals, extraPercent, knifeMoves, cost, maxExtraLength }, index) => [
    String(patterns),
    format.rollLength(totals.length),
    format.percent(extraPercent),
    format.count(knifeMoves),
    cost === undefined ? '-' : format.money(cost, job.roll.price?.currency),
    index ? `--max-extra-length ${maxExtraLength}` : '',
  ]);
  return inColumns([['Patterns', 'Length', 'More roll', 'Knife moves', 'Cost', 'To get it'], ...rows]);
}

export function describeSolution(solution: Searched, choices?: readonly SetUpChoice[]): string[] {
  const { job, plan } = solution;
  const format = createFormatter(job);
  const sections = [
    patterns(job, plan, format),
    overRun(job, plan),
    solution.rolls ? rolls(solution.rolls, format) : [],
    choices ? sideBySide(job, choices, format) : [],
  ];
  return [...summary(solution, format), ...sections.flatMap((lines) => (lines.length ? ['', ...lines] : []))];
}
