// Takes the guide's pictures again: `npm run screenshots`.
import { button, openFile, planIsReady, withWindow } from './with-window.ts';

const CUSTOMER_FILE = `Order 1187
Item,Width,Height,Qty,Colour
Banner,"1,250",600,4,navy
Table skirt,720,1800,6,navy
Chair cover,540,980,24,white
Total,,,34
`;
const SETTLES_MS = 600;

await withWindow({ deviceScaleFactor: 1.5 }, async (page) => {
  async function take(name: string): Promise<void> {
    await page.mouse.move(0, 0);
    await page.waitForTimeout(SETTLES_MS);
    await page.screenshot({ path: `docs/images/${name}.png` });
  }

  await openFile(page, 'Banquet hall.csv', CUSTOMER_FILE);
  await page.getByRole('dialog').waitFor();
  await take('import');
  await page.getByLabel('Decimal mark').selectOption('.');
  await button(page, 'Import').click();
  await button(page, 'Dismiss').click();
  await page.getByLabel('Roll width').fill('1800');
  await page.getByLabel('Material').fill('Polyester twill');
  await button(page, 'Make the plan').click();
  await planIsReady(page);

  await button(page, 'Order').click();
  await button(page, 'More').click();
  await page.getByRole('menuitem', { name: 'Try a sample order' }).click();
  await page.getByText('Curtain').click();
  await take('order');

  await button(page, 'Make the plan').click();
  await planIsReady(page);
  await take('plan');

  await button(page, 'Print…').click();
  await page.getByRole('dialog').locator('canvas[aria-busy=false]').first().waitFor();
  await take('print');
  await page.keyboard.press('Escape');

  await page.emulateMedia({ colorScheme: 'dark' });
  await button(page, 'Start cutting').click();
  await button(page, 'Level cut').click();
  await take('cutting');

  await page.emulateMedia({ colorScheme: 'light' });
  await button(page, 'History').click();
  await button(page, 'Copy as new').waitFor();
  await take('history');
});
