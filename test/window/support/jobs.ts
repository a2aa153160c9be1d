import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { App } from './app.ts';
import { button } from './steps.ts';

/** Far too many different pieces to prove while a test runs. */
export const hardJob = {
  name: 'Hard',
  roll: { width: 3200 },
  kerf: 1.5,
  pieces: Array.from({ length: 400 }, (_, line) => ({
    width: 150 + ((line * 7919) % 9001) / 10,
    length: 200 + ((line * 104_729) % 15_013) / 10,
    quantity: 1 + ((line * 31) % 17),
    rotate: line % 2 === 0,
  })),
};

export async function openFile(app: App, name: string, content: string | Uint8Array) {
  const path = join(app.dataDir, name);
  writeFileSync(path, content);
  await app.chooseFile(path, () => button(app.page, 'Open…').click());
}

/** Puts a job on the desk by way of a job file. */
export async function openJob(app: App, job: object) {
  await openFile(app, 'job.json', JSON.stringify(job));
  await app.page.getByText(/^\d[\d,]* lines? · /).waitFor();
}
