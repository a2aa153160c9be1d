import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import PDFDocument from 'pdfkit';
import type { Paper } from '../../../src-shared/layout/document-options.ts';
import { plainLine } from '../report/plain-text.ts';
import type { Report } from '../report/report.ts';
import { Typesetter } from './typesetter.ts';

export const POINTS_PER_MM = 72 / 25.4;

/** In points, from the page's top left corner. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** PDFKit makes a buffer of every drawing operator. Joining a page's operators first is far quicker. */
class BatchingDocument extends PDFDocument {
  #operators: string[] = [];

  override addContent(operator: string): this {
    this.#operators.push(operator);
    return this;
  }

  finishPage(): void {
    super.addContent(this.#operators.join('\n'));
    this.#operators = [];
  }
}

/** A PDF that is being written. */
export interface Canvas {
  pdf: BatchingDocument;
  text: Typesetter;
  page: { width: number; height: number };
}

/** A PDF that is being written, and the plan that it is about. */
export type PdfFile = Canvas & Report;

type WithCatalogue = { _root: { data: { ViewerPreferences: { data: Record<string, string> } } } };

const PAGES: Record<Paper, Canvas['page']> = {
  A4: { width: 595.28, height: 841.89 },
  Letter: { width: 612, height: 792 },
};

export function startPdf({ locale, title, date }: Pick<Report, 'locale' | 'title' | 'date'>, paper: Paper): Canvas {
  const page = PAGES[paper];
  const pdf = new BatchingDocument({
    size: [page.width, page.height],
    margin: 0,
    autoFirstPage: false,
    font: '',
    lang: locale,
    displayTitle: true,
    info: { Title: plainLine(title), Creator: 'Rollcut', CreationDate: date },
  });
  // Asks viewers to print at true size, which labels need. PDFKit has no option for it.
  (pdf as unknown as WithCatalogue)._root.data.ViewerPreferences.data.PrintScaling = 'None';
  return { pdf, text: new Typesetter(pdf), page };
}

/** Draws the pages and ends the file. Between pages the back end is free to answer its window. */
export async function writePages<Page>(
  { pdf }: Canvas,
  pages: readonly Page[],
  draw: (page: Page, number: number) => void,
): Promise<Uint8Array> {
  for (const [index, page] of pages.entries()) {
    pdf.addPage();
    draw(page, index + 1);
    pdf.finishPage();
    await setImmediate();
  }
  pdf.end();
  return buffer(pdf);
}
