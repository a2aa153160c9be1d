import { reduceJob, toPlan } from '../../../src-main/runner/reduction.ts';
import { loadMethod } from '../../../src-main/solver/classical/load-method.ts';
import { Recorder } from '../../../src-main/solver/classical/recorder.ts';
import { Scoreboard } from '../../../src-main/solver/scoreboard.ts';

/** Runs a method to its end in this process, which spares each solve the start of another. */
export async function runMethod(job, method) {
  const reduction = reduceJob(job);
  const { instance } = reduction;
  const score = new Scoreboard(instance);
  const observer = new Recorder(instance);
  const work = (await loadMethod(method))(instance, score, { observer, secondsLeft: () => 100 });
  while (!work.next().done && !score.proved);
  return { plan: toPlan(reduction, score.packing, score.bound), ...observer.takeEntry() };
}
