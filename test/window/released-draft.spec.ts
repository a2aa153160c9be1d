import { readFileSync } from 'node:fs';
import { FULL_JOB } from '../released/jobs.ts';
import { startHost } from '../support/browser-host.ts';
import { expect, test } from './support/app.ts';
import { cell, solve } from './support/steps.ts';

test('an order that the release left unfinished opens whole, with its mistake', async ({ app }) => {
  await app.stop();
  const host = await startHost({ dataDir: app.dataDir });
  const { revision } = (await host.call('draft.get')).value;
  await host.call('draft.save', {
    draft: JSON.parse(readFileSync('test/fixtures/databases/desk-1.json', 'utf8')),
    revision,
  });
  await host.stop();

  const page = await app.start();
  await page.getByRole('gridcell').filter({ hasText: 'three' }).click();
  await page.keyboard.insertText('3');
  await page.keyboard.press('Enter');
  await expect(cell(page, 2, 0)).toHaveText('窗帘');
  await solve(page);
  const { job } = await app.call('job.get', { jobId: 1 });
  const { name, customer, reference, notes, roll, pieces } = FULL_JOB;
  expect(job).toMatchObject({
    ...{ name, customer, reference, notes, unit: 'mm', kerf: 3 },
    roll: {
      width: 1600,
      edgeTrim: 10,
      leadTrim: 50,
      material: 'Linen',
      price: roll.price,
      fullLength: 2000,
      partLengths: [1000],
    },
    machine: { name: 'Guillotine', maxPiecesPerLevel: 4, maxLevelLength: 1500 },
    pieces: pieces.map((piece) => ({ ...piece, width: 10 * piece.width, length: 10 * piece.length })),
  });
});
