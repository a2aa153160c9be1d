// The `app` fixture: the built product on a data folder of its own, under the project's host.
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { findElectron } from '../../../scripts/installed.ts';
import { hasDisplay } from '../../../src-main/hosts/platform.ts';
import { remove } from '../../../src-main/storage/remove.ts';
import type { CallAnswer, CallInput, CallName } from '../../../src-shared/api/index.ts';
import { inBrowser, inElectron, type RunningHost } from './hosts.ts';
import { outOfReach } from './in-reach.ts';

export { expect };

export class App {
  readonly dataDir = mkdtempSync(join(tmpdir(), 'rollcut-window-'));
  /** Errors that the page threw, and requests that it made of anything but its own host. */
  readonly faults: string[] = [];
  readonly #start: (dataDir: string) => Promise<RunningHost>;
  #host!: RunningHost;

  constructor(start: (dataDir: string) => Promise<RunningHost>) {
    this.#start = start;
  }

  /** A restart gives a new page. */
  get page(): Page {
    return this.#host.page;
  }

  /** The browser host’s address, with its key. */
  get url(): string {
    return this.#host.url!;
  }

  get pid(): number {
    return this.#host.pid;
  }

  async start(): Promise<Page> {
    this.#host = await this.#start(this.dataDir);
    const { page } = this;
    page.on('pageerror', (error) => this.faults.push(String(error)));
    page.on('console', (message) => {
      if (message.type() === 'error' && !message.text().startsWith('Failed to load')) this.faults.push(message.text());
    });
    page.on('request', (request) => {
      const { protocol, host } = new URL(request.url());
      if (protocol.startsWith('http') && host !== new URL(page.url()).host) this.faults.push(request.url());
    });
    await page.getByRole('heading', { level: 1 }).waitFor();
    return page;
  }

  stop = () => this.#host.stop();
  restart = () => this.#host.stop().then(() => this.start());
  /** Ends the back end with no warning, and starts it again. */
  kill = () => this.#host.kill().then(() => this.start());
  savedFile: RunningHost['savedFile'] = (action) => this.#host.savedFile(action);
  chooseFile: RunningHost['chooseFile'] = (path, action) => this.#host.chooseFile(path, action);

  /** Calls the back end as the window does, and throws on a refusal. */
  async call<Name extends CallName>(name: Name, input?: CallInput<Name>): Promise<CallAnswer<Name>> {
    const result = await this.page.evaluate((call) => Reflect.get(window, 'rollcut').call(...call), [name, input]);
    if (!result.ok) throw new Error(JSON.stringify(result.problems));
    return result.value;
  }

  /** Runs axe on the screen as it stands, and its contrast rule in the other theme too. Then tries small screens. */
  async expectAccessible(): Promise<void> {
    const { page } = this;
    const axe = () => new AxeBuilder({ page }).setLegacyMode();
    const swapTheme = () =>
      page.evaluate(() => {
        const { dataset } = document.documentElement;
        dataset.theme = dataset.theme === 'dark' ? 'light' : 'dark';
      });
    const { violations } = await axe().analyze();
    await swapTheme();
    violations.push(...(await axe().withRules('color-contrast').analyze()).violations);
    await swapTheme();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.flatMap(({ nodes }) => nodes.map((node) => `${node.html}\n${node.failureSummary}`))).toEqual([]);
    expect.soft(await outOfReach(page)).toEqual([]);
  }
}

export const test = base.extend<{ host: 'browser' | 'electron'; needsItsHost: void; app: App }>({
  host: ['browser', { option: true }],
  needsItsHost: [
    async ({ host }, use) => {
      base.skip(host === 'electron' && !findElectron(), 'Electron’s binary is not installed.');
      base.skip(host === 'electron' && !hasDisplay(), 'Electron needs a display.');
      await use();
    },
    { auto: true },
  ],
  async app({ host, browser }, use) {
    const app = new App((dataDir) => (host === 'electron' ? inElectron(dataDir) : inBrowser(browser, dataDir)));
    await app.start();
    await use(app);
    await app.stop();
    remove(app.dataDir);
    expect(app.faults).toEqual([]);
  },
});
