// A plan in words, for the terminal.
import { createFormatter, type Formatter } from '../../../src-shared/text/format.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import { currencyOf, type AnyRoll } from '../../../src-shared/model/materials.ts';
import {
  layoutPatterns,
  patternsBy,
  type LaneGroup,
  type PatternLayout,
  type PieceGroup,
} from '../../../src-shared/layout/pattern.ts';
import { planNumber } from '../../../src-shared/layout/plan-number.ts';
import { lineTotals } from '../../../src-shared/layout/totals.ts';
import { fromExact } from '../../../src-shared/model/exact.ts';
import type {
  CutApart,
  Ending,
  MaterialUse,
  Searched,
  SetUpChoice,
  Solution,
  SourceUse,
} from '../../../src-shared/model/solution.ts';
import {
  describeEnd,
  describeEnds,
  describeNewRolls,
  kindOfRoll,
  rollNumbers,
} from '../../../src-shared/text/rolls.ts';
import { describeSaving, usageOf } from '../../../src-shared/text/saving.ts';
import { translator } from '../../../src-shared/text/translate.ts';
import { verdict } from '../../../src-shared/text/verdict.ts';
import { inColumns } from './columns.ts';

const WHY_UNPROVED: Partial<Record<Ending, string>> = {
  proved: ' The extra roll buys fewer patterns.',
  stopped: ' The search was stopped.',
};

const t = translator('en');

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function describeProof(solution: Pick<Solution, 'job' | 'plan' | 'materials'>, only?: MaterialUse): string {
  return verdict(solution, { t, format: createFormatter(solution.job) }, only);
}

function rollName({ id, material, offcut }: AnyRoll, ofMaterial = material): string {
  return [ofMaterial, id !== undefined && `${offcut ? 'offcut' : 'stock'} ${id}`].filter(Boolean).join(', ') || 'Roll';
}

function describeRoll({ roll, list }: PatternLayout, format: Formatter): string {
  const [repeat, kerf] = [list.designRepeat ?? 0, list.kerf].map(fromExact);
  const sizes = { 'edge trim': roll.edgeTrim, 'lead trim': roll.leadTrim, 'design repeat': repeat, kerf };
  const settings = Object.entries(sizes).flatMap(([name, size]) =>
    size ? `${name} ${format.sizeWithUnit(size)}` : [],
  );
  return [`${format.sizeWithUnit(roll.width)} wide`, ...settings].join(', ');
}

