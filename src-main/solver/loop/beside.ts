import { firstFit } from '../heuristics/first-fit.ts';
import { Incumbent } from '../incumbent.ts';
import { type Instance, type Packing, packingLength } from '../instance.ts';
import { remainderOf, without } from '../packing.ts';
import { partOf } from '../parts.ts';
import type { Work } from '../work.ts';

/** Runs a search on what some levels leave, which must be part of a shortest plan, and keeps both incumbents alike. */
export function* searchBeside(
  fixed: Packing,
  instance: Instance,
  incumbent: Incumbent,
  search: (part: Instance, incumbent: Incumbent) => Work,
): Work {
  const fixedLength = packingLength(instance, fixed);
  const rest = firstFit(remainderOf(instance, fixed))!;
  incumbent.offer([...fixed, ...rest]);
  incumbent.raiseDualBound(fixedLength);
  if (incumbent.proved) return;
  const { part, toPart, toWhole } = partOf(instance, rest);
  const own = new Incumbent(part, {
    betterPacking: (packing) => incumbent.offer([...fixed, ...toWhole(packing)]),
    betterBound: (bound) => incumbent.raiseDualBound(fixedLength + bound),
  });
  const steps = search(part, own);
  for (let heard; !incumbent.proved; yield) {
    if (incumbent.packing !== heard && incumbent.length < fixedLength + own.length) {
      heard = incumbent.packing;
      const others = without(heard, fixed);
      if (others) own.offer(toPart(others));
    }
    if (steps.next().done) return;
  }
}
