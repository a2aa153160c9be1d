// The system's PDF viewer. On Linux it is a real program, `xdg-open`, which behaves as one installed as a snap does.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import type { NamedFile } from '../../../src-shared/api/index.ts';

const SYSTEM_PATH = process.env.PATH;

/** A snap reads only what is in the home folder and not hidden. 4 is xdg-open's "the action failed". */
const XDG_OPEN = `#!/bin/sh
here=$(dirname "$0")
case "$1" in "$(dirname "$here")"/[!.]*) ;; *) exit 4 ;; esac
[ -e "$here/missing" ] && exit 3
echo "$1" >> "$here/viewed"
while [ -e "$here/open" ]; do sleep 0.1; done
`;

export class StandInViewer {
  readonly #folder: string;
  #missing = false;

  /** Takes the place of the last one on this process's PATH. */
  constructor(home: string) {
    this.#folder = join(home, '.viewer');
    mkdirSync(this.#folder, { recursive: true });
    writeFileSync(join(this.#folder, 'xdg-open'), XDG_OPEN, { mode: 0o755 });
    writeFileSync(join(this.#folder, 'viewed'), '');
    process.env.PATH = this.#folder + delimiter + SYSTEM_PATH;
  }

  get paths(): string[] {
    return readFileSync(join(this.#folder, 'viewed'), 'utf8').split('\n').slice(0, -1);
  }

  get files(): NamedFile[] {
    return this.paths.map((path) => ({ name: basename(path), bytes: readFileSync(path) }));
  }

  uninstall(): void {
    this.#missing = true;
    writeFileSync(join(this.#folder, 'missing'), '');
  }

  /** Some desktops' `xdg-open` runs for as long as the viewer does. Returns what closes it. */
  keepOpen(): () => void {
    writeFileSync(join(this.#folder, 'open'), '');
    return () => rmSync(join(this.#folder, 'open'));
  }

  openPath: Electron.Shell['openPath'] = async (path) => {
    // Electron drops the callback there.
    if (process.platform === 'linux') return new Promise(() => undefined);
    if (this.#missing) return 'No application is associated with the file';
    writeFileSync(join(this.#folder, 'viewed'), `${path}\n`, { flag: 'a' });
    return '';
  };
}
