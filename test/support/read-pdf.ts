import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';

async function withPdf(bytes: Uint8Array, read) {
  const loading = getDocument({ data: new Uint8Array(bytes), verbosity: 0 });
  try {
    return await read(await loading.promise);
  } finally {
    await loading.destroy();
  }
}

/** Each page's text, and its parts with their places in points from the top left corner. */
export function readPdf(bytes: Uint8Array) {
  return withPdf(bytes, async (pdf) => {
    const pages = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      const [, , width, height] = page.view;
      const parts = (await page.getTextContent()).items
        .filter(({ str }) => str.trim())
        .map(({ str, width: length, transform: [a, b, , , x, y] }) => ({
          text: str,
          x,
          y: height - y,
          width: b === 0 ? length : 0,
          size: Math.hypot(a, b),
        }));
      const joined = parts.map(({ text, x, y }, index) => {
        const before = parts[index - 1];
        const touches = before && Math.abs(before.y - y) < 0.1 && Math.abs(before.x + before.width - x) < 0.5;
        return touches ? text : ` ${text}`;
      });
      pages.push({ width, height, parts, text: joined.join('').replace(/\s+/g, ' ').trim() });
    }
    return pages;
  });
}

/** A page as a printer would get it, with `scale` pixels to a point. Boxes are in points. */
export function paintPage(bytes: Uint8Array, number: number, scale: number) {
  return withPdf(bytes, async (pdf) => {
    const page = await pdf.getPage(number);
    const viewport = page.getViewport({ scale });
    const { canvas, context } = pdf.canvasFactory.create(Math.ceil(viewport.width), Math.ceil(viewport.height));
    await page.render({ canvas, canvasContext: context, viewport }).promise;
    return (...box: [x: number, y: number, width: number, height: number]) =>
      context.getImageData(...box.map((points) => Math.max(0, Math.round(points * scale))));
  });
}

export async function pdfText(bytes: Uint8Array) {
  return (await readPdf(bytes)).map(({ text }) => text).join(' ');
}
