import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { curtains, CURTAINS_PLAN, valueOf } from '../../../support/back-end.ts';
import { launchElectron } from '../../../support/electron/launch.ts';
import { tempDir } from '../../../support/temp-dir.ts';

export async function launch(options = {}) {
  const home = tempDir();
  const folders = { dataDir: join(home, '.config/Rollcut'), home, ...options };
  const electron = await launchElectron(folders);
  onTestFinished(async () => void (await electron.stop()));
  return Object.assign(electron, { dataDir: folders.dataDir, home: folders.home });
}

/** The request for the cut sheets of a newly saved plan. */
export async function sheetsRequest(electron) {
  const { planId } = valueOf(await electron.call('plan.keep', { job: curtains(), plan: CURTAINS_PLAN }));
  return { planId, kind: 'sheets', language: 'en' };
}
