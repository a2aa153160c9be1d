import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Resolves with what the program printed. If it fails, the error holds all its output. */
export async function run(program: string, flags: string[], options = {}) {
  const { stdout } = await promisify(execFile)(program, flags, options).catch((error) => {
    throw new Error(`${error.message}${error.stdout}`);
  });
  return stdout;
}
