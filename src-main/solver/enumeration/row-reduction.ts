const MOST_PASSES = 8;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at];
  return sum;
}

function subtract(target: Float64Array, times: number, source: Float64Array): void {
  for (let at = 0; at < target.length; at++) target[at] -= times * source[at];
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
        subtract(reduced[row], times, reduced[other]);
        subtract(products[row], times, products[other]);
        products[row][row] = squares[row] = shortened;
        for (let at = 0; at < rows.length; at++) products[at][row] = products[row][at];
        changed = true;
      }
    }
  }
  return reduced;
}
