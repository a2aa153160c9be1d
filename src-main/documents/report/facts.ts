// What the cut sheets and the workbook both say about a plan as a whole, or about one of its materials.
import { usableWidth } from '../../../src-shared/model/cut-list.ts';
import { fromExact } from '../../../src-shared/model/exact.ts';
import { currencyOf, type AnyRoll } from '../../../src-shared/model/materials.ts';
import type { PlanTotals } from '../../../src-shared/model/solution.ts';
import { unitName, type Translate } from '../../../src-shared/text/translate.ts';
import type { Report, ReportMaterial } from './report.ts';

export interface Fact {
  label: string;
  value: string;
  detail?: string;
}

type Entry = [label: string, value: string | false | undefined, detail?: string];

const MOST_WIDTHS_LISTED = 3;

function known(entries: Entry[]): Fact[] {
  return entries.flatMap(([label, value, detail]) => (value ? [{ label, value, detail }] : []));
}

/** `36 / 60 in`, or the narrowest and the widest of many. */
export function rollWidths({ format }: Report, rolls: readonly AnyRoll[]): string {
  const widths = [...new Set(rolls.map(({ width }) => width))].sort((a, b) => a - b).map(format.size);
  const listed = widths.length > MOST_WIDTHS_LISTED ? `${widths[0]} – ${widths.at(-1)}` : widths.join(' / ');
  return `${listed} ${format.unit}`;
}

export function jobFacts(report: Report, material?: ReportMaterial): Fact[] {
  const { job, t, format, date, locale } = report;
  const rolls = material?.sources.map(({ roll }) => roll);
  return known([
    [t('doc.customer'), job.customer],
    [t('doc.reference'), job.reference],
    [t('doc.material'), material?.material],
    [t('doc.rollWidth'), rolls && rollWidths(report, rolls)],
    [t('doc.unit'), unitName(format.unit, locale)],
    [t('doc.date'), format.date(date)],
  ]);
}

/** The job's own settings, and those of the material's rolls. Where its rolls differ, each value is given once. */
export function settingFacts(report: Report, material: ReportMaterial | undefined, prices: boolean): Fact[] {
  const { job, t, format } = report;
  const { machine, allowance } = job;
  const size = (value?: number): string | undefined => (value === undefined ? value : format.sizeWithUnit(value));
  const limit = t(machine.trimKnivesCount ? 'doc.maxBlades' : 'doc.maxPiecesPerLevel');
  return known([
    [t('doc.kerf'), size(job.kerf)],
    [t('doc.allowance'), allowance && `${format.sizePair(allowance.width ?? 0, allowance.length ?? 0)} ${format.unit}`],
    ...(material ? rollEntries(report, material, prices) : []),
    [t('doc.machine'), machine.name],
    [limit, machine.maxPiecesPerLevel?.toString()],
    [t('doc.maxLevelLength'), size(machine.maxLevelLength)],
    [t('doc.trimCuts'), machine.exactLevels && t('doc.notAllowed')],
  ]);
}

function rollEntries({ t, format }: Report, { list, patterns }: ReportMaterial, prices: boolean): Entry[] {
  const sources = [...new Set(patterns.map(({ source }) => source))];
  const distinct = (values: (string | 0 | undefined)[]): string => [...new Set(values.filter(Boolean))].join('; ');
  const bought = sources.filter(({ roll }) => !roll.offcut);
  const ofRolls = (value: (roll: AnyRoll) => string | 0 | undefined): string =>
    distinct(bought.map(({ roll }) => value(roll)));
  const priceOf = ({ price }: AnyRoll): string | undefined =>
    price && `${format.price(price.amount, price.currency)} / ${price.per.replace('2', '²')}`;
  return [
    [t('doc.edgeTrim'), ofRolls(({ edgeTrim }) => format.sizeWithUnit(edgeTrim))],
    [t('doc.leadTrim'), ofRolls(({ leadTrim }) => format.sizeWithUnit(leadTrim))],
    [t('doc.usableWidth'), distinct(bought.map((source) => format.sizeWithUnit(fromExact(usableWidth(list, source)))))],
    [t('doc.fullLength'), ofRolls(({ fullLength }) => fullLength && format.rollLength(fullLength))],
    [t('doc.designRepeat'), list.designRepeat !== undefined && format.sizeWithUnit(fromExact(list.designRepeat))],
    [t('doc.price'), prices && ofRolls(priceOf)],
    [t('doc.soldBy'), ofRolls(({ price }) => price?.step && format.rollLength(price.step))],
    [t('doc.grammage'), ofRolls(({ grammage }) => grammage && t('doc.gramsPerSquareMetre', { grammage }))],
    [t('doc.grain'), list.grain && t('doc.noTurning')],
  ];
}

/** Empty where a roll has no price. */
export function money({ job, format }: Report, amount?: number): string {
  return amount === undefined ? '' : format.money(amount, currencyOf(job));
}

export function totalFacts(report: Report, totals: PlanTotals, prices: boolean): Fact[] {
  const { t, format } = report;
  const { cost, cuts, levels, length, toBuy, kilograms, matching, overRun: over } = totals;
  const { usePercent, wastePercent, wasteArea } = totals.ends ?? totals;
  const isSoldInSteps = report.loads.some(({ source }) => source.roll.price?.step);
  const finishing = cuts.third ? t('doc.thirdCount', { count: cuts.third }) : t('doc.trimCount', { count: cuts.trim });
  return known([
    [t('doc.rollLength'), format.rollLength(length), format.sizeWithUnit(length)],
    [
      t('doc.toBuy'),
      (toBuy !== length || isSoldInSteps || !!kilograms) && format.rollLength(toBuy, 'up'),
      kilograms ? format.weight(kilograms) : '',
    ],
    [t('doc.use'), format.percent(usePercent), format.area(totals.pieceArea)],
    [t('doc.waste'), format.percent(wastePercent), format.area(wasteArea)],
    [t('doc.cost'), prices && money(report, cost)],
    [t('doc.matching'), matching && format.rollLength(matching.length), prices ? money(report, matching?.cost) : ''],
    [t('doc.patterns'), format.count(totals.patterns), t('common.levels', { count: levels })],
    [t('doc.pieces'), format.count(totals.pieces), over ? t('plan.over', { count: over }) : t('doc.asOrdered')],
    [t('doc.cuts'), format.count(cuts.total), finishing],
  ]);
}

export function times(t: Translate, count: number): string {
  return t(count === 2 ? 'doc.twice' : 'doc.times', { count });
}
