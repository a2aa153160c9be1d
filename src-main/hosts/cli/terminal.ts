// Node takes milliseconds to set up `process.stdout` and `process.stderr`, so they are touched only when needed.
import { fstatSync, writeSync } from 'node:fs';

const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;

let lastWrites: Promise<unknown> = Promise.resolve();

function write(stream: NodeJS.WriteStream, content: string | Uint8Array): void {
  // A reader that has gone, as `head` does, is no fault.
  if (stream.listenerCount('error') === 0)
    stream.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || failToWrite(error));
  lastWrites = Promise.all([lastWrites, new Promise((resolve) => stream.write(content, resolve))]);
}

function failToWrite(error: Error): never {
  writeSync(STANDARD_ERROR, `The result could not be printed: ${error.message}\n`);
  process.exit(1);
}

/** Users' text must not move the cursor or recolour the terminal. */
function printable(lines: readonly string[]): string {
  return lines.map((line) => `${line.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' ').trimEnd()}\n`).join('');
}

export function print(lines: readonly string[]): void {
  write(process.stdout, printable(lines));
}

export function warn(lines: string | readonly string[]): void {
  write(process.stderr, printable([lines].flat()));
}

export function printJson(value: unknown): void {
  const bytes = Buffer.from(`${JSON.stringify(value)}\n`);
  let written = 0;
  try {
    if (!fstatSync(STANDARD_OUTPUT).isCharacterDevice()) written = writeSync(STANDARD_OUTPUT, bytes);
  } catch {
    // The stream deals with a full pipe, and reports any other fault.
  }
  if (written < bytes.length) write(process.stdout, bytes.subarray(written));
}

export function showsProgress(): boolean {
  return fstatSync(STANDARD_ERROR).isCharacterDevice() && process.stderr.isTTY && process.env.TERM !== 'dumb';
}

/** Replaces the terminal's last line. */
export function showStatus(text: string): void {
  write(process.stderr, `\r\u001b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
}

/** Resolves once all that was printed has left the process. */
export async function flushed(): Promise<void> {
  await lastWrites;
}
