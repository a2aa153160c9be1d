// Times the order grid and the roll's drawing in a real browser: `npm run bench:window`.
// Each figure is the median CPU time of the page's thread, from an action until its frame is drawn.
import type { Page } from '@playwright/test';
import { button, openFile, planIsReady, withWindow } from './with-window.ts';

const RUNS = 15;
/** Longer than the draft waits before it saves itself. */
const SAVED_MS = 400;

type Action = (run: number) => Promise<unknown>;

async function cpuMilliseconds(page: Page, action: Action, between?: Action): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const spent = async (): Promise<number> => {
    await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration')!.value;
  };
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const before = await spent();
    await action(run);
    times.push((await spent()) - before);
    await between?.(run);
  }
  await session.detach();
  return Number(times.sort((a, b) => a - b)[RUNS >> 1].toFixed(1));
}

const piecesOf = (lines: number): { name: string; width: number; length: number; quantity: number }[] =>
  Array.from({ length: lines }, (_, line) => ({
    name: `Piece ${line + 1}`,
    width: 100 + ((line * 7919) % 700),
    length: 200 + ((line * 104_729) % 1500),
    quantity: 1 + (line % 9),
  }));

async function timeGrid(page: Page, lines: number): Promise<Record<string, number>> {
  const { keyboard } = page;
  const settle = (): Promise<void> => page.waitForTimeout(SAVED_MS);
  const block = piecesOf(lines).map((piece) => Object.values(piece).join('\t'));
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), block.join('\n'));
  await page.getByLabel('Roll width').fill('1600');
  await page.getByRole('gridcell').first().click();
  const paste = (): Promise<void> => keyboard.press('ControlOrMeta+v');
  const undo = (): Promise<void> => keyboard.press('ControlOrMeta+z').then(settle);

  const figures: Record<string, number> = { paste: await cpuMilliseconds(page, paste, undo) };
  await paste().then(settle);
  await page.getByText(`${lines} lines · `).waitFor();
  await keyboard.press('ArrowRight');
  const edit: Action = (run) => keyboard.insertText(String(301 + run)).then(() => keyboard.press('Enter'));
  figures['enter a cell'] = await cpuMilliseconds(page, edit, settle);
  figures['undo and save'] = await cpuMilliseconds(page, undo);
  figures['move'] = await cpuMilliseconds(page, () => keyboard.press('ArrowDown'));
  figures['scroll a page'] = await cpuMilliseconds(page, (run) => keyboard.press(run % 2 ? 'PageUp' : 'PageDown'));
  const heading = (await page.getByRole('columnheader', { name: 'Length' }).boundingBox())!;
  figures['sort'] = await cpuMilliseconds(page, () => page.mouse.click(heading.x + 20, heading.y + 10), settle);
  return figures;
}

async function timeDrawing(page: Page, pieces: object[]): Promise<Record<string, number | string>> {
  await openFile(page, 'job.json', JSON.stringify({ name: 'Benchmark', roll: { width: 1600 }, pieces }));
  await page.getByText(/^\d+ lines? · /).waitFor();
  await page.evaluate(() => Reflect.get(window, 'rollcut').call('settings.save', { timeLimit: 2 }));
  await button(page, 'Make the plan').click();
  await planIsReady(page);
  const levels = await page.getByText(/^[\d,]+ levels$/).innerText();
  await page.getByRole('img', { name: 'The roll' }).focus();
  const redraw = await cpuMilliseconds(page, (run) => page.keyboard.press(run % 2 ? '-' : '+'));
  await page.getByRole('listbox', { name: 'Order lines' }).focus();
  const step: Action = (run) => page.keyboard.press(run % 2 ? 'ArrowUp' : 'ArrowDown');
  return { levels, zoom: redraw, 'light up a line': await cpuMilliseconds(page, step) };
}

const grid: Record<string, object> = {};
for (const lines of [50, 500, 5000])
  await withWindow({}, async (page) => void (grid[`${lines} lines`] = await timeGrid(page, lines)));
console.table(grid);

const sheets = (levels: number): object[] => [350, 450].map((width) => ({ width, length: 1400, quantity: 2 * levels }));
const plans = {
  'one pattern, short': sheets(10),
  'one pattern, long': sheets(1_000_000),
  '5000 lines': piecesOf(5000),
};
const drawing: Record<string, object> = {};
for (const [name, pieces] of Object.entries(plans))
  await withWindow({}, async (page) => void (drawing[name] = await timeDrawing(page, pieces)));
console.table(drawing);
