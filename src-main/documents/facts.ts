// What the cut sheets and the workbook both say about a plan as a whole.
import { fromExact, toExact } from '../../src-shared/model/exact.ts';
import { usableWidth } from '../../src-shared/model/fit.ts';
import { exactLength, gapPercent } from '../../src-shared/model/plan.ts';
import type { Report } from './report.ts';

export interface Fact {
  label: string;
  value: string;
  detail?: string;
}

type Entry = [label: string, value: string | undefined, detail?: string];

function known(entries: Entry[]): Fact[] {
  return entries.flatMap(([label, value, detail]) => (value === undefined ? [] : [{ label, value, detail }]));
}

export function jobFacts({ job, words, format, date }: Report): Fact[] {
  return known([
    [words.customer, job.customer ?? ''],
    [words.reference, job.reference],
    [words.material, job.roll.material ?? ''],
    [words.rollWidth, format.sizeWithUnit(job.roll.width)],
    [words.unit, words.units[format.unit]],
    [words.date, format.date(date)],
  ]);
}

export function settingFacts({ job, words, format }: Report): Fact[] {
  const { roll, machine } = job;
  const size = (value?: number): string | undefined => (value === undefined ? value : format.sizeWithUnit(value));
  const { price } = roll;
  return known([
    [words.kerf, size(job.kerf)],
    [words.edgeTrim, size(roll.edgeTrim)],
    [words.leadTrim, size(roll.leadTrim)],
    [words.usableWidth, size(fromExact(usableWidth(job)))],
    [words.fullLength, roll.fullLength === undefined ? undefined : format.rollLength(roll.fullLength)],
    [words.price, price && `${format.price(price.amount, price.currency)} / ${price.per.replace('2', '²')}`],
    [words.grain, roll.grain ? words.noTurning : undefined],
    [words.machine, machine.name],
    [words.maxPiecesPerLevel, machine.maxPiecesPerLevel?.toString()],
    [words.maxLevelLength, size(machine.maxLevelLength)],
    [words.trimCuts, machine.exactLevels ? words.notAllowed : undefined],
  ]);
}

export function totalFacts({ job, words, format, totals }: Report): Fact[] {
  const { cost, cuts, levels, length } = totals;
  const over = totals.lines.reduce((sum, line) => sum + line.over, 0);
  return known([
    [words.rollLength, format.rollLength(length), format.sizeWithUnit(length)],
    [words.use, format.percent(totals.usePercent), format.area(totals.pieceArea)],
    [words.waste, format.percent(totals.wastePercent), format.area(totals.wasteArea)],
    [words.cost, cost === undefined ? cost : format.money(cost, job.roll.price?.currency)],
    [words.patterns, format.count(totals.patterns), words.levelCount(format.count(levels))],
    [words.pieces, format.count(totals.pieces), over ? words.overCount(format.count(over)) : words.asOrdered],
    [words.cuts, format.count(cuts.total), words.trimCount(format.count(cuts.trim))],
  ]);
}

/** What is proved about the plan's length. */
export function verdict({ job, plan, words, format, totals }: Report): string {
  const gap = fromExact(exactLength(job, plan.levels) - BigInt(toExact(plan.lowerBound)));
  const proved =
    plan.status === 'optimal'
      ? words.shortest
      : words.atMostAbove(format.rollLength(gap, 'up'), format.percent(gapPercent(plan), 'up'));
  return totals.length > plan.length ? words.plusLeadTrims(proved) : proved;
}
