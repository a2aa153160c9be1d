import { createFormatter } from '../../../src-shared/text/format.ts';
import { PRICE_BASES, type Job, type Roll } from '../../../src-shared/model/job.ts';
import { currencyOf } from '../../../src-shared/model/materials.ts';
import { LIMITS } from '../../../src-shared/model/limits.ts';
import { describeProblem } from '../../../src-shared/text/problems.ts';
import { parseSize } from '../../../src-shared/parse/size.ts';
import type { RollComparison } from '../../../src-shared/model/solution.ts';
import { holdInUnit, measuredJob, shownUnit } from '../../../src-shared/model/units.ts';
import { compareRolls, type RollInUnit } from '../../usecases/compare.ts';
import type { Arguments } from './arguments.ts';
import { BadInput, valueOf } from './bad-input.ts';
import { inColumns } from './columns.ts';
import type { Flags } from './commands.ts';
import { choiceFlag, listFlag, sizesFlag, NOT_NEGATIVE, numberIn } from './flag-values.ts';
import { readChoices } from './job-flags.ts';
import { loadJob } from './load-job.ts';
import { counted, describeProof } from './report.ts';
import { Search } from './search.ts';
import { print, printJson, warn } from './terminal.ts';

/** The order is read on the widest roll there can be. 127 mm is 5 in, so this width is exact in every unit. */
const ANY_WIDTH = `${127 * Math.floor((1000 * LIMITS.sizeMetres) / 127)} mm`;

function pricesOf(job: Job, count: number, flags: Flags): Roll['price'][] {
  const { price } = job.roll!;
  const amounts = listFlag(flags, 'prices')?.map((text) => numberIn(text, 'prices', NOT_NEGATIVE));
  // The job's price by the metre is that of one width, but a price by area or weight holds for all.
  if (!amounts)
    return Array.from({ length: count }, () => (price?.per === 'm2' || price?.per === 'kg' ? price : undefined));
  if (amounts.length !== count)
    throw new BadInput(`--prices has ${counted(amounts.length, 'price')} for ${counted(count, 'width')}.`);
  const per = choiceFlag(flags, 'price-per', PRICE_BASES) ?? price?.per ?? 'm';
  return amounts.map((amount) => ({ ...price, amount, per, currency: flags.currency ?? price?.currency }));
}

/** The job's roll in each of the widths. */
function rollsOf(job: Job, widths: readonly string[], flags: Flags): RollInUnit[] {
  const prices = pricesOf(job, widths.length, flags);
  const measured = measuredJob({ ...job, pieces: [] });
  return widths.map((text, index) => {
    const width = parseSize(text, shownUnit(job), readChoices(flags));
    if (!width.ok) throw new BadInput([{ ...width.problems[0], field: 'roll.width', place: '--widths' }]);
    const roll = { ...measured.roll!, width: width.value, price: prices[index], partLengths: undefined };
    const held = holdInUnit({ ...measured, roll }, [job.unit, 'mm'], job.unit);
    if (!held) throw new BadInput([{ code: 'noCommonUnit', place: '--widths' }]);
    return { unit: held.unit, roll: held.roll! };
  });
}

function describeRanking(job: Job, { ranked, rankedBy }: RollComparison): string[] {
  const format = createFormatter(job);
  const rows = ranked.map(({ job: onRoll, plan, materials, area, cost }, place) => [
    String(place + 1),
    format.sizeWithUnit(onRoll.roll!.width),
    format.sizeWithUnit(plan.length),
    format.area(area),
    cost === undefined ? '-' : format.money(cost, currencyOf(onRoll)),
    String(plan.levels.length),
    describeProof({ job: onRoll, plan, materials }),
  ]);
  const best = `The ${format.sizeWithUnit(ranked[0].job.roll!.width)} roll is best by ${rankedBy}.`;
  return [...inColumns([['Rank', 'Roll', 'Length', 'Area', 'Cost', 'Patterns', 'Proof'], ...rows]), '', best];
}

export async function compareCommand({ files, flags }: Arguments): Promise<number> {
  const widths = sizesFlag(flags, 'widths');
  if (!widths) throw new BadInput('Name the rolls to compare, such as: --widths 1400,1600,2800');
  const search = new Search(flags);
  const loaded = await loadJob(files[0], { ...flags, 'roll-width': ANY_WIDTH });
  const rolls = rollsOf(loaded.job, widths, flags);
  const compared = await search.run(loaded.job, (options) => compareRolls(loaded.job, rolls, options));
  const comparison = valueOf(compared, '--widths');
  const job = { ...loaded.job, unit: comparison.unit, displayUnit: shownUnit(loaded.job) };

  const unfit = comparison.unfit.map(({ roll, problems }) => ({
    width: roll.width,
    reasons: problems.map((problem) =>
      describeProblem({ ...problem, line: loaded.lines?.[problem.line! - 1] ?? problem.line }),
    ),
  }));
  const refusals = unfit.flatMap(({ width, reasons }) => [
    `The ${createFormatter(job).sizeWithUnit(width)} roll cannot cut this order:`,
    ...reasons.map((reason) => `  ${reason}`),
  ]);
  if (comparison.ranked.length === 0) {
    warn(refusals);
    throw new BadInput('None of the rolls can cut this order.');
  }
  const ranked = comparison.ranked.map(({ job: { roll }, plan, area, cost }) => ({
    width: roll!.width,
    length: plan.length,
    area,
    cost,
    plan,
  }));
  if (flags.json) printJson({ unit: job.unit, rankedBy: comparison.rankedBy, ranked, unfit });
  else print([...describeRanking(job, comparison), ...refusals]);
  return 0;
}
