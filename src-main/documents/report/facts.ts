// What the cut sheets and the workbook both say about a plan as a whole.
import { fromExact } from '../../../src-shared/model/exact.ts';
import { cutListsOf, fullWidth } from '../../../src-shared/model/cut-list.ts';
import { verdict as proved } from '../../../src-shared/text/verdict.ts';
import type { Translate } from '../../../src-shared/text/translate.ts';
import { currencyOf, mainRoll } from '../../../src-shared/model/materials.ts';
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

export function jobFacts({ job, t, format, date }: Report): Fact[] {
  return known([
    [t('doc.customer'), job.customer ?? ''],
    [t('doc.reference'), job.reference],
    [t('doc.material'), mainRoll(job).material ?? ''],
    [t('doc.rollWidth'), format.sizeWithUnit(mainRoll(job).width)],
    [t('doc.unit'), format.unit === 'in' ? t('doc.inches') : format.unit],
    [t('doc.date'), format.date(date)],
  ]);
}

export function settingFacts({ job, t, format }: Report): Fact[] {
  const [roll, { machine }] = [mainRoll(job), job];
  const size = (value?: number): string | undefined => (value === undefined ? value : format.sizeWithUnit(value));
  const { price } = roll;
  return known([
    [t('doc.kerf'), size(job.kerf)],
    [t('doc.edgeTrim'), size(roll.edgeTrim)],
    [t('doc.leadTrim'), size(roll.leadTrim)],
    [t('doc.usableWidth'), size(fromExact(fullWidth(cutListsOf(job)[0])))],
    [t('doc.fullLength'), roll.fullLength === undefined ? undefined : format.rollLength(roll.fullLength)],
    [t('doc.price'), price && `${format.price(price.amount, price.currency)} / ${price.per.replace('2', '²')}`],
    [t('doc.grain'), roll.grain ? t('doc.noTurning') : undefined],
    [t('doc.machine'), machine.name],
    [t('doc.maxPiecesPerLevel'), machine.maxPiecesPerLevel?.toString()],
    [t('doc.maxLevelLength'), size(machine.maxLevelLength)],
    [t('doc.trimCuts'), machine.exactLevels ? t('doc.notAllowed') : undefined],
  ]);
}

export function totalFacts({ job, t, format, totals }: Report): Fact[] {
  const { cost, cuts, levels, length, overRun: over } = totals;
  return known([
    [t('doc.rollLength'), format.rollLength(length), format.sizeWithUnit(length)],
    [t('doc.use'), format.percent(totals.usePercent), format.area(totals.pieceArea)],
    [t('doc.waste'), format.percent(totals.wastePercent), format.area(totals.wasteArea)],
    [t('doc.cost'), cost === undefined ? cost : format.money(cost, currencyOf(job))],
    [t('doc.patterns'), format.count(totals.patterns), t('common.levels', { count: levels })],
    [t('doc.pieces'), format.count(totals.pieces), over ? t('plan.over', { count: over }) : t('doc.asOrdered')],
    [t('doc.cuts'), format.count(cuts.total), t('doc.trimCount', { count: cuts.trim })],
  ]);
}

/** What is proved about the plan's length. */
export function verdict(report: Report): string {
  return proved(report, report);
}

export function times(t: Translate, count: number): string {
  return t(count === 2 ? 'doc.twice' : 'doc.times', { count });
}
