import type { DocumentOptions } from '../../../src-shared/layout/document-options.ts';
import { createFormatter, type Formatter, type Locale } from '../../../src-shared/text/format.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import { pieceMarks } from '../../../src-shared/layout/marks.ts';
import { layoutPatterns, type PatternLayout } from '../../../src-shared/layout/pattern.ts';
import { lineTotals, type LineTotal } from '../../../src-shared/layout/totals.ts';
import { describeProblem } from '../../../src-shared/text/problems.ts';
import type { Plan, RollShare, RollUse } from '../../../src-shared/model/plan.ts';
import type { PlanTotals, Solution } from '../../../src-shared/model/solution.ts';
import { translator, type Translate } from '../../../src-shared/text/translate.ts';
import type { CutLine } from '../../../src-shared/model/cut-list.ts';

/** Rolls that are cut alike, numbered from 1 in cutting order. */
export interface NumberedRolls extends RollUse {
  first: number;
  last: number;
}

/** An order line as documents call it. */
export interface LineName {
  mark: string;
  /** Empty where the mark says all there is to say. */
  name: string;
  /** The mark and the name. */
  title: string;
}

/** All that any document says about a plan, worked out once. */
export interface Report {
  job: Job;
  plan: Plan;
  materials: Solution['materials'];
  options: DocumentOptions;
  locale: Locale;
  t: Translate;
  format: Formatter;
  title: string;
  date: Date;
  patterns: PatternLayout[];
  totals: PlanTotals;
  /** By `lineIndex`. */
  lines: LineTotal[];
  names: LineName[];
  /** Empty where the roll has no end, or where `rollFault` says why the levels cannot be shared. */
  rolls: NumberedRolls[];
  share?: RollShare;
  rollFault?: string;
}

export function makeReport(
  { job, plan, materials, rolls: share, rollFault, totals }: Solution,
  options: DocumentOptions,
): Report {
  const { locale = 'en' } = options;
  const t = translator(locale);
  const patterns = layoutPatterns(job, plan);
  const lines = lineTotals(job, patterns);
  return {
    job,
    plan,
    materials,
    options,
    locale,
    t,
    format: createFormatter(job, locale, options.totalsUnit),
    title: job.name ?? job.reference ?? t('doc.cuttingPlan'),
    date: dateToPrint(options.date),
    patterns,
    totals,
    lines,
    names: nameLines(lines.map(({ line }) => line)),
    rolls: numberRolls(share?.rolls ?? []),
    share,
    rollFault: rollFault && describeProblem(rollFault, locale),
  };
}

function numberRolls(rolls: readonly RollUse[]): NumberedRolls[] {
  let last = 0;
  return rolls.map((roll) => ({ ...roll, first: last + 1, last: (last += roll.repeat) }));
}

function nameLines(lines: readonly CutLine[]): LineName[] {
  return pieceMarks(lines).map((mark, index) => {
    const {
      id,
      piece: { name = '' },
    } = lines[index];
    const fullName = mark === `#${id}` ? name : name ? `${name} (${id})` : id;
    return { mark, name: fullName, title: `${mark} ${name || fullName}`.trim() };
  });
}

function dateToPrint(iso?: string): Date {
  if (iso === undefined) return new Date();
  // A day with no time would be read as midnight in UTC, which is the day before in the Americas.
  return new Date(iso.includes('T') ? iso : `${iso}T12:00`);
}
