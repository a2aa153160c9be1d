import { countLabels } from '../../../src-shared/layout/labels.ts';
import type { PatternLayout } from '../../../src-shared/layout/pattern.ts';
import type { Report } from '../report/report.ts';

export interface Label {
  lineIndex: number;
  /** From 1. */
  pattern: number;
  /** `3 of 12`, or `Stack of 500`. */
  count: string;
}

interface Run {
  pattern: PatternLayout;
  levels: number;
}

/** In the order in which the pieces, or their stacks, come off the machine. */
export function labelList(report: Report): Label[] {
  const { mode } = countLabels(report.job, report.plan, report.options.labelMode);
  return mode === 'piece' ? pieceLabels(report) : stackLabels(report);
}

/** With roll ends the patterns are cut roll by roll, so one may come up again. */
function cuttingRuns({ patterns, rolls }: Report, everyRoll: boolean): Run[] {
  if (rolls.length === 0) return patterns.map((pattern) => ({ pattern, levels: pattern.repeat }));
  return rolls
    .flatMap((roll) => Array.from({ length: everyRoll ? roll.repeat : 1 }, () => roll.runs).flat())
    .map((run) => ({ pattern: patterns[run.level], levels: run.repeat }));
}

function pieceLabels(report: Report): Label[] {
  const { t, format, lines } = report;
  const labels: Label[] = [];
  const cut = lines.map(() => 0);
  for (const { pattern, levels } of cuttingRuns(report, true)) {
    const level = pattern.groups.flatMap(({ lineIndex, count }) => Array<number>(count).fill(lineIndex));
    for (const lineIndex of Array<number[]>(levels).fill(level).flat()) {
      const count = t('doc.pieceOf', {
        number: format.count(++cut[lineIndex]),
        count: lines[lineIndex].planned,
      });
      labels.push({ lineIndex, pattern: pattern.index + 1, count });
    }
  }
  return labels;
}

function stackLabels(report: Report): Label[] {
  const { t } = report;
  const patterns = new Set(cuttingRuns(report, false).map((run) => run.pattern));
  return [...patterns].flatMap(({ index, repeat, groups }) => {
    const stacks = new Map<number, number>();
    for (const { lineIndex, count } of groups) stacks.set(lineIndex, (stacks.get(lineIndex) ?? 0) + count * repeat);
    return [...stacks].map(([lineIndex, pieces]) => ({
      lineIndex,
      pattern: index + 1,
      count: t('doc.stackOf', { count: pieces }),
    }));
  });
}
