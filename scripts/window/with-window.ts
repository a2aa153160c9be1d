import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type BrowserContextOptions, type Locator, type Page } from '@playwright/test';
import { remove } from '../../src-main/storage/remove.ts';
import { startHost } from '../../test/support/browser-host.ts';
import { findBrowser } from '../installed.ts';

/** Runs `work` on the built window, in a browser of its own and with no saved data. */
export async function withWindow(options: BrowserContextOptions, work: (page: Page) => Promise<void>): Promise<void> {
  const dataDir = mkdtempSync(join(tmpdir(), 'rollcut-'));
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const host = await startHost({ dataDir });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, locale: 'en-US', ...options });
    page.setDefaultTimeout(120_000);
    await page.goto(host.url);
    await page.getByRole('grid').waitFor();
    await work(page);
  } finally {
    await browser.close();
    await host.stop();
    remove(dataDir);
  }
}

export const button = (page: Page, name: string): Locator => page.getByRole('button', { name, exact: true });

export async function openFile(page: Page, name: string, text: string, buttonName = 'Open…'): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, buttonName).click()]);
  await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

export async function planIsReady(page: Page): Promise<void> {
  await button(page, 'Print…').and(page.locator(':enabled')).waitFor();
}
