/** Numbers in [0, 1) that are the same on every run: a Lehmer generator. */
export function seededRandom(seed: number): () => number {
  let state = 1 + ((seed * 7919 + 104729) % 2147483646);
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}
