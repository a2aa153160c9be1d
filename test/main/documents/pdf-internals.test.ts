// Rollcut leans on internals of PDFKit and Fontkit. These fail when a new version no longer goes through them.
import { readFileSync } from 'node:fs';
import { create } from 'fontkit';
import PDFDocument from 'pdfkit';
import { expect, onTestFinished, test, vi } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { FONT_SUBSETS, fontLocation } from '../../../src-main/documents/pdf/font-files.ts';
import { startPdf, writePages } from '../../../src-main/documents/pdf/pdf-file.ts';
import { pdfText } from '../../support/read-pdf.ts';

function spyOn(prototype, method) {
  const spy = vi.spyOn(prototype, method);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

function pageWith(...lines) {
  const file = startPdf({ locale: 'en', title: 'Test', date: new Date() }, 'A4');
  return writePages(file, [1], () =>
    lines.forEach((line, at) => file.text.write(line, 50, 50 + 20 * at, { size: 12 })),
  );
}

test('both are held at an exact version', () => {
  for (const name of ['pdfkit', 'fontkit']) expect(manifest.dependencies[name]).toMatch(/^\d+\.\d+\.\d+$/);
});

test('figures pass by Fontkit’s shaping, and are as wide as if shaped', async () => {
  const [{ family, regular }] = FONT_SUBSETS;
  const font = create(readFileSync(fontLocation(family, regular)));
  const { text } = startPdf({ locale: 'en', title: 'Test', date: new Date() }, 'A4');
  expect(text.width('1234567890', { size: font.unitsPerEm })).toBeCloseTo(font.layout('1234567890').advanceWidth);

  const shaping = spyOn(Object.getPrototypeOf(font), 'layout');
  expect(await pdfText(await pageWith('Curtain', '1,250.5'))).toMatch(/Curtain.*1,250\.5/s);
  expect(new Set(shaping.mock.calls.map(([shaped]) => shaped))).toEqual(new Set(['Curtain']));
});

test('a page’s operators reach PDFKit as one', async () => {
  const adding = spyOn(PDFDocument.prototype, 'addContent');
  await pageWith('One', 'Two');
  expect(adding.mock.calls.map(([operators]) => operators.match(/^BT$/gm))).toEqual([['BT', 'BT']]);
});

test('viewers are asked to print at true size', async () => {
  expect(Buffer.from(await pageWith('One')).toString('latin1')).toContain('/PrintScaling /None');
});
