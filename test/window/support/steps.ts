// What an operator does again and again.
import type { Page } from '@playwright/test';

export { pdfText } from '../../support/read-pdf.ts';

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });
export const totals = (page: Page) => page.getByRole('region', { name: 'Totals' });

/** `line` counts from 1 and `column` from 0, the name's. */
export const cell = (page: Page, line: number, column: number) =>
  page.locator(`[data-row="${line - 1}"] [data-column="${column}"]`);

export const goTo = (page: Page, view: string) => page.getByRole('navigation').getByText(view, { exact: true }).click();

export async function more(page: Page, action: string) {
  await button(page, 'More').click();
  await page.getByRole('menuitem', { name: action }).click();
}

export async function fillFields(page: Page, fields: Record<string, string | number>) {
  for (const [name, value] of Object.entries(fields)) await field(page, name).fill(String(value));
}

/** Types rows of name, width, length, quantity and so on into the grid, and fills fields by their labels. */
export async function typeOrder(page: Page, rows: (string | number)[][], fields: Record<string, string | number> = {}) {
  await cell(page, 1, 0).click();
  for (const row of rows) {
    for (const [column, text] of row.entries()) {
      await page.keyboard.insertText(String(text));
      await page.keyboard.press(column === row.length - 1 ? 'Enter' : 'Tab');
    }
  }
  await fillFields(page, fields);
}

export async function paste(page: Page, text: string) {
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    document.activeElement!.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

/** Waits until the search has ended. */
export async function planIsReady(page: Page) {
  await button(page, 'Print…').and(page.locator(':enabled')).waitFor();
}

export async function solve(page: Page) {
  await button(page, 'Make the plan').click();
  await planIsReady(page);
}

export async function solveSample(page: Page) {
  await button(page, 'Try a sample order').click();
  await solve(page);
}

/** The PDF that the browser host opens in a tab. */
export async function printed(page: Page, action: () => Promise<unknown>) {
  const opened = await page.evaluateHandle(() => {
    const blobs: Blob[] = [];
    const createObjectURL = URL.createObjectURL;
    URL.createObjectURL = (blob: Blob) => (blobs.push(blob), createObjectURL(blob));
    return blobs;
  });
  await Promise.all([page.context().waitForEvent('page'), action()]);
  return Uint8Array.from(
    await opened.evaluate(async (blobs) => [...new Uint8Array(await blobs.at(-1)!.arrayBuffer())]),
  );
}
