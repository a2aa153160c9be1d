import type { Page } from '@playwright/test';
import { workbookOf } from '../support/workbooks.ts';
import { expect, test } from './support/app.ts';
import { openFile } from './support/jobs.ts';
import { button, cell, field, paste, solve, totals } from './support/steps.ts';

const line = (page: Page, number: number) => page.locator(`[data-row="${number - 1}"] [data-column]`);
const notices = (page: Page) => page.getByRole('region', { name: 'Notices' });

async function drop(page: Page, name: string, text: string, times = 1) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text.repeat(file.times)], file.name));
      return transfer;
    },
    { name, text, times },
  );
  await page.dispatchEvent('main', 'dragover', { dataTransfer });
  await page.getByText('Drop the order to open it').dispatchEvent('drop', { dataTransfer });
}

test('a clear order goes straight to the grid, from the dialog, a drop or a paste', async ({ app }) => {
  const { page } = app;
  await openFile(app, 'Pedido 7.csv', Buffer.from('Qtd;Nome;Largura;Comprimento\r\n2;Lençol;250,5;400\r\n', 'latin1'));
  await expect(line(page, 1)).toHaveText(['Lençol', '250.5', '400', '2', '', '']);
  await expect(field(page, 'Job name')).toHaveValue('Pedido 7');

  await paste(page, 'Quantity\tName\tSize\n3\t=1+1\t500 x 300\n');
  await expect(line(page, 2)).toHaveText(['=1+1', '500', '300', '3', '', '']);

  await drop(page, 'more.csv', 'name,width (cm),length (cm)\nDropped,20,30\n');
  await button(page, 'Add to this order').click();
  await expect(line(page, 3)).toHaveText(['Dropped', '200', '300', '1', '', '']);
  await field(page, 'Roll width').fill('2000');
  await solve(page);
  await expect(totals(page)).toContainText('6 pieces');
});

test('an ambiguous number is not imported until its reading is chosen', async ({ app }) => {
  const { page } = app;
  await openFile(app, 'order.csv', 'name,width,length\nPanel,"1,250",400\n');
  await expect(page.getByRole('alert')).toContainText('Line 2: Width “1,250” is ambiguous');
  await expect(button(page, 'Import')).toBeDisabled();
  await expect(field(page, 'Decimal mark')).toBeFocused();
  await app.expectAccessible();
  await field(page, 'Decimal mark').selectOption('.');
  await button(page, 'Import').click();
  await expect(cell(page, 1, 1)).toHaveText('1250');
});

test('columns with no header are mapped in the preview, and bad lines reach the grid marked', async ({ app }) => {
  const { page } = app;
  await openFile(app, 'order.txt', 'Door\t700\t300\t2\nShelf\t600\t200\t1\nLid\t500\t100\tmany\n');
  await expect(page.getByRole('alert')).toContainText('There is no header row');
  await field(page, 'Column 2').selectOption('length');
  await expect(field(page, 'Column 3')).toHaveValue('width');
  await field(page, 'Column 4').selectOption('quantity');
  await expect(page.getByRole('dialog')).toContainText('Line 3: Quantity “many” is not a number.');
  await button(page, 'Import').click();
  await expect(line(page, 1)).toHaveText(['Door', '300', '700', '2', '', '']);
  await expect(cell(page, 3, 3)).toHaveText('many');
  await expect(cell(page, 3, 3)).toHaveAttribute('aria-invalid', 'true');
});

test('a workbook with several orders asks which sheet', async ({ app }) => {
  const { page } = app;
  const header = ['name', 'width', 'length'];
  await openFile(
    app,
    'orders.xlsx',
    workbookOf({ May: [header, ['May', 100, 200]], June: [header, ['June', 100, 200]] }),
  );
  await expect(page.getByRole('alert')).toContainText('Several sheets hold orders: May, June.');
  await field(page, 'Sheet').selectOption('June');
  await button(page, 'Import').click();
  await expect(cell(page, 1, 0)).toHaveText('June');
});

test('a file that is no order, or is too large, is refused by name and changes nothing', async ({ app }) => {
  const { page } = app;
  await button(page, 'Try a sample order').click();
  await drop(page, 'letter.txt', 'Thank you for the quote.');
  await expect(notices(page)).toContainText('letter.txt: No order was found.');
  await drop(page, 'huge.csv', 'x', 21 * 1024 * 1024);
  await expect(notices(page)).toContainText('huge.csv: This is past the limit of 20 MB.');
  await expect(cell(page, 1, 0)).toHaveText('Curtain');
  await app.expectAccessible();
});
