import { expect, test, vi } from 'vitest';
import { CHANNELS } from '../../../../src-main/hosts/electron/channels.ts';
import { codesOf } from '../../../support/back-end.ts';
import { mayProceed } from '../../../support/electron/app.ts';
import { launch } from './launch.ts';

test('the page is sandboxed, and sees the bridge alone', async () => {
  const { window, on, menus } = await launch();
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  const { exposed } = window.webContents.renderer;
  expect(Object.keys(exposed)).toEqual(['rollcut']);
  expect(Object.keys(exposed.rollcut).sort()).toEqual(['call', 'chooseFile', 'on']);
  const heard = new Promise((resolve) => on('menu.command', (...values) => resolve(values)));
  menus.bar.find(({ label }) => label === 'File').submenu[0].click();
  expect(await heard).toEqual([{ command: 'new' }]);
});

test('the page and all that it names come from our own protocol, under a policy', async () => {
  const { window, session } = await launch();
  expect(session.schemes).toMatchObject([{ scheme: 'rollcut', privileges: { standard: true, secure: true } }]);
  const url = window.webContents.getURL();
  const page = await session.request(url);
  expect(page.headers.get('content-security-policy')).toContain("script-src 'self';");
  const links = [...(await page.text()).matchAll(/(?:src|href)="([^"]+)"/g)].map(([, link]) => new URL(link, url).href);
  expect(links.length).toBeGreaterThan(1);
  for (const link of links) expect((await session.request(link)).status, link).toBe(200);
  for (const path of ['electron-main.js', '..%2Felectron-main.js']) {
    expect((await session.request(url + path)).status).toBe(404);
  }
});

test('no request leaves the computer, and nothing is permitted', async () => {
  const { session } = await launch();
  for (const url of ['https://shop.example/', 'ws://shop.example/', 'file:///order.csv', 'rollcut://other/']) {
    expect(await session.request(url)).toBe('cancelled');
  }
  expect(session.spellChecker).toEqual({ enabled: false, languages: [] });
  const answer = vi.fn();
  session.requestPermission(null, 'media', answer);
  expect(answer).toHaveBeenCalledExactlyOnceWith(false);
  expect(session.checkPermission(null, 'geolocation')).toBe(false);
});

test('the page can reload, but neither navigate nor open a window', async () => {
  const { webContents } = (await launch()).window;
  const mayGoTo = (url) => mayProceed(webContents, 'will-frame-navigate', { url });
  expect(mayGoTo(webContents.getURL())).toBe(true);
  expect(mayGoTo('https://shop.example/')).toBe(false);
  expect(mayGoTo('file:///dropped.csv')).toBe(false);
  expect(mayProceed(webContents, 'will-attach-webview')).toBe(false);
  expect(webContents.openHandler({ url: webContents.getURL() })).toEqual({ action: 'deny' });
});

test('only our page’s top frame is answered', async () => {
  const { window, invoke, chooseFile } = await launch();
  const own = { sender: window.webContents, senderFrame: window.webContents.frame };
  expect((await invoke(CHANNELS.call, own, ['app.info'])).ok).toBe(true);
  const strangers = [
    { ...own, sender: {} },
    { ...own, senderFrame: null },
    { ...own, senderFrame: { url: 'https://shop.example/', parent: null } },
    { ...own, senderFrame: { ...own.senderFrame, parent: own.senderFrame } },
  ];
  for (const stranger of strangers) {
    expect(codesOf(await invoke(CHANNELS.call, stranger, ['app.info']))).toEqual(['invalidMessage']);
    expect(codesOf(await invoke(CHANNELS.chooseFile, stranger, ['order']))).toEqual(['invalidMessage']);
  }
  expect(codesOf(await chooseFile('order.csv'))).toEqual(['invalidMessage']);
});
