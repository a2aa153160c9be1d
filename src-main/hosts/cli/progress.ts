import { createFormatter } from '../../../src-shared/text/format.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import { gapPercent, type Plan } from '../../../src-shared/model/plan.ts';
import type { SolveProgress } from '../../usecases/solving/find-plan.ts';
import { showStatus } from './terminal.ts';

const REDRAW_MS = 250;

/** Keeps one line of the terminal up to date with the best plan so far. A quick solve shows nothing. */
export function showProgress(job: Job): { update(progress: SolveProgress): void; end(): void } {
  const format = createFormatter(job);
  let best: Plan | undefined;
  const timer = setInterval(() => {
    const found = best
      ? `${format.rollLength(best.length)}, at most ${format.percent(gapPercent(best), 'up')} above the ${best.objective ? `least ${best.objective.measure}` : 'shortest'}. Ctrl+C keeps it.`
      : 'Searching';
    showStatus(`${Math.floor(process.uptime())} s  ${found}`);
  }, REDRAW_MS);
  return {
    update: ({ plan }) => (best = plan),
    end() {
      clearInterval(timer);
      showStatus('');
    },
  };
}
