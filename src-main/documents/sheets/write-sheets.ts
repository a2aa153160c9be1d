import { startPdf, writePages, type PdfFile } from '../pdf/pdf-file.ts';
import type { Report, ReportMaterial } from '../report/report.ts';
import { paginate, totalHeight, type Block, type PlacedBlock } from './flow.ts';
import { HEADER_HEIGHT, pageFrame, type PageFrame } from './page-frame.ts';
import { rollByRoll } from './roll-by-roll.ts';
import { jobSummary, materialSummary, orderedAndPlanned } from './summary.ts';

interface Page {
  frame: PageFrame;
  blocks: PlacedBlock[];
}

export function writeSheets(report: Report): Promise<Uint8Array> {
  const file = { ...report, ...startPdf(report, report.options.paper ?? 'A4') };
  const parts = report.materials.map((material) => materialPages(file, material));
  const pages = [...(parts.length > 1 ? jobPages(file, parts) : []), ...parts.flat()];
  return writePages(file, pages, ({ frame, blocks }, number) => {
    frame.draw(number, pages.length);
    for (const { block, top } of blocks) block.draw(top);
  });
}

function pagesOf(frame: PageFrame, blocks: readonly Block[]): Page[] {
  return paginate(blocks, HEADER_HEIGHT, frame.room).map((placed) => ({ frame, blocks: placed }));
}

/** A list of lines that is too long for the first page comes last, and does not stand between the operator and the work. */
function materialPages(file: PdfFile, material: ReportMaterial): Page[] {
  const frame = pageFrame(file, material);
  const [summary, lines] = [materialSummary(file, material, frame), orderedAndPlanned(file, material)];
  const work = rollByRoll(file, material);
  const fits = totalHeight([...summary, ...lines]) <= frame.room;
  return pagesOf(frame, fits ? [...summary, ...lines, ...work] : [...summary, ...work, ...lines]);
}

/** They say on which page each material starts, which depends on how many they are themselves. */
function jobPages(file: PdfFile, parts: readonly Page[][]): Page[] {
  const frame = pageFrame(file);
  const after = (before: number): Page[] => {
    const firstPages = parts.map(({ length }) => (before += length) - length + 1);
    return pagesOf(frame, jobSummary(file, frame, firstPages));
  };
  const pages = after(1);
  return pages.length === 1 ? pages : after(pages.length);
}
