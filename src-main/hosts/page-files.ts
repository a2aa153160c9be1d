// The window's built files, as both graphical hosts serve them.
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const MEDIA_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

export const SECURITY_HEADERS = {
  'Content-Security-Policy': [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "connect-src 'self'",
    "worker-src 'self' blob:",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

/** Plain names only: no step starts with a dot, and nothing is escaped. */
const PAGE_PATH = /^(\/[\w-][\w.-]*)+$/;

interface PageFile {
  content: Buffer<ArrayBuffer>;
  headers: Record<string, string>;
}

/** The file at a URL's path, or null where the window has none. */
export async function readPageFile(buildDir: string, urlPath: string): Promise<PageFile | null> {
  const path = urlPath === '/' ? '/index.html' : urlPath;
  const mediaType = MEDIA_TYPES[extname(path)];
  if (!PAGE_PATH.test(path) || !mediaType) return null;
  const content = await readFile(join(buildDir, 'renderer', path)).catch(() => null);
  return content && { content, headers: { ...SECURITY_HEADERS, 'Content-Type': mediaType } };
}
