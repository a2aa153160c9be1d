import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { suggestFileName } from '../../../src-main/documents/file-name.ts';
import { renderDocument } from '../../../src-main/documents/index.ts';
import { hotel } from './plans.ts';
import { solutionOf } from '../../../src-main/planning/roll-ends/solution.ts';

it.each([
  ['Order 1042', 'Order 1042.pdf'],
  ['../x', 'x.pdf'],
  ['C:\\Windows\\win.ini', 'C Windows win.ini.pdf'],
  ['=1+1', '1+1.pdf'],
  ['<b>', 'b.pdf'],
  ['CON', '_CON.pdf'],
  ['Conceição 窗帘', 'Conceição 窗帘.pdf'],
  ['...', 'PO 7.pdf'],
])('names a file of %s', (name, fileName) => {
  expect(suggestFileName({ name, reference: 'PO 7' }, '.pdf')).toBe(fileName);
});

it('gives one short, plain name for any text', async () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...'./\\: -'), fc.string({ unit: 'binary' })),
    size: 'medium',
  });
  const property = fc.property(text, (name) => {
    const fileName = suggestFileName({ name }, '.pdf');
    expect(fileName).toMatch(/^[^. -].*\.pdf$/u);
    expect(fileName).not.toMatch(/[\p{C}/\\:*?"<>|]|\.\./u);
    expect(Buffer.byteLength(fileName)).toBeLessThanOrEqual(105);
  });
  await fc.assert(property, { seed: 6, numRuns: 1000 });
});

it('tells the labels from the sheets', async () => {
  const { job, plan } = hotel();
  const documents = await Promise.all(['sheets', 'labels'].map((kind) => renderDocument(kind, solutionOf(job, plan))));
  expect(documents.map(({ fileName }) => fileName)).toEqual(['Order 1042.pdf', 'Order 1042 - Labels.pdf']);
});
