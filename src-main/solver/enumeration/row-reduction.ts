import { addScaled } from '../vectors.ts';

const MOST_PASSES = 8;

function dot(a: Float64Array, b: Float64Array): number {
  let [even, odd] = [0, 0];
  let at = 0;
  for (const end = a.length - 3; at < end; at += 4) {
    even += a[at] * b[at] + a[at + 2] * b[at + 2];
    odd += a[at + 1] * b[at + 1] + a[at + 3] * b[at + 3];
  }
  for (; at < a.length; at++) even += a[at] * b[at];
  return even + odd;
}

/**
 * Subtracts whole multiples of rows from one another while that shortens their `measures`, as in Andersen, Cornuéjols
 * and Li's reduce-and-split. Returns the rows that result.
 */
export function reduceRows(rows: readonly Float64Array[], measures: readonly Float64Array[]): Float64Array[] {
  const reduced = rows.map((row) => row.slice());
  const products = measures.map(() => new Float64Array(measures.length));
  for (let row = 0; row < rows.length; row++)
    for (let other = 0; other <= row; other++)
      products[row][other] = products[other][row] = dot(measures[row], measures[other]);
  const squares = Float64Array.from(products, (own, row) => own[row]);
  for (let pass = 0, changed = true; changed && pass < MOST_PASSES; pass++) {
    changed = false;
    for (let row = 0; row < rows.length; row++) {
      for (let other = 0; other < rows.length; other++) {
        const shared = products[row][other];
        const its = squares[other];
        if (2 * Math.abs(shared) < its || other === row || its < 1e-12) continue;
        const own = squares[row];
        const times = Math.round(shared / its);
        const shortened = own - times * (2 * shared - times * its);
        if (times === 0 || shortened > 0.98 * own) continue;
        addScaled(reduced[row], -times, reduced[other]);
        addScaled(products[row], -times, products[other]);
        products[row][row] = squares[row] = shortened;
        for (let at = 0; at < rows.length; at++) products[at][row] = products[row][at];
        changed = true;
      }
    }
  }
  return reduced;
}
