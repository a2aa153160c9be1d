import { onTestFinished } from 'vitest';
import { curtains, CURTAINS_PLAN, endlessJob, valueOf } from '../../support/back-end.ts';
import { launchElectron } from '../../support/electron/launch.ts';
import { tempDir } from '../../support/temp-dir.ts';

export async function launch(options = {}) {
  const folders = { dataDir: tempDir(), home: tempDir(), ...options };
  const electron = await launchElectron(folders);
  onTestFinished(async () => void (await electron.stop()));
  return Object.assign(electron, { dataDir: folders.dataDir, home: folders.home });
}

/** The request for the cut sheets of a newly saved plan. */
export async function sheetsRequest(electron) {
  const { planId } = valueOf(await electron.call('plan.keep', { job: curtains(), plan: CURTAINS_PLAN }));
  return { planId, kind: 'sheets', language: 'en' };
}

/** Resolves once a search that will not end by itself has shown a plan. */
export async function startSolving(electron) {
  await electron.call('settings.save', { goodEnoughPercent: 0, timeLimit: 600 });
  const progress = new Promise((resolve) => electron.on('solve.progress', resolve));
  const result = electron.call('solve.run', { taskId: 'long', job: endlessJob() });
  return { result, plan: (await progress).plan };
}