function summary(solution: Searched, [first]: readonly PatternLayout[], format: Formatter): string[] {
  const { job, plan, materials, totals, ending } = solution;
  const sources = materials.flatMap((material) => material.sources);
  const why = plan.status === 'optimal' ? '' : (WHY_UNPROVED[ending] ?? '');
  const money = (cost?: number): string => (cost === undefined ? '' : format.money(cost, currencyOf(job)));
  const { matching, ends } = totals;
  const { usePercent, wastePercent } = ends ?? totals;
  const rows = [
    ['Job', job.name ?? ''],
    ['Plan', planNumber(job, plan)],
    ['Roll', sources.length === 1 ? describeRoll(first, format) : ''],
    ['Length', `${format.sizeWithUnit(plan.length)} (${format.rollLength(plan.length)})`],
    ['Area', plan.objective?.value ? format.area(usageOf(solution).area) : ''],
    ['To buy', totals.toBuy === totals.length ? '' : format.rollLength(totals.toBuy, 'up')],
    ['Weight', totals.kilograms ? format.weight(totals.kilograms) : ''],
    ['Proof', `${describeProof(solution)}.${why}`],
    ['Rolls', ends ? describeEnds(ends, totals.length, { t, format }) : ''],
    ['Use', `${format.percent(usePercent)}, waste ${format.percent(wastePercent)}`],
    ['Cost', money(totals.cost)],
    ['Matching', matching ? [format.rollLength(matching.length), money(matching.cost)].filter(Boolean).join(', ') : ''],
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

function shoppingList({ job, plan, materials }: Solution, format: Formatter): string[] {
  const rows = materials.flatMap((use) =>
    use.sources.map(({ roll, totals: { length, toBuy, cost } }, index) => [
      rollName(roll, use.material),
      format.sizeWithUnit(roll.width),
      format.rollLength(length),
      roll.offcut ? '-' : format.rollLength(toBuy, 'up'),
      cost === undefined ? '-' : format.money(cost, currencyOf(job)),
      index === 0 && materials.length > 1 ? describeProof({ job, plan, materials }, use) : '',
    ]),
  );
  const heading = ['Material', 'Width', 'Used', 'To buy', 'Cost', materials.length > 1 ? 'Proof' : ''];
  return rows.length > 1 ? inColumns([heading, ...rows]) : [];
}

function describeLanes({ count, groups }: LaneGroup, format: Formatter): string {
  const describe = ({ piece, line, across, along, rotated }: PieceGroup): string => {
    const name = piece.name === undefined ? `#${line.id}` : piece.name;
    const panel = line.panel ? `, panel ${line.panel.number} of ${line.panel.count}` : '';
    const [cut, stated] = [rotated ? [along, across] : [across, along], [piece.width, piece.length]];
    const finished = String(cut) === String(stated) ? '' : `, finished ${format.sizePair(piece.width, piece.length)}`;
    const size = `${format.sizePair(across, along)}${rotated ? ', turned' : ''}${panel}${finished}`;
    return `${name}${piece.order ? ` [${piece.order}]` : ''} (${size})`;
  };
  if (groups.length === 1 && groups[0].inLine === 1) return `${count} × ${describe(groups[0])}`;
  return `${counted(count, 'lane')} of ${groups.map((group) => `${group.inLine} × ${describe(group)}`).join(' + ')}`;
}

function patternTable(patterns: readonly PatternLayout[], format: Formatter): string[] {
  const rows = patterns.map(({ index, repeat, length, lanes }) => [
    String(index + 1),
    format.count(repeat),
    format.size(length),
    lanes.map((lane) => describeLanes(lane, format)).join(' | '),
  ]);
  return inColumns([['Pattern', 'Times', 'Length', `Pieces from the edge (across × along, ${format.unit})`], ...rows]);
}

function overRun(job: Job, patterns: readonly PatternLayout[]): string[] {
  return lineTotals(job, patterns)
    .filter(({ over }) => over > 0)
    .map(
      ({ piece, line, over, ordered }) =>
        `Over-run: ${over} more of ${piece.name ?? `#${line.id}`} than the ${ordered} ordered.`,
    );
}

function rolls({ roll, opened, rolls: share }: SourceUse, format: Formatter): string[] {
  const words = { t, format };
  if (!share) return opened[0].left === undefined ? [] : [`Left: ${describeEnd(opened[0], words)}.`];
  const rows = opened.map((each) => [
    rollNumbers(each),
    kindOfRoll(roll, each, words),
    format.rollLength(each.used),
    describeEnd(each, words),
    each.runs.map((run) => `${run.repeat} × pattern ${run.level + 1}`).join(', '),
  ]);
  return [
    '',
    ...inColumns([['Roll', 'Load', 'Used', 'Left', 'Cut from each'], ...rows]),
    describeNewRolls(share, words),
  ];
}

function sideBySide(job: Job, choices: readonly SetUpChoice[], format: Formatter): string[] {
  if (choices.length < 2) return ['No plan with fewer patterns was found.'];
  const rows = choices.map(({ patterns, totals, extraPercent, knifeMoves, cost, maxExtraLength }, index) => [
    String(patterns),
    format.rollLength(totals.length),
    format.percent(extraPercent),
    format.count(knifeMoves),
    cost === undefined ? '-' : format.money(cost, currencyOf(job)),
    index ? `--max-extra-length ${maxExtraLength}` : '',
  ]);
  return inColumns([['Patterns', 'Length', 'More roll', 'Knife moves', 'Cost', 'To get it'], ...rows]);
}

export function describeSolution(solution: Searched, choices?: readonly SetUpChoice[]): string[] {
  const { job, plan } = solution;
  const format = createFormatter(job);
  const patterns = layoutPatterns(job, plan);
  const sources = solution.materials.flatMap((material) => material.sources);
  const sections = [
    shoppingList(solution, format),
    ...patternsBy('source', patterns).map((cut) => {
      const { list, roll } = cut[0];
      const heading = `${rollName(roll, list.material)}: ${describeRoll(cut[0], format)}`;
      const source = sources.find(({ levels }) => levels[0] === cut[0].index)!;
      const isNamed = sources.length > 1 || roll.id !== undefined;
      return [...(isNamed ? [heading] : []), ...patternTable(cut, format), ...rolls(source, format)];
    }),
    overRun(job, patterns),
    choices ? sideBySide(job, choices, format) : [],
  ];
  return [...summary(solution, patterns, format), ...sections.flatMap((lines) => (lines.length ? ['', ...lines] : []))];
}

export function describeApart(together: Solution, apart: CutApart): string {
  const format = createFormatter(together.job);
  const taken = together.plan.objective ? format.area(apart.area) : format.rollLength(apart.length);
  const saving = describeSaving(apart, together, { t, format });
  return `Cut apart, the orders take ${taken}. Together they save ${saving ?? 'no roll'}.`;
}
