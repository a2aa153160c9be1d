import type { EventMessage } from '../../../src-shared/api/index.ts';
import type { Desktop } from './desktop.ts';

const NO_PROGRESS = -1;

function setProgress({ window }: Desktop, share: number): void {
  if (!window.isDestroyed()) window.setProgressBar(Math.min(1, share));
}

/** One search shows how much of its time limit has passed; several show how many are done. */
export function showProgress(desktop: Desktop, { event, payload }: EventMessage): void {
  if (event === 'solve.progress') setProgress(desktop, payload.seconds / desktop.backEnd.settings().timeLimit);
  if (event === 'task.progress') setProgress(desktop, payload.done / payload.total);
}

export function clearProgressIfIdle(desktop: Desktop): void {
  if (!desktop.backEnd.isSolving()) setProgress(desktop, NO_PROGRESS);
}
