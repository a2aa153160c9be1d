// What lanes save over two stages, or for jobs with stock, what the rack saves over the main roll alone.
import { parseArgs } from 'node:util';
import { solve } from '../src-main/usecases/solve.ts';
import type { Job } from '../src-shared/model/job.ts';
import { squareMetres } from '../src-shared/model/measure.ts';
import { toExact } from '../src-shared/model/exact.ts';
import type { Searched } from '../src-shared/model/solution.ts';
import { describeProblem } from '../src-shared/text/problems.ts';
import { hardware, markdownTable, mean } from './figures.ts';
import { exitWith, positiveNumber, readJobs } from './job-folder.ts';

const USAGE = 'npm run bench:savings -- DIR|FILE... [--time-limit SECONDS] [--trades NAME,NAME...]';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'time-limit': { type: 'string', default: '10' }, trades: { type: 'string' } },
});
const timeLimit = positiveNumber(values['time-limit'], 'time-limit');
/** The jobs belong to these in turn. */
const trades = values.trades?.split(',') ?? [];

async function solved(job: Job, earlier?: Searched): Promise<Searched> {
  const answer = await solve(job, { timeLimit, earlier, asFound: true });
  return answer.ok ? answer.value : exitWith(describeProblem(answer.problems[0]));
}

/** Offcuts are paid for already. */
function areaBought({ job, materials }: Searched): number {
  const bought = materials.flatMap(({ sources }) => sources).filter(({ roll }) => !roll.offcut);
  const areas = bought.map(({ roll, totals }) => BigInt(toExact(roll.width)) * BigInt(toExact(totals.length)));
  return squareMetres(
    areas.reduce((total, area) => total + area, 0n),
    job.unit,
  );
}

/** The job to compare with, and then each way to save on it. */
function variantsOf(job: Job): [Job, Record<string, Job>] {
  const stacked = (stacking: Job['machine']['stacking']): Job => ({ ...job, machine: { ...job.machine, stacking } });
  if (!job.stock) return [stacked('none'), { '`same`': stacked('same'), '`mixed`': stacked('mixed') }];
  const rolls = job.stock.filter(({ offcut }) => !offcut);
  return [
    { ...job, stock: undefined },
    { 'All widths': { ...job, stock: rolls }, 'With offcuts': job },
  ];
}

const savings: { trade: string; way: string; percent: number }[] = [];
for (const [index, { name, job }] of readJobs(positionals, USAGE).entries()) {
  const [plain, variants] = variantsOf(job);
  const first = await solved(plain);
  let earlier = first;
  for (const [way, variant] of Object.entries(variants)) {
    earlier = await solved(variant, earlier);
    const percent = 100 * (1 - areaBought(earlier) / areaBought(first));
    savings.push({ trade: trades[index % trades.length], way, percent });
    console.error(`${name.padEnd(24)}${way.padEnd(14)}${percent.toFixed(2).padStart(7)}%  ${earlier.plan.status}`);
  }
}
const ways = [...new Set(savings.map(({ way }) => way))];
const rows = [...trades, 'all'].map((group) => [
  group,
  ...ways.map((way) => {
    const own = savings.filter((each) => each.way === way && (group === 'all' || each.trade === group));
    const percents = own.map(({ percent }) => percent);
    return `${mean(percents).toFixed(1)}% (${Math.max(...percents).toFixed(1)}%)`;
  }),
]);
console.log(`${markdownTable([['Mean saving (greatest)', ...ways], ...rows])}\n`);
console.log(`Of the area bought, with ${timeLimit} s for each solve. ${hardware()}.`);
