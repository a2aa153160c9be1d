// Installs the packages if any is missing. Plain JavaScript, since it runs before our own Node is there.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const OLDEST_NODE = 20;

function packagesOf(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};
}

function npm(command) {
  // A global install from git runs this too, and hands its settings down.
  const here = '--no-global --location=project --prefix . --no-dry-run --loglevel=error';
  const { status } = spawnSync(`npm ${command} ${here}`, { shell: true, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  console.error('The packages could not be installed. Check the connection to the npm registry and try again.');
  process.exit(1);
}

if (Number.parseInt(process.versions.node) < OLDEST_NODE) {
  console.error(`Rollcut needs Node ${OLDEST_NODE} or later, and this is Node ${process.versions.node}.`);
  process.exit(1);
}

const installed = packagesOf('node_modules/.package-lock.json');
const missing = Object.entries(packagesOf('package-lock.json')).some(
  ([folder, { version, optional, devOptional }]) =>
    folder && !optional && !devOptional && installed[folder]?.version !== version,
);
if (missing) {
  console.error('Installing packages…');
  // Without scripts npm leaves better-sqlite3's prebuilt binary alone, and so needs neither Python nor a compiler.
  npm('install --no-save --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund');
}
if (!existsSync('node_modules/.bin/node')) npm('rebuild node --no-ignore-scripts');
