export interface Row {
  /** Pairs of a variable and its coefficient. */
  terms: [number, number][];
  lower: number;
  upper: number;
}

/** Minimise the cost of whole numbers, each from 0 to its `upper`. */
export class Mip {
  readonly variables: { cost: number; upper: number }[] = [];
  readonly rows: Row[] = [];

  addVariable(cost: number, upper: number): number {
    return this.variables.push({ cost, upper }) - 1;
  }

  addRow(lower: number, terms: Row['terms'], upper: number): void {
    this.rows.push({ terms, lower, upper });
  }
}

export interface MipResult {
  /** The best solution found, if any. */
  values?: number[];
  /** The library's word, within its tolerances, that nothing costs less. */
  bound: number;
}

export type MipSolver = (mip: Mip, seconds: number) => MipResult;
