// Draws assets/icon.png from the window's logo. electron-builder makes every system's icon from it.
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findBrowser } from './installed.ts';

const SIZE = 1024;
/** The clear border that icons have in macOS's dock. */
const MARGIN = 80;

const browser = await chromium.launch({ executablePath: findBrowser() });
const page = await browser.newPage({ viewport: { width: SIZE, height: SIZE } });
await page.setContent(`<body style="margin: ${MARGIN}px; display: grid">${readFileSync('src-renderer/logo.svg')}`);
await page.screenshot({ path: 'assets/icon.png', omitBackground: true });
await browser.close();
