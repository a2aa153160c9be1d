import type { Pricer } from '../pricing/pricer.ts';

/** Lets one column through each round: that of the most negative reduced cost, or that of the shortest level. */
export function oneColumn(pricer: Pricer, which: 'best' | 'first'): Pricer {
  return {
    price(task) {
      const priced = pricer.price(task);
      const ranked = which === 'best' ? priced.found.toSorted((a, b) => b.margin - a.margin) : priced.found;
      return { ...priced, found: ranked.slice(0, 1) };
    },
    dispose: () => pricer.dispose(),
  };
}
