import { expect, it } from 'vitest';
import { seededRandom } from '../../../src-main/solver/random.ts';
import { Scoreboard } from '../../../src-main/solver/scoreboard.ts';
import { solve } from '../../../src-main/solver/solve.ts';
import { seededJob, solved } from './run-solver.ts';

/** Runs a team in this process, with uneven speeds and slow post. Returns every bound that the leader claimed. */
function solveAsTeam(instance, size, seed) {
  const random = seededRandom(seed);
  const claimed = [];
  const post = [];
  let nodesSent = 0;
  const members = Array.from({ length: size }, (_, member) => {
    const score = new Scoreboard(instance, {
      betterPacking: (packing) => post.push(() => members.forEach((other) => other.score.offer(packing))),
      betterBound: (bound) => claimed.push(bound),
    });
    const send = (to, letter) => {
      nodesSent += letter.nodes.length;
      post.push(() => members[to].inbox.push({ from: member, letter: JSON.parse(JSON.stringify(letter)) }));
    };
    const inbox = [];
    // With a rule of its own for the LP there is no listed search, so the shared tree has to give the proof.
    const parts = { pricer: (_, table) => ({ price: (task) => table.price(task), dispose: () => table.dispose() }) };
    return { score, inbox, work: solve(instance, score, { member, inbox, send }, parts) };
  });
  while (!members[0].work.next().done) {
    for (const { work } of members.slice(1)) while (random() < 0.7) work.next();
    while (post.length > 0 && random() < 0.2) post.shift()();
  }
  return { claimed, nodesSent, length: members[0].score.length };
}

it('proves the same optimum in a team as alone, and claims no more on the way', () => {
  let nodesSent = 0;
  for (let seed = 0; seed < 12; seed++) {
    const { instance, score } = solved(seededJob(seed, { lines: 16, quantity: seed % 2 ? 8 : 3000 }));
    const team = solveAsTeam(instance, 2 + (seed % 3), seed);
    expect(team.length).toBe(score.length);
    expect(Math.max(...team.claimed)).toBe(score.length);
    nodesSent += team.nodesSent;
  }
  expect(nodesSent).toBeGreaterThan(50);
});
