import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import type { DocumentOptions } from '../../../src-shared/document-options.ts';
import { createFormatter } from '../../../src-shared/format.ts';
import type { Job } from '../../../src-shared/job.ts';
import { layoutPatterns } from '../../../src-shared/layout/pattern.ts';
import type { Plan } from '../../../src-shared/plan.ts';

export function writeSheets(job: Job, plan: Plan, options: DocumentOptions): Promise<Uint8Array> {
  const format = createFormatter(job, options.locale, options.totalsUnit);
  const pdf = new PDFDocument({ size: options.paper ?? 'A4' });
  pdf.text(`${job.name ?? ''} ${format.rollLength(plan.length)}`);
  for (const { length, repeat, groups } of layoutPatterns(job, plan)) {
    pdf.moveDown().text(`${format.count(repeat)} × ${format.sizeWithUnit(length)}`);
    for (const { piece, count, across, along } of groups)
      pdf.text(`${count} × ${piece.name ?? piece.id}: ${format.sizePair(across, along)}`);
  }
  pdf.end();
  return buffer(pdf);
}
