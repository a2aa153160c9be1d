import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { tempDir } from './temp-dir.ts';

/** A folder that lasts for one test. What is neither text nor bytes is written as JSON. */
export function folderWith(files: Record<string, unknown> = {}) {
  const folder = tempDir();
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}

/** Runs the built command. Words given as one string are divided at spaces. */
export async function rollcut(words: string | string[], cwd?: string, input: string | Uint8Array = '') {
  const args = typeof words === 'string' ? words.split(' ').filter(Boolean) : words;
  const child = spawn(process.execPath, [resolve('dist/cli.js'), ...args], { cwd });
  const printed = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const)
    child[stream].setEncoding('utf8').on('data', (text) => (printed[stream] += text));
  child.stdin.on('error', () => undefined).end(input);
  const [status] = await once(child, 'close');
  return { status, ...printed };
}

/** What the command prints with `--json`. Throws its message if it fails. */
export async function rollcutJson(words: string | string[], cwd?: string) {
  const given = typeof words === 'string' ? `${words} --json` : [...words, '--json'];
  const { status, stdout, stderr } = await rollcut(given, cwd);
  if (status !== 0) throw new Error(`Status ${status}: ${stderr}`);
  return JSON.parse(stdout);
}
