// Takes the guide's pictures again: `npm run screenshots`.
import type { Page } from '@playwright/test';
import { button, openFile, planIsReady, withWindow } from './with-window.ts';

const CURTAIN_ORDER = `Room,Fabric,Width (cm),Drop (cm),Qty,Hem,Pattern repeat,One way
Lounge,Damask,130,220,4,25,64,yes
Lounge cushion,Damask,45,45,6,3,64,yes
Lounge lining,Sateen,130,215,4,5,,no
Kitchen,Voile,140,150,2,20,,yes
Landing,Voile,95,160,3,20,,yes
`;
const FABRIC_WIDTHS = { Damask: '140', Sateen: '137', Voile: '300' };

const PRINT_ORDER = JSON.stringify({
  name: 'Spring campaign',
  customer: 'Sample customer',
  roll: { material: 'Poster paper', width: 1600, edgeTrim: 10 },
  kerf: 2,
  allowance: { width: 6, length: 6 },
  panelOverlap: 30,
  equalPanels: true,
  pieces: [
    { name: 'Wall', width: 2000, length: 1200, quantity: 1 },
    { name: 'Poster', width: 594, length: 841, quantity: 12, rotate: true },
    { name: 'Window card', width: 420, length: 594, quantity: 16, rotate: true },
    { name: 'Shelf sign', width: 297, length: 420, quantity: 20, rotate: true },
  ],
});

const RACK = `Id,Material,Width,Length (m),Offcut,Price
Poster 1600,Poster paper,1600,,no,2.40
Poster 1067,Poster paper,1067,,no,1.70
P4,Poster paper,1600,12.5,no,2.40
Velvet 1400,Velvet,1400,,no,32
R17,Velvet,600,1.3,yes,
R18,Velvet,1400,0.8,yes,
`;

const SETTLES_MS = 600;

async function take(page: Page, name: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLES_MS);
  await page.screenshot({ path: `docs/images/${name}.png` });
}

async function makePlan(page: Page): Promise<void> {
  await button(page, 'Make the plan').click();
  await planIsReady(page);
}

async function dismissNotices(page: Page): Promise<void> {
  const dismiss = button(page, 'Dismiss');
  while (await dismiss.count()) await dismiss.first().click();
}

const goTo = (page: Page, view: string): Promise<void> =>
  page.getByRole('navigation').getByText(view, { exact: true }).click();

async function curtainOrder(page: Page): Promise<void> {
  await openFile(page, 'Rose cottage.csv', CURTAIN_ORDER);
  await page.getByRole('dialog').waitFor();
  await take(page, 'import');
  await page.getByRole('button', { name: /^Import/ }).click();
  for (const [fabric, width] of Object.entries(FABRIC_WIDTHS))
    await page.getByLabel(`Roll width of ${fabric}`).fill(width);
  await page.keyboard.press('Tab');
  await dismissNotices(page);
  await take(page, 'order');
  await makePlan(page);
  await take(page, 'plan');
}

async function printOrder(page: Page): Promise<void> {
  await goTo(page, 'Order');
  await openFile(page, 'Spring campaign.json', PRINT_ORDER);
  await page.getByText('Shelf sign').waitFor();
  await makePlan(page);
  await dismissNotices(page);
  await button(page, 'Print…').click();
  await page.getByRole('dialog').locator('canvas[aria-busy=false]').first().waitFor();
  await take(page, 'print');
  await page.keyboard.press('Escape');
}

async function spoiledPiece(page: Page): Promise<void> {
  await page.emulateMedia({ colorScheme: 'dark' });
  await goTo(page, 'Cutting');
  await button(page, 'Level cut').click();
  await take(page, 'cutting');

  await page.emulateMedia({ colorScheme: 'light' });
  await button(page, 'Something went wrong…').click();
  await page.getByLabel('Spoiled:').first().fill('1');
  await page.getByLabel('Length lost to a flaw').fill('0.3 m');
  await take(page, 'spoiled');
  await page.getByRole('dialog').getByRole('button', { name: 'Plan the rest' }).click();
  await page.getByText('This is the rest of the job.').waitFor();
}

async function rack(page: Page): Promise<void> {
  await goTo(page, 'Rack');
  await openFile(page, 'Rack.csv', RACK, 'Import…');
  await button(page, 'Add to the rack').click();
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  await dismissNotices(page);
  await take(page, 'rack');
}

async function history(page: Page): Promise<void> {
  await goTo(page, 'History');
  await button(page, 'Copy as new').waitFor();
  await take(page, 'history');
}

await withWindow({ deviceScaleFactor: 1.5 }, async (page) => {
  for (const task of [curtainOrder, printOrder, spoiledPiece, rack, history]) await task(page);
});
