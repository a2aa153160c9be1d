// Installs the packages if any is missing, and a Node for the scripts if the system's is too old for them.
// Plain JavaScript, since it runs on the system's.
import { spawnSync } from 'node:child_process';
import { existsSync, linkSync, readFileSync, rmSync, symlinkSync } from 'node:fs';

const OLDEST_NODE = 20;
const SCRIPTS_NODE = 24;
/** Not every release is on npm for every system, so this is a range, up to the one that Rollcut was tested on. */
const OWN_NODE_VERSIONS = `${SCRIPTS_NODE} - 24.21`;
const onWindows = process.platform === 'win32';
const program = onWindows ? 'node.exe' : 'node';
/** npm puts this folder first on its scripts' PATH. */
const ownNode = `node_modules/.bin/${program}`;

function fail(message) {
  console.error(message);
  process.exit(1);
}

function packagesOf(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};
}

function installs(what, folder) {
  // A global install from git runs this too, and hands its settings down.
  const here = `--no-global --location=project --prefix ${folder} --no-dry-run --loglevel=error`;
  // Without scripts npm leaves better-sqlite3's prebuilt binary alone, and so needs neither Python nor a compiler.
  const command = `npm install ${what} --no-save --ignore-scripts --prefer-offline --no-audit --no-fund ${here}`;
  return spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] }).status === 0;
}

function installOwnNode() {
  const system = `${onWindows ? 'win' : process.platform}-${process.arch}`;
  const name = system === 'darwin-arm64' ? `node-bin-${system}` : `node-${system}`;
  console.error(`Installing Node ${SCRIPTS_NODE} for Rollcut's scripts…`);
  // In a folder that npm does not take for a package, and so does not prune.
  if (!installs(`"${name}@${OWN_NODE_VERSIONS}"`, 'node_modules/.node'))
    fail(`It could not be had from the npm registry. Install Node ${SCRIPTS_NODE} or later, and try again.`);
  const binary = `.node/node_modules/${name}/bin/${program}`;
  rmSync(ownNode, { force: true });
  // Windows lets only administrators make symbolic links.
  if (onWindows) linkSync(`node_modules/${binary}`, ownNode);
  else symlinkSync(`../${binary}`, ownNode);
}

const running = Number.parseInt(process.versions.node);
if (running < OLDEST_NODE)
  fail(`Rollcut needs Node ${OLDEST_NODE} or later, and this is Node ${process.versions.node}.`);
const needsOwnNode = running < SCRIPTS_NODE || existsSync(ownNode);

const installed = packagesOf('node_modules/.package-lock.json');
const missing = Object.entries(packagesOf('package-lock.json')).some(
  ([folder, { version, optional, devOptional }]) =>
    folder && !optional && !devOptional && installed[folder]?.version !== version,
);
if (missing) {
  console.error('Installing packages…');
  if (!installs('--include=dev', '.'))
    fail('The packages could not be installed. Check the connection to the npm registry and try again.');
}
if (needsOwnNode && !existsSync(ownNode)) installOwnNode();
