import type { Node } from '../branching/node.ts';

/** Among equal bounds the shallower goes first, so that one barren part of the tree cannot hold the search. */
const comesFirst = (a: Node, b: Node): boolean =>
  (a.bound - b.bound || a.depth - b.depth || a.estimate - b.estimate) < 0;

/** A binary heap with the lowest bound on top. Once it is full, nodes go on a stack, and the search runs depth-first. */
export class OpenNodes {
  private readonly heap: Node[] = [];
  private readonly stack: Node[] = [];
  private readonly capacity: number;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  get size(): number {
    return this.heap.length + this.stack.length;
  }

  get lowestBound(): number {
    return this.stack.reduce((lowest, { bound }) => Math.min(lowest, bound), this.heap[0]?.bound ?? Infinity);
  }

  push(node: Node): void {
    const { heap, stack } = this;
    if (stack.length > 0 || heap.length >= this.capacity) return void stack.push(node);
    let at = heap.length;
    for (; at > 0 && comesFirst(node, heap[(at - 1) >> 1]); at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = node;
  }

  pop(): Node | undefined {
    const { heap, stack } = this;
    if (stack.length > 0) return stack.pop();
    const top = heap[0];
    const last = heap.pop();
    if (!last || heap.length === 0) return top;
    let at = 0;
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && comesFirst(heap[child + 1], heap[child])) child++;
      if (!comesFirst(heap[child], last)) break;
      heap[at] = heap[child];
    }
    heap[at] = last;
    return top;
  }
}
