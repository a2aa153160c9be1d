// What documents say about one line's pieces, beyond their name.
import type { CutLine } from '../../../src-shared/model/cut-list.ts';
import { fromExact, toExact } from '../../../src-shared/model/exact.ts';
import type { Report } from './report.ts';

/** Width and length as the piece was ordered, however it lies, with its allowances and what matching a design adds. */
export function cutSize({ ways: [{ across, along, rotated }] }: CutLine): [width: number, length: number] {
  const [width, length] = (rotated ? [along, across] : [across, along]).map(fromExact);
  return [width, length];
}

export function isCutAsOrdered(line: CutLine): boolean {
  const [width, length] = cutSize(line).map(toExact);
  return width === toExact(line.piece.width) && length === toExact(line.piece.length);
}

/** `finished 480 × 850`, where that is not the size that is cut. A panel gives that of the whole piece. */
export function finishedSize({ t, format }: Report, line: CutLine): string {
  if (isCutAsOrdered(line)) return '';
  const size = format.sizePair(line.piece.width, line.piece.length);
  return t(line.panel ? 'doc.joinedSize' : 'doc.finishedSize', { size });
}

/** `2 of 3` */
export function panelPlace({ t }: Report, { panel }: CutLine): string {
  return panel ? t('doc.pieceOf', { number: panel.number, count: panel.count }) : '';
}

/** `Panel 2 of 3, overlap 20` */
export function panelWords(report: Report, line: CutLine): string {
  if (!line.panel) return '';
  const [place, overlap] = [panelPlace(report, line), report.format.size(fromExact(line.panel.overlap))];
  return report.t(line.panel.overlap ? 'doc.overlappingPanel' : 'doc.panelOf', { place, overlap });
}
