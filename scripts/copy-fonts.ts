import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { FONT_SUBSETS, installedFont } from '../src-main/documents/pdf/font-files.ts';

/** Copies the fonts that the PDF files embed, with their licences. */
export function copyFonts(folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const { family, regular, bold } of FONT_SUBSETS)
    for (const file of new Set([regular, bold])) copyFileSync(installedFont(family, file), join(folder, file));
  for (const family of new Set(FONT_SUBSETS.map((subset) => subset.family)))
    copyFileSync(new URL(import.meta.resolve(`@fontsource/${family}/LICENSE`)), join(folder, `${family}-LICENSE.txt`));
}
