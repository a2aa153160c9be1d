import type { LinearProgram, LpOutcome } from '../master/linear-program.ts';

/** A column, or the slack of a row, with its part of the last solution. A slack's reduced cost is its row's dual. */
export interface Variable {
  isSlack: boolean;
  lower: number;
  upper: number;
  value: number;
  reducedCost: number;
  basic: boolean;
}

/** What the LP libraries have in common: they number rows and columns apart, and keep a row's bounds on the row. */
export abstract class LibraryProgram<Column extends Variable = Variable> implements LinearProgram {
  protected variables: Column[] = [];
  protected rows: Column[] = [];
  protected columns: Column[] = [];
  protected cost = 0;

  abstract addColumn(cost: number, lower: number, upper: number, entries: readonly number[]): void;
  abstract addRow(lower: number, upper: number, coefficients: ArrayLike<number>): void;
  abstract solve(): LpOutcome;
  abstract dispose(): void;

  protected append(variable: Column): void {
    this.variables.push(variable);
    (variable.isSlack ? this.rows : this.columns).push(variable);
  }

  remove(marked: ArrayLike<number>): void {
    this.variables = this.variables.filter((_, index) => !marked[index]);
    this.rows = this.variables.filter(({ isSlack }) => isSlack);
    this.columns = this.variables.filter(({ isSlack }) => !isSlack);
  }

  setBounds(column: number, lower: number, upper: number): void {
    Object.assign(this.variables[column], { lower, upper });
  }

  objective(): number {
    return this.cost;
  }

  values(): number[] {
    return this.variables.map(({ value }) => value);
  }

  reducedCosts(): number[] {
    return this.variables.map(({ reducedCost }) => reducedCost);
  }

  duals(): number[] {
    return this.rows.map(({ reducedCost }) => reducedCost);
  }

  places(): number[] {
    return this.variables.map(({ basic }) => (basic ? 0 : -1));
  }
}

export function unsolved(isSlack: boolean, lower: number, upper: number): Variable {
  return { isSlack, lower, upper, value: 0, reducedCost: 0, basic: isSlack };
}
