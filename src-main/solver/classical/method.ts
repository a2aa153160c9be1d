/** The classical methods and the parts of the search that can be swapped, by the words that select them. */
export const METHOD_CHOICES = {
  method: ['nfdh', 'ffdh', 'bfdh', 'knapsack', 'compact', 'branch-and-price'],
  start: ['bfdh', 'knapsack', 'best'],
  lp: ['builtin', 'highs', 'glpk'],
  pricing: ['dp', 'mip'],
  columns: ['best', 'first', 'many'],
  branching: ['levels', 'pairs', 'patterns'],
} as const;

/** Whatever is left out is the default. All but `method` are choices within branch-and-price. */
export type Method = { -readonly [Part in keyof typeof METHOD_CHOICES]?: (typeof METHOD_CHOICES)[Part][number] };

export const HEURISTICS = ['nfdh', 'ffdh', 'bfdh', 'knapsack'] as const;

export type Heuristic = (typeof HEURISTICS)[number];

export function isHeuristic(method: Method['method']): method is Heuristic {
  return HEURISTICS.some((heuristic) => heuristic === method);
}

/** A library's solve cannot be interrupted, so such a method needs a process of its own, which can be killed. */
export function usesLibrary({ method, lp = 'builtin', pricing }: Method): boolean {
  return method === 'compact' || lp !== 'builtin' || pricing === 'mip';
}
