import { startPdf, writePages } from '../pdf/pdf-file.ts';
import type { Report } from '../report/report.ts';
import { paginate } from './flow.ts';
import { HEADER_HEIGHT, pageFrame, pageRoom } from './page-frame.ts';
import { patternSection } from './pattern-section.ts';
import { rollSteps } from './roll-steps.ts';
import { summary } from './summary.ts';

export function writeSheets(report: Report): Promise<Uint8Array> {
  const file = startPdf(report, report.options.paper ?? 'A4');
  const frame = pageFrame(file);
  const rolls = rollSteps(report);
  const blocks = [
    ...summary(file, frame.clipped),
    ...report.patterns.flatMap((pattern) => patternSection(file, pattern, rolls[pattern.index])),
  ];
  const pages = paginate(blocks, HEADER_HEIGHT, pageRoom(file));
  return writePages(file, pages, (page, number) => {
    frame.draw(number, pages.length);
    for (const { block, top } of page) block.draw(top);
  });
}
