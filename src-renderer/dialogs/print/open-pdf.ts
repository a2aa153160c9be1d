// Loaded with the first preview. The legacy build also runs in a browser that is a few years old.
import { getDocument, PDFWorker, type PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';

export interface OpenPdf {
  document: PDFDocumentProxy;
  /** A page's height over its width. */
  shape: number;
}

const worker = PDFWorker.create({ port: new Worker(workerUrl, { type: 'module' }) });

export async function openPdf(bytes: Uint8Array): Promise<OpenPdf> {
  const document = await getDocument({ data: bytes, worker, useWasm: false }).promise;
  const { width, height } = (await document.getPage(1)).getViewport({ scale: 1 });
  return { document, shape: height / width };
}
