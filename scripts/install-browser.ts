// Installs a browser for the tests if there is none: Debian's where we may, and otherwise Playwright's.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findBrowser } from './installed.ts';

function succeeds(...[command, ...flags]: string[]): boolean {
  return spawnSync(command, flags, { stdio: 'inherit' }).status === 0;
}

function installFromDebian(): boolean {
  // Ubuntu has apt too, but its chromium is a snap, which cannot read the tests' temporary files.
  if (!existsSync('/etc/os-release') || !/^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'))) return false;
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '--non-interactive'];
  const apt = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', '-o', 'DPkg::Lock::Timeout=120'];
  // One unreachable source fails the update, though the others may do.
  succeeds(...apt, 'update');
  return succeeds(...apt, 'install', '--no-install-recommends', 'chromium', 'fonts-dejavu-core');
}

function installFromPlaywright(): boolean {
  return succeeds(process.execPath, 'node_modules/@playwright/test/cli.js', 'install', 'chromium');
}

if (!findBrowser() && !existsSync(chromium.executablePath())) {
  console.error('Installing a browser for the tests…');
  if (!installFromDebian() && !installFromPlaywright()) {
    console.error('No browser could be installed. Install Chromium or Chrome, or set ROLLCUT_BROWSER to its path.');
    process.exit(1);
  }
}
