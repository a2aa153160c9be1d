import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Bridge, NamedFile } from '../../src-shared/api/index.ts';
import { httpCall } from '../../src-main/hosts/browser/http-call.ts';
import { createListeners } from '../../src-main/hosts/listeners.ts';

interface Options {
  dataDir: string;
  port?: number;
  /** What stands for `rollcut`. */
  command?: string[];
}

/** Runs the built `rollcut serve`, and calls it as its page does. */
export async function startHost({ dataDir, port = 0, command = [process.execPath, 'dist/cli.js'] }: Options) {
  const [program, ...flags] = [...command, 'serve', '--port', String(port), '--data-dir', dataDir, '--no-open'];
  const child = spawn(program, flags, { stdio: ['ignore', 'pipe', 'pipe'] });
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const exited = once(child, 'close');
  const [url] = await Promise.race([once(createInterface(child.stdout), 'line'), exited.then(() => [])]);
  if (!url) throw new Error(errors);

  const { origin, searchParams } = new URL(url);
  const token = searchParams.get('token')!;
  const { on, emit } = createListeners();
  const saved: NamedFile[] = [];
  const printed: NamedFile[] = [];
  const client = { origin, token, emit, download: saved.push.bind(saved), print: printed.push.bind(printed) };
  const end = async (signal: NodeJS.Signals) => {
    child.kill(signal);
    return (await exited)[0];
  };
  return {
    url: url as string,
    origin,
    token,
    pid: child.pid!,
    call: ((name: string, input?: unknown) => httpCall(client, name, input)) as Bridge['call'],
    on,
    saved,
    printed,
    stop: () => end('SIGTERM'),
    kill: () => end('SIGKILL'),
  };
}
