import { BINARY } from './binary.generated.ts';

/** The exports of `assembly/index.ts`. Objects are passed as their addresses. */
interface Exports {
  memory: WebAssembly.Memory;
  __pin(object: number): number;
  __unpin(object: number): void;
  __collect(): void;
  reserveInput(size: number): number;
  newTableau(rows: number, primalTolerance: number, dualTolerance: number): number;
  appendColumn(tableau: number, cost: number, lower: number, upper: number, entries: number): void;
  appendRow(tableau: number, lower: number, upper: number): void;
  removeMarked(tableau: number): void;
  startFromMarked(tableau: number): void;
  setBounds(tableau: number, column: number, lower: number, upper: number): void;
  solve(tableau: number, mostPivots: number): number;
  probe(tableau: number, column: number, lower: number, upper: number, mostPivots: number, rise: number): number;
  objective(tableau: number): number;
  pivots(tableau: number): number;
  values(tableau: number): number;
  reducedCosts(tableau: number): number;
  duals(tableau: number): number;
  places(tableau: number): number;
  bestSplit(tableau: number, first: number, count: number, room: number): number;
  inverseRow(tableau: number, column: number): number;
  enumeratePatterns(search: number, mostPatterns: number, mostSteps: number): number;
  newSearch(
    shapes: number,
    leaders: number,
    places: number,
    capacity: number,
    maxLanes: number,
    gridShift: number,
    layers: number,
  ): number;
  newMixedSearch(
    shapes: number,
    capacity: number,
    maxLanes: number,
    acrossShift: number,
    layers: number,
    table: number,
    alongShift: number,
  ): number;
  runMixedSearch(search: number, table: number, stepsEach: number, splits: number, mostSteps: number): number;
  runSearch(search: number, stepsPerFrame: number): number;
  searchWeights(equations: number, runs: number, leastViolation: number, turn: number, stride: number): number;
  newBlock(bytes: number): number;
  offerWhole(target: number, kept: number, source: number, cells: number, shift: number, gain: number): void;
  offerSoftly(target: number, source: number, shares: number, cells: number, gain: number, softness: number): void;
  returnFlow(target: number, source: number, shares: number, cells: number): number;
}

let compiled: WebAssembly.Module | undefined;

function compile(): WebAssembly.Module {
  const text = atob(BINARY);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new WebAssembly.Module(bytes);
}

/** The WebAssembly kernels with a memory of their own, which goes when the solve that made them is dropped. */
export class Kernels {
  readonly call = new WebAssembly.Instance((compiled ??= compile())).exports as unknown as Exports;
  /** Roughly the nanoseconds spent. It is counted, not timed, so that a search repeats exactly. */
  work = 0;
  private view = new Float64Array(0);

  /** The whole memory. Any call may grow it, which empties earlier views. */
  get doubles(): Float64Array {
    if (this.view.length === 0) this.view = new Float64Array(this.call.memory.buffer);
    return this.view;
  }

  read(address: number, size: number): Float64Array {
    return this.doubles.subarray((address >>> 0) / 8, (address >>> 0) / 8 + size);
  }

  /** Hands a list to the next call. */
  pass(list: ArrayLike<number>): void {
    const start = (this.call.reserveInput(list.length) >>> 0) / 8;
    const { doubles } = this;
    for (let at = 0; at < list.length; at++) doubles[start + at] = list[at];
  }

  /** The address of so many zeroed bytes, which stay until they are released. */
  allocate(bytes: number): number {
    return this.call.__pin(this.call.newBlock(bytes)) >>> 0;
  }

  release(object: number): void {
    this.call.__unpin(object);
    this.call.__collect();
  }
}
