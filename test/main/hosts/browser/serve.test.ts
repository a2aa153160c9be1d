import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { endlessJob, valueOf } from '../../../support/back-end.ts';
import { startHost } from '../../../support/browser-host.ts';
import { tempDir } from '../../../support/temp-dir.ts';

async function start() {
  const host = await startHost({ dataDir: tempDir() });
  onTestFinished(async () => void (await host.stop()));
  const port = Number(new URL(host.origin).port);
  const authorization = `Bearer ${host.token}`;
  const send = (path, headers = {}, body = '', method = path.startsWith('/api/') ? 'POST' : 'GET') =>
    request({ host: '127.0.0.1', port, path, method, headers, agent: false }).end(body);
  const status = async (...message) => (await once(send(...message), 'response'))[0].resume().statusCode;
  return { host, port, authorization, send, status };
}

test('a call needs the token of this run', async () => {
  const [{ authorization, status }, other] = [await start(), await start()];
  expect(await status('/api/app.info', { authorization })).toBe(200);
  expect(await status('/api/app.info')).toBe(401);
  expect(await status('/api/app.info', { authorization: other.authorization })).toBe(401);
  expect(await status('/api/app.info', { authorization }, '', 'GET')).toBe(405);
});

test('a foreign Host or Origin is refused, even with the token', async () => {
  const { port, authorization, status } = await start();
  const own = { host: `localhost:${port}`, origin: `http://localhost:${port}` };
  expect(await status('/api/app.info', { authorization, ...own })).toBe(200);
  for (const foreign of [{ host: `shop.example:${port}` }, { origin: 'http://shop.example' }, { origin: 'null' }]) {
    expect(await status('/api/app.info', { authorization, ...foreign })).toBe(403);
    expect(await status('/', foreign)).toBe(403);
  }
});

test('only the window’s files are served, under a policy and without the token', async () => {
  const { host, status } = await start();
  const page = await fetch(host.origin);
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
  const html = await page.text();
  expect(html).toContain('page-bridge.js');
  expect(html).not.toContain(host.token);
  for (const path of ['/cli.js', '/../cli.js', '/%2e%2e/cli.js', '/assets/..\\..\\cli.js']) {
    expect(await status(path), path).toBe(404);
  }
});

test('a body that is too large or is not JSON is refused, and the server goes on', async () => {
  const { host, authorization, status } = await start();
  expect(await status('/api/order.read', { authorization, 'content-length': 40_000_000 })).toBe(413);
  expect(await status('/api/job.get', { authorization }, '{"jobId":')).toBe(400);
  expect((await host.call('app.info')).ok).toBe(true);
});

test('a port in use is named', async () => {
  const { port } = await start();
  await expect(startHost({ dataDir: tempDir(), port })).rejects.toThrow(`Port ${port} is in use`);
});

test('a page that goes away ends its search, and the plan is saved', async () => {
  const { host, authorization, send } = await start();
  await host.call('settings.save', { goodEnoughPercent: 0, timeLimit: 600 });
  const solving = send('/api/solve.run', { authorization }, JSON.stringify({ taskId: 't', job: endlessJob() }));
  await once(solving, 'response');
  solving.destroy();
  await expect.poll(async () => valueOf(await host.call('history.search', {})).total, { timeout: 60_000 }).toBe(1);
});

test.runIf(process.platform === 'linux')('it listens on the loopback address only', async () => {
  const { host, port } = await start();
  const hexPort = port.toString(16).toUpperCase().padStart(4, '0');
  const listening = new RegExp(`(\\w+):${hexPort} \\w+:0000 0A`).exec(
    readFileSync(`/proc/${host.pid}/net/tcp`, 'utf8'),
  );
  expect(listening?.[1]).toBe('0100007F');
});
