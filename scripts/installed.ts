// Finds programs that are already on this computer. Nothing here downloads.
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

const { PATH = '', PROGRAMFILES = '', 'PROGRAMFILES(X86)': PROGRAMFILES_X86 = '', ROLLCUT_BROWSER } = process.env;

function findOnPath(command: string): string | undefined {
  return PATH.split(delimiter)
    .map((folder) => join(folder, command))
    .find((file) => existsSync(file));
}

/** Chromium, Chrome or Edge. Without one, Playwright uses a browser of its own. */
export function findBrowser(): string | undefined {
  const candidates = [
    ...['google-chrome', 'chromium', 'microsoft-edge'].map(findOnPath),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    join(PROGRAMFILES, 'Google/Chrome/Application/chrome.exe'),
    join(PROGRAMFILES_X86, 'Microsoft/Edge/Application/msedge.exe'),
  ];
  return ROLLCUT_BROWSER || candidates.find((file) => file && existsSync(file));
}

/** Asking the `electron` package for its binary would start a download, so this reads what its installer left. */
export function findElectron(): string | undefined {
  const pointer = 'node_modules/electron/path.txt';
  const binary = existsSync(pointer) && resolve('node_modules/electron/dist', readFileSync(pointer, 'utf8'));
  return binary && existsSync(binary) ? binary : undefined;
}
