import type { DocumentOptions } from '../../../src-shared/layout/document-options.ts';
import { loadsOf, type Load } from '../../../src-shared/layout/loads.ts';
import { pieceMarks } from '../../../src-shared/layout/marks.ts';
import { layoutPatterns, type PatternLayout } from '../../../src-shared/layout/pattern.ts';
import { planNumber } from '../../../src-shared/layout/plan-number.ts';
import { lineTotals, type LineTotal } from '../../../src-shared/layout/totals.ts';
import type { CutLine, CutList } from '../../../src-shared/model/cut-list.ts';
import type { MaterialUse, Solution } from '../../../src-shared/model/solution.ts';
import { createFormatter, type Formatter, type Locale } from '../../../src-shared/text/format.ts';
import { translator, type Translate } from '../../../src-shared/text/translate.ts';
import { plainLine } from './plain-text.ts';

/** A line of the cut list as documents call it. */
export interface ReportLine extends LineTotal {
  mark: string;
  /** Empty where the mark says all there is to say. */
  name: string;
  /** The mark and the name. */
  title: string;
  /** Empty where the job names none. */
  material: string;
}

export interface ReportMaterial extends MaterialUse {
  list: CutList;
  patterns: PatternLayout[];
  lines: ReportLine[];
  loads: Load[];
}

/** The language and the day of a document. */
export interface Wording {
  options: DocumentOptions;
  locale: Locale;
  t: Translate;
  date: Date;
}

/** All that any document says about a plan, worked out once. */
export interface Report extends Solution, Wording {
  format: Formatter;
  title: string;
  planNumber: string;
  patterns: PatternLayout[];
  /** By `lineIndex`. */
  lines: ReportLine[];
  loads: Load[];
  materials: ReportMaterial[];
}

export function wordingOf(options: DocumentOptions): Wording {
  const { locale = 'en', date } = options;
  // A day with no time would be read as midnight in UTC, which is the day before in the Americas.
  const day = date === undefined ? new Date() : new Date(date.includes('T') ? date : `${date}T12:00`);
  return { options, locale, t: translator(locale), date: day };
}

export function makeReport(solution: Solution, options: DocumentOptions): Report {
  const { job, plan } = solution;
  const wording = wordingOf(options);
  const patterns = layoutPatterns(job, plan);
  const totals = lineTotals(job, patterns);
  const listOf = ({ patterns: [first] }: LineTotal): CutList => patterns[first].list;
  const marks = pieceMarks(totals.map(({ line }) => line));
  const lines = totals.map((total, index): ReportLine => ({
    ...total,
    ...nameLine(total.line, marks[index]),
    material: plainLine(listOf(total).material),
  }));
  const loads = loadsOf(solution);
  const materials = solution.materials.map((use): ReportMaterial => {
    const { list } = patterns[use.sources[0].levels[0]];
    return {
      ...use,
      list,
      patterns: patterns.filter((pattern) => pattern.list === list),
      lines: lines.filter((line) => listOf(line) === list),
      loads: loads.filter(({ runs }) => patterns[runs[0].level].list === list),
    };
  });
  return {
    ...solution,
    ...wording,
    format: createFormatter(job, wording.locale, options.totalsUnit),
    title: job.name ?? job.reference ?? wording.t('doc.cuttingPlan'),
    planNumber: planNumber(job, plan),
    patterns,
    lines,
    loads,
    materials,
  };
}

function nameLine({ id, piece: { name = '' } }: CutLine, mark: string): Pick<ReportLine, 'mark' | 'name' | 'title'> {
  const fullName = plainLine(mark === `#${id}` ? name : name ? `${name} (${id})` : id);
  return { mark, name: fullName, title: `${mark} ${plainLine(name) || fullName}`.trim() };
}
