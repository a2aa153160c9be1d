import { homedir } from 'node:os';
import { join } from 'node:path';

/** One folder for both hosts, so that they show the same jobs. */
export function defaultDataDir(): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Rollcut');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Rollcut');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'Rollcut');
}

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform === 'win32' || process.platform === 'darwin' || Boolean(DISPLAY || WAYLAND_DISPLAY);
}
