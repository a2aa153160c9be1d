// The window's files come from a protocol of our own, since the fuses take file:// pages' privileges away.
import { protocol } from 'electron';
import { readPageFile } from '../page-files.ts';

const SCHEME = 'rollcut';
export const PAGE_URL = `${SCHEME}://app/`;

/** Once, and before the app is ready. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function servePageFiles(buildDir: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = url.startsWith(PAGE_URL) && (await readPageFile(buildDir, new URL(url).pathname));
    return file ? new Response(file.content, { headers: file.headers }) : new Response(null, { status: 404 });
  });
}
