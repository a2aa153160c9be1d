import { encode } from 'uqr';

/** Draws the code with its top left corner at `x`, `y`. The caller leaves the white margin around it. */
export function drawQrCode(pdf: PDFKit.PDFDocument, content: string, x: number, y: number, side: number): void {
  const { data, size } = encode(content, { ecc: 'M', border: 0 });
  const bars: string[] = [];
  data.forEach((modules, row) => {
    for (let start = modules.indexOf(true); start >= 0;) {
      let end = start;
      while (modules[end]) end++;
      bars.push(`${start} ${row} ${end - start} 1 re`);
      start = modules.indexOf(true, end);
    }
  });
  // One string of PDF operators: a call to `rect` for each bar takes many times as long.
  pdf
    .save()
    .translate(x, y)
    .scale(side / size)
    .fillColor('black')
    .addContent(bars.join('\n'))
    .fill()
    .restore();
}
