import { loadMethod } from '../solver/classical/load-method.ts';
import { Recorder } from '../solver/classical/recorder.ts';
import type { Instance } from '../solver/instance.ts';
import type { Incumbent } from '../solver/incumbent.ts';
import type { Work } from '../solver/work.ts';
import type { MethodOrder, Report } from './protocol.ts';

const RECORD_EVERY_MS = 50;
/** For a library that overruns its own limit a little, and then has to hand its plan over. */
const LIBRARY_MARGIN = { seconds: 0.1, share: 0.02 };

/** The search by a chosen method, which reports its record as it goes. */
export async function methodWork(
  instance: Instance,
  incumbent: Incumbent,
  { method, deadline }: MethodOrder,
  report: (report: Report) => void,
): Promise<Work> {
  const solver = await loadMethod(method);
  const secondsLeft = (): number =>
    ((deadline - Date.now()) / 1000) * (1 - LIBRARY_MARGIN.share) - LIBRARY_MARGIN.seconds;
  const observer = new Recorder(instance);
  const record = (): void => report({ type: 'record', entry: observer.takeEntry() });
  return (function* () {
    let recorded = -Infinity;
    for (const pause of solver(instance, incumbent, { observer, secondsLeft })) {
      if (incumbent.proved) break;
      if (performance.now() > recorded + RECORD_EVERY_MS) {
        record();
        recorded = performance.now();
      }
      yield pause;
    }
    record();
  })();
}
