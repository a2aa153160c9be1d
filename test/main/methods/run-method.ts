import { cutListsOf } from '../../../src-shared/model/cut-list.ts';
import { toPlan } from '../../../src-main/planning/packed-plan.ts';
import { reduceList } from '../../../src-main/planning/reduction.ts';
import { loadMethod } from '../../../src-main/solver/classical/load-method.ts';
import { Recorder } from '../../../src-main/solver/classical/recorder.ts';
import { Incumbent } from '../../../src-main/solver/incumbent.ts';

/** Runs a method to its end in this process, which spares each solve the start of another. */
export async function runMethod(job, method) {
  const reduction = reduceList(cutListsOf(job)[0]);
  const { instance } = reduction;
  const incumbent = new Incumbent(instance);
  const observer = new Recorder(instance);
  const work = (await loadMethod(method))(instance, incumbent, { observer, secondsLeft: () => 100 });
  while (!work.next().done && !incumbent.proved);
  return { plan: toPlan(reduction, incumbent.packing, incumbent.dualBound), ...observer.takeEntry() };
}
