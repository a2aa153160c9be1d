// `rollcut serve`. Nothing here may load SQLite before Node's version is known: on Node 20 it crashes the process.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { errorCode } from '../../storage/refusal.ts';
import { defaultDataDir, hasDisplay } from '../platform.ts';
import { openWithSystem } from '../system-opener.ts';

const OLDEST_NODE = 22;

interface ServeOptions {
  /** A free one by default. */
  port?: number;
  dataDir?: string;
  open: boolean;
}

async function openInBrowser(url: string): Promise<void> {
  if (await openWithSystem(url)) console.error('No browser could be opened. Open the address above in one.');
}

/** Prints the app's URL and resolves once it listens. A rejection's message is for the user. */
export async function serve({ port = 0, dataDir = defaultDataDir(), open }: ServeOptions): Promise<void> {
  if (Number.parseInt(process.versions.node) < OLDEST_NODE) {
    throw new Error(
      `"rollcut serve" needs Node ${OLDEST_NODE} or later, and this is Node ${process.versions.node}. ` +
        'The other commands work on this version.',
    );
  }
  const { startServer } = await import('./server.ts');
  const buildDir = fileURLToPath(new URL('.', import.meta.url));
  const server = await startServer(port, resolve(dataDir), buildDir).catch((error: unknown) => {
    const cause = { EADDRINUSE: 'is in use', EACCES: 'is not open to this user' }[errorCode(error)];
    throw cause ? new Error(`Port ${port} ${cause}. Choose another with --port, or --port 0 for a free one.`) : error;
  });

  let closing: Promise<void> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => (closing ??= server.close().finally(() => process.exit(0))));
  }
  console.log(server.url);
  console.error('Rollcut is running at this address. Press Ctrl+C to stop it.');
  if (open && hasDisplay()) void openInBrowser(server.url);
}
