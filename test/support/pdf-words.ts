import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';

/** All the text of a PDF, on one line. */
export async function pdfWords(bytes: Uint8Array) {
  const loading = getDocument({ data: new Uint8Array(bytes), verbosity: 0 });
  const pdf = await loading.promise;
  const parts = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    parts.push(
      ...(await (await pdf.getPage(number)).getTextContent()).items.map(({ str, hasEOL }) =>
        hasEOL ? `${str} ` : str,
      ),
    );
  }
  await loading.destroy();
  return parts.join('').replace(/\s+/g, ' ');
}
