import { rmSync } from 'node:fs';

/** Removes a file or a folder, if it is there. On Windows a virus scanner may hold it for a moment, so this tries again. */
export function remove(path: string): void {
  rmSync(path, { recursive: true, force: true, maxRetries: 5 });
}
