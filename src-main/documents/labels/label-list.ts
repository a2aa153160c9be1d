import { countLabels, piecesToLabel, stacksToLabel } from '../../../src-shared/layout/labels.ts';
import type { PatternLayout } from '../../../src-shared/layout/pattern.ts';
import type { Report } from '../report/report.ts';

export interface Label {
  lineIndex: number;
  /** `3 of 12` and its pattern, `Stack of 500` and its pattern, or `Pack 2 of 4` and its count. */
  place: [string, string];
}

/** In the order in which the pieces, their stacks or their packs come off the machine. */
export function labelList(report: Report): Label[] {
  const { mode } = countLabels(report.patterns, report.options);
  return { piece: pieceLabels, stack: stackLabels, pack: packLabels }[mode](report);
}

function patternName({ t }: Report, { index }: PatternLayout): string {
  return `${t('doc.pattern')} ${index + 1}`;
}

/** Roll by roll and level by level; in a level from the left edge, and in a lane from its leading end. */
function pieceLabels(report: Report): Label[] {
  const { t, format, lines, loads, patterns, options } = report;
  const wanted = piecesToLabel(patterns, options);
  const cut = lines.map(() => 0);
  const needsLabel = ({ lineIndex }: { lineIndex: number }): boolean => cut[lineIndex] < wanted.get(lineIndex)!;
  const labels: Label[] = [];
  // Each loop ends once nothing in it needs a label, so pieces that have theirs cost no time.
  const labelLevel = (pattern: PatternLayout): void => {
    for (const { count, groups } of pattern.lanes)
      for (let lane = 0; lane < count && groups.some(needsLabel); lane++)
        for (const group of groups)
          for (let piece = 0; piece < group.inLine && needsLabel(group); piece++) {
            const { lineIndex } = group;
            const place = t('doc.pieceOf', { number: format.count(++cut[lineIndex]), count: lines[lineIndex].planned });
            labels.push({ lineIndex, place: [place, patternName(report, pattern)] });
          }
  };
  const isOpen = ({ level }: { level: number }): boolean => patterns[level].groups.some(needsLabel);
  for (const { repeat, runs } of loads)
    for (let roll = 0; roll < repeat && runs.some(isOpen); roll++)
      for (const run of runs)
        for (let level = 0; level < run.repeat && isOpen(run); level++) labelLevel(patterns[run.level]);
  return labels;
}

/** In the order in which each is first cut. */
function patternsAsCut({ loads, patterns }: Report): PatternLayout[] {
  return [...new Set(loads.flatMap(({ runs }) => runs.map(({ level }) => patterns[level])))];
}

function stackLabels(report: Report): Label[] {
  return stacksToLabel(patternsAsCut(report), report.options).map(({ pattern, lineIndex, pieces }) => ({
    lineIndex,
    place: [report.t('doc.stackOf', { count: pieces }), patternName(report, pattern)],
  }));
}

/** A pack holds one line, whichever patterns cut it, and its label comes when the pack is begun. */
function packLabels(report: Report): Label[] {
  const { t, format, lines, patterns, options } = report;
  const { packSize = 1 } = options;
  const wanted = piecesToLabel(patterns, options);
  const cut = lines.map(() => 0);
  return stacksToLabel(patternsAsCut(report), options).flatMap(({ lineIndex, pieces }) => {
    const { planned } = lines[lineIndex];
    const begun = (): number => Math.ceil(Math.min(cut[lineIndex], wanted.get(lineIndex)!) / packSize);
    const before = begun();
    cut[lineIndex] += pieces;
    return Array.from({ length: begun() - before }, (_, index): Label => {
      const pack = before + index;
      const number = t('doc.packOf', { number: format.count(pack + 1), count: Math.ceil(planned / packSize) });
      return {
        lineIndex,
        place: [number, t('common.pieces', { count: Math.min(packSize, planned - pack * packSize) })],
      };
    });
  });
}
