// What documents say about the rolls and offcuts that a plan is cut from.
import type { Load } from '../../../src-shared/layout/loads.ts';
import type { AnyRoll } from '../../../src-shared/model/materials.ts';
import { describeProblem } from '../../../src-shared/text/problems.ts';
import { describeEnds, describeNewRolls, kindOfRoll, rollNumbers } from '../../../src-shared/text/rolls.ts';
import { plainLine } from './plain-text.ts';
import type { Report, ReportMaterial } from './report.ts';

/** `2`, or `2–5`. */
export function range(first: number, last: number): string {
  return first === last ? `${first}` : `${first}–${last}`;
}

/** `1–3, 7` for these indexes. */
export function patternRanges(indexes: readonly number[]): string {
  const ranges: [first: number, last: number][] = [];
  for (const index of indexes) {
    const open = ranges.at(-1);
    if (open?.[1] === index) open[1]++;
    else ranges.push([index + 1, index + 1]);
  }
  return ranges.map((ends) => range(...ends)).join(', ');
}

/** False for the one endless roll of a simple order, of which there is nothing to say. */
export function goesRollByRoll({ loads }: ReportMaterial): boolean {
  return loads.length > 1 || loads[0].left !== undefined;
}

/** `Rolls 2–5` */
export function rollTitle({ t }: Report, load: Load): string {
  return t('doc.rollNumbers', { numbers: rollNumbers(load), count: load.repeat });
}

/** `part roll (12 m)`, and wherever the material has a choice `offcut R17 (1.3 m), 600 mm wide`. */
export function rollToFetch(report: Report, load: Load): string {
  const { t, format, patterns } = report;
  const { roll, rolls } = load.source;
  const kind = plainLine(kindOfRoll(roll, load, report));
  const { sources } = patterns[load.runs[0].level].list;
  if (rolls && sources.length === 1) return kind;
  const isEndless = ({ length }: AnyRoll): boolean => length === undefined;
  const alike = sources.filter((other) => isEndless(other.roll) && other.roll.width === roll.width);
  const id = isEndless(roll) && alike.length > 1 && plainLine(roll.id ?? '');
  return [kind, id, t('cutting.wide', { width: format.sizeWithUnit(roll.width) })].filter(Boolean).join(', ');
}

/** What becomes of a material's rolls, and how many new ones it needs. Empty where its rolls have no end. */
export function rollVerdict(report: Report, { sources, totals }: ReportMaterial): string {
  const { t, format, rollFault, locale } = report;
  const ofSources = sources.flatMap(({ roll, rolls: share }) => {
    if (!share) return [];
    const used = new Set(share.rolls.map(({ part }) => part));
    const unused = (roll.partLengths ?? []).filter((_, part) => !used.has(part)).map((part) => format.rollLength(part));
    return [describeNewRolls(share, report), unused.length && t('doc.partRollsUnused', { lengths: unused.join('; ') })];
  });
  return [
    totals.ends && `${describeEnds(totals.ends, totals.length, report)}.`,
    ...ofSources,
    rollFault && describeProblem(rollFault, locale),
  ]
    .filter(Boolean)
    .join(' ');
}
