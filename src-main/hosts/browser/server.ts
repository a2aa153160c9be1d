import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { openApp, type App } from '../../app/app.ts';
import { createLog } from '../../app/context/log.ts';
import { forkLauncher } from '../../runner/fork-launcher.ts';
import { readPageFile, SECURITY_HEADERS } from '../page-files.ts';
import { answerCall, refuseCall } from './answer-call.ts';
import { hasToken, isFromOwnPage, LOOPBACK } from './guards.ts';

const BRIDGE = 'page-bridge.js';

interface Server {
  url: string;
  close(): Promise<void>;
}

async function servePage(buildDir: string, path: string, response: ServerResponse): Promise<void> {
  if (path === `/${BRIDGE}`) {
    const script = await readFile(join(buildDir, BRIDGE));
    return void response.writeHead(200, { ...SECURITY_HEADERS, 'Content-Type': 'text/javascript' }).end(script);
  }
  const file = await readPageFile(buildDir, path);
  if (!file) return void response.writeHead(404, SECURITY_HEADERS).end();
  const withBridge = (html: string): string => html.replace('</title>', `$&<script src="/${BRIDGE}"></script>`);
  const isPage = file.headers['Content-Type'].startsWith('text/html');
  response.writeHead(200, file.headers).end(isPage ? withBridge(file.content.toString()) : file.content);
}

export async function startServer(port: number, dataDir: string, buildDir: string): Promise<Server> {
  const token = randomBytes(32).toString('base64url');
  const log = createLog(dataDir);
  const app: App = await openApp({ kind: 'browser', dataDir, buildDir, launch: forkLauncher, log });

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!isFromOwnPage(request)) return refuseCall(response, 403, 'disconnected');
    const [path] = (request.url ?? '').split('?');
    const isCall = path.startsWith('/api/');
    if (isCall && !hasToken(request, token)) return refuseCall(response, 401, 'disconnected');
    if (request.method !== (isCall ? 'POST' : 'GET')) return refuseCall(response, 405, 'invalidMessage');
    return isCall
      ? answerCall(app, path.slice('/api/'.length), request, response)
      : servePage(buildDir, path, response);
  }

  const server = createServer((request, response) => {
    route(request, response).catch((error: unknown) => {
      log('A request failed', error);
      response.destroy();
    });
  });
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    await app.close();
    throw error;
  }
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      server.close();
      await app.close();
      server.closeAllConnections();
    },
  };
}
