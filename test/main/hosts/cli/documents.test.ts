import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, rollcut, rollcutJson } from '../../../support/command.ts';
import { pdfText } from '../../../support/read-pdf.ts';

const JOB = {
  roll: { width: 1000, price: { amount: 2, currency: 'EUR' } },
  pieces: [{ id: 'A', width: 250, length: 100, quantity: 12_000 }],
};

test('the layout, prices and packs are as the flags say, and a saved plan keeps its number', async () => {
  const folder = folderWith({ 'job.json': JOB });
  await rollcutJson('solve job.json --pdf floor.pdf --labels packs.pdf --pack 5000 --save job.rollcut', folder);
  await rollcut('export job.rollcut --pdf office.pdf --layout list --show-prices', folder);
  const [floor, packs, office] = await Promise.all(
    ['floor', 'packs', 'office'].map((name) => pdfText(readFileSync(join(folder, `${name}.pdf`)))),
  );
  const [, number] = /Plan (\d{4}-\d{4})/.exec(floor);
  expect(floor).toContain('Pattern 1 of 1');
  expect(floor).not.toContain('€');
  expect(office).toMatch(new RegExp(`Plan ${number}.*Cost €600.00.*Pieces, from the left edge`));
  expect(packs).toMatch(new RegExp(`Pack 3 of 3 · 2000 pieces.* ${number}$`));
});

test.each([
  ['--pdf out.pdf --layout tiny', '--layout must be one of default, list, large'],
  ['--labels out.pdf --pack 0', '--pack must be a whole number from 1'],
  ['--labels out.pdf --pack 2', 'would take up to 6000 labels, and 5000 is the most'],
  ['--pdf out.pdf --pack 500', 'Add --labels'],
])('%s is refused, and nothing is written', async (flags, message) => {
  const folder = folderWith({ 'job.json': JOB });
  const { status, stderr } = await rollcut(`solve job.json ${flags}`, folder);
  expect([status, readdirSync(folder)]).toEqual([2, ['job.json']]);
  expect(stderr).toContain(message);
});
