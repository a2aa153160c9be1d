import type { Job, Piece } from './job.ts';
import { measuredJob } from './units.ts';

/** Ways to know a line again after one or two of its cells were corrected. */
function likenesses({ name, width, length, quantity }: Piece): string[] {
  const sides = [`w${width}`, `l${length}`];
  const others = [`q${quantity}`, ...(name ? [`n${name}`] : [])];
  return [sides.join(), ...sides.flatMap((side) => others.map((other) => `${side},${other}`))];
}

const sizesOf = (pieces: Piece[]): string =>
  pieces
    .map(({ width, length, quantity }) => [width, length, quantity].join())
    .sort()
    .join(';');

/** Whether `job` is a new order that was typed over `earlier`, and not a correction of it. */
export function isAnotherOrder(earlier: Job, job: Job): boolean {
  const [fewer, more] = [earlier, job].map((each) => measuredJob(each).pieces).sort((a, b) => a.length - b.length);
  if (sizesOf(fewer) === sizesOf(more)) return false;
  const labels = ['name', 'customer', 'reference'] as const;
  if (labels.some((label) => earlier[label] && job[label] && earlier[label] !== job[label])) return true;
  const known = new Set(more.flatMap(likenesses));
  const kept = fewer.filter((piece) => likenesses(piece).some((likeness) => known.has(likeness)));
  return 2 * kept.length < fewer.length;
}
