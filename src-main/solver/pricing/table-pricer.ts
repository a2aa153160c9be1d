import type { Instance, Pattern } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { UNCAPPED } from '../master/branching-row.ts';
import type { Priced, Pricer, PricingTask } from './pricer.ts';

const MOST_CELLS = 4096;
const MOST_TABLE_ENTRIES = 6e6;
const MOST_LAYERS = 32;
/** What a round may search at first. Each rise in effort allows eight times as much. */
const FIRST_STEPS = { inAll: 100_000, perShape: 50 };
const STEPS_PER_ENUMERATED = 40;

function mostPiecesThatFit({ shapes, demands, capacity }: Instance): number {
  let pieces = 0;
  let room = capacity;
  for (const { item, width } of [...shapes].sort((a, b) => a.width - b.width)) {
    const copies = Math.min(demands[item], Math.floor(room / width));
    pieces += copies;
    room -= copies * width;
  }
  return pieces;
}

/** Prices every length from one knapsack table; the work is in `kernels/assembly/pattern-search.ts`. */
export class TablePricer implements Pricer {
  private readonly kernels: Kernels;
  private readonly search: number;
  private readonly cells: number;

  constructor(kernels: Kernels, instance: Instance) {
    const { shapes, capacity, maxPieces, exactLevels } = instance;
    const layers = maxPieces <= MOST_LAYERS && maxPieces < mostPiecesThatFit(instance) ? maxPieces : 1;
    const cells = Math.min(MOST_CELLS, MOST_TABLE_ENTRIES / (shapes.length * layers));
    const gridShift = Math.max(0, Math.ceil(Math.log2(capacity / cells)));
    let first = 0;
    kernels.pass(
      shapes.flatMap(({ item, width, length }, shape) => {
        if (exactLevels && length > shapes[first].length) first = shape;
        return [item, width, first];
      }),
    );
    const { call } = kernels;
    this.kernels = kernels;
    this.search = call.__pin(call.newSearch(shapes.length, capacity, Math.min(maxPieces, UNCAPPED), gridShift, layers));
    this.cells = (layers * capacity) / 2 ** gridShift;
  }

  price(task: PricingTask): Priced {
    const { kernels } = this;
    const shapes = task.instance.shapes.length;
    kernels.pass(describe(task));
    const steps = Math.min(UNCAPPED, (FIRST_STEPS.inAll / shapes + FIRST_STEPS.perShape) * 8 ** task.effort);
    let at = (kernels.call.runSearch(this.search, steps) >>> 0) / 8;
    const output = kernels.doubles;
    kernels.work += 10_000 + 30 * output[at] + shapes * (300 + 0.4 * this.cells);
    const priced: Priced = { found: [], ceilings: [], cutShort: output[at + 1] > 0 };
    at += 2;
    for (let shape = 0; shape < shapes; shape++) {
      const ceiling = output[at++];
      const entries = output[at++];
      priced.ceilings.push(ceiling);
      if (entries === 0) continue;
      const pattern: number[] = [];
      while (pattern.length < entries) pattern.push(output[at++] | 0);
      priced.found.push({ pattern, margin: ceiling - task.toBeat[shape] });
    }
    return priced;
  }

  /** Every full pattern whose dual value is `least` for its leading shape at the last duals, unless they are too many. */
  enumerate({ shapes }: Instance, least: number[], most: number): Pattern[] | undefined {
    const { kernels } = this;
    const lastOfLength = new Map(shapes.map(({ length }, shape) => [length, shape]));
    kernels.pass(shapes.flatMap(({ length }, shape) => [least[shape], lastOfLength.get(length)!]));
    let at = (kernels.call.enumeratePatterns(this.search, most, STEPS_PER_ENUMERATED * most) >>> 0) / 8;
    const output = kernels.doubles;
    kernels.work += 30 * output[at++] + shapes.length * 0.4 * this.cells;
    const count = output[at++];
    const patterns = Array.from({ length: Math.max(0, count) }, () => {
      const pattern: number[] = [];
      for (let entries = output[at++]; entries > 0; entries--) pattern.push(output[at++] | 0);
      return pattern;
    });
    kernels.call.__collect();
    return count < 0 ? undefined : patterns;
  }

  dispose(): void {
    this.kernels.release(this.search);
  }
}

/** The task as the list that `PatternSearch.run` reads. */
function describe({ instance, constraints, duals, toBeat }: PricingTask): number[] {
  const list: number[] = [];
  instance.shapes.forEach(({ item }, shape) => {
    list.push(duals.items[item], duals.items[item], 0, instance.demands[item], toBeat[shape]);
  });
  const changes: number[][] = [];
  const rows: number[][] = [];
  constraints.forEach(({ row: { terms, divisor, firstLeader, counts } }, branching) => {
    const dual = duals.branchings[branching];
    if (dual === 0 || counts) return;
    if (divisor === 1 && terms.length === 2 && terms[1] === UNCAPPED)
      return changes.push([firstLeader, terms[0], dual]);
    rows.push([dual, divisor, firstLeader, terms.length / 2, ...terms]);
    // A reward for a whole set falls due at its last shape, since patterns are built by falling shape.
    for (let at = 0, caps = 0; dual > 0 && at < terms.length; at += 2) {
      caps += terms[at + 1];
      list[5 * terms[at] + 2] = 1;
      if (caps >= divisor) list[5 * terms[at] + 1] += dual;
    }
  });
  for (const change of changes.sort((a, b) => a[0] - b[0])) list.push(...change);
  list.push(-1, rows.length);
  for (const row of rows) list.push(...row);
  return list;
}
