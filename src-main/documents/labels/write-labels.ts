import { cutSize, finishedSize, panelWords } from '../report/piece-facts.ts';
import type { Report } from '../report/report.ts';
import { labelList, type Label } from './label-list.ts';
import { writeLabelPages, type LabelContent } from './label-pages.ts';

export function writeLabels(report: Report): Promise<Uint8Array> {
  const labels = labelList(report).map((label) => contentOf(report, label));
  return writeLabelPages(report, labels);
}

function contentOf(report: Report, { lineIndex, place }: Label): LabelContent {
  const { job, format, planNumber } = report;
  const { line, piece, title, material } = report.lines[lineIndex];
  const size = `${format.sizePair(...cutSize(line))} ${format.unit}`;
  // The customers of a combined job are not all this piece's.
  const owners = piece.order === undefined ? [job.name ?? job.reference ?? '', job.customer ?? ''] : [piece.order];
  return {
    title,
    size,
    details: [finishedSize(report, line), panelWords(report, line), place.join(' · ')],
    owners: [material, ...owners],
    planNumber,
    code: [piece.order ?? report.title, title, size.replace('×', 'x'), place.join(', ')],
  };
}
