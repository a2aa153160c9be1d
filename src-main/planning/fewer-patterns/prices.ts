import type { CutList } from '../../../src-shared/model/cut-list.ts';
import type { SetUp } from '../levels/set-ups.ts';

const ROUNDS = 20;

/**
 * The roll that one piece of each line takes in this plan. Prices start from areas, and are corrected until each
 * pattern is about worth its length. They only guide the search, so nothing depends on their being right.
 */
export function piecePrices({ lines }: CutList, setUps: readonly SetUp[]): Float64Array {
  const prices = Float64Array.from(lines, ({ ways: [{ width, length }] }) => width * length);
  for (let round = 0; round < ROUNDS; round++) {
    const charged = new Float64Array(lines.length);
    const cut = new Float64Array(lines.length);
    for (const { groups, length, repeat } of setUps) {
      let worth = 0;
      for (const { way, count } of groups) worth += prices[way.line] * count;
      for (const { way, count } of groups) {
        charged[way.line] += (count * repeat * prices[way.line] * length) / worth;
        cut[way.line] += count * repeat;
      }
    }
    for (let line = 0; line < prices.length; line++) prices[line] = charged[line] / cut[line];
  }
  return prices;
}
