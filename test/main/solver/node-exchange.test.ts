import { expect, it } from 'vitest';
import { seededRandom } from '../../../src-main/solver/random.ts';
import { Incumbent } from '../../../src-main/solver/incumbent.ts';
import { solve } from '../../../src-main/solver/loop/solve.ts';
import { seededJob, solved } from './run-solver.ts';

/** Runs several workers in this process, with uneven speeds and slow post. Returns every bound that the leader claimed. */
function solveTogether(instance, size, seed) {
  const random = seededRandom(seed);
  const claimed = [];
  const post = [];
  let nodesSent = 0;
  const workers = Array.from({ length: size }, (_, rank) => {
    const incumbent = new Incumbent(instance, {
      betterPacking: (packing) => post.push(() => workers.forEach((other) => other.incumbent.offer(packing))),
      betterBound: (bound) => claimed.push(bound),
    });
    const send = (to, message) => {
      nodesSent += message.nodes.length;
      post.push(() => workers[to].inbox.push({ from: rank, message: JSON.parse(JSON.stringify(message)) }));
    };
    const inbox = [];
    // With a rule of its own for the LP there is no enumerated search, so the shared tree has to give the proof.
    const overrides = { pricer: (table) => ({ price: (task) => table.price(task), dispose: () => table.dispose() }) };
    return { incumbent, inbox, work: solve(instance, incumbent, { rank, inbox, send }, overrides) };
  });
  while (!workers[0].work.next().done) {
    for (const { work } of workers.slice(1)) while (random() < 0.7) work.next();
    while (post.length > 0 && random() < 0.2) post.shift()();
  }
  return { claimed, nodesSent, length: workers[0].incumbent.length };
}

it('proves the same optimum with several workers as alone, and claims no more on the way', () => {
  let nodesSent = 0;
  for (let seed = 0; seed < 12; seed++) {
    const { instance, incumbent } = solved(seededJob(seed, { lines: 16, quantity: seed % 2 ? 8 : 3000 }));
    const together = solveTogether(instance, 2 + (seed % 3), seed);
    expect(together.length).toBe(incumbent.length);
    expect(Math.max(...together.claimed)).toBe(incumbent.length);
    nodesSent += together.nodesSent;
  }
  expect(nodesSent).toBeGreaterThan(50);
});
