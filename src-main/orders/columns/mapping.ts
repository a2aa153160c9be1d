import { mayRepeat, type Column } from '../../../src-shared/parse/order-reading.ts';
import type { Unit } from '../../../src-shared/model/job.ts';
import type { Problem, ProblemCode } from '../../../src-shared/model/problem.ts';
import type { Meaning } from '../words/headings.ts';
import { nameOf, type TableColumn, type Verdict } from './table-column.ts';

export function hasBothSizes(columns: readonly Column[]): boolean {
  return columns.includes('size') || (columns.includes('length') && columns.some((role) => /^widths?$/.test(role)));
}

/** What makes a user's own mapping unusable. */
export function mappingFaults(columns: readonly Column[]): Problem[] {
  const used = columns.flatMap((column) => (column === 'size' ? ['width', 'length'] : mayRepeat(column) ? [] : column));
  const twice = used.find((column, index) => used.indexOf(column) !== index);
  if (twice) return [{ code: 'columnTwice', field: twice, params: { choice: 'columns' } }];
  return hasBothSizes(columns) ? [] : [{ code: 'sizesNotMapped', params: { choice: 'columns' } }];
}

/** What a question about one column says. */
export function proposing(role: Column, column: TableColumn): Problem['params'] {
  return { header: nameOf(column), column: column.index, role, hint: 'proposedRole' };
}

export interface ColumnQuestion {
  problem: Problem;
  /** The columns whose roles answer it. */
  about: number[];
}

/** The roles of a table's columns while they are being decided. */
export class Mapping {
  readonly all: readonly TableColumn[];
  /** That of sizes which name none. */
  readonly unit: Unit;
  readonly roles: Column[];
  readonly questions: ColumnQuestion[] = [];
  /** The columns that were passed over for a known reason, and need no judging. */
  private readonly settled = new Set<TableColumn>();

  constructor(all: readonly TableColumn[], unit: Unit) {
    this.all = all;
    this.unit = unit;
    this.roles = all.map(() => 'ignore');
  }

  holding(role: Column): TableColumn | undefined {
    return this.all[this.roles.indexOf(role)];
  }

  open(test: (column: TableColumn) => boolean = () => true): TableColumn[] {
    return this.all.filter((column) => !this.settled.has(column) && test(column));
  }

  assign(role: Column, column: TableColumn | undefined): void {
    if (!column) return;
    this.roles[column.index] = role;
    this.settled.add(column);
  }

  ask(code: ProblemCode, about: readonly TableColumn[], params: Problem['params'] = {}): void {
    const problem = { code, params: { ...params, choice: 'columns' } };
    this.questions.push({ problem, about: about.map(({ index }) => index) });
  }

  /** A role that only one column can have stays with the first, and the second is asked about. */
  decide(column: TableColumn, verdict: Verdict): void {
    const rival = mayRepeat(verdict.role) ? undefined : this.holding(verdict.role);
    const role = rival ? 'ignore' : verdict.role;
    this.assign(role, column);
    if (rival) this.askWhich(rival, column);
    else if (verdict.doubt) this.ask(verdict.doubt, [column], proposing(role, column));
  }

  askWhich(first: TableColumn, second: TableColumn): void {
    this.ask('twoColumns', [first, second], { first: nameOf(first), second: nameOf(second) });
    this.assign('ignore', second);
  }

  /** The open columns with this meaning, best first. An empty one comes last. */
  ranked(meaning: Meaning, rankOf = (column: TableColumn): number => column.heading.rank): TableColumn[] {
    const rank = (column: TableColumn): number => rankOf(column) + (column.kind === 'blank' ? 100 : 0);
    return this.open(({ heading }) => heading.meaning === meaning).sort((a, b) => rank(a) - rank(b));
  }

  /** The best column with this meaning. Two equally good ones are a question. */
  best(meaning: Meaning, rankOf = (column: TableColumn): number => column.heading.rank): TableColumn | undefined {
    const [best, next] = this.ranked(meaning, rankOf);
    if (next && rankOf(best) === rankOf(next) && (best.kind === 'blank') === (next.kind === 'blank'))
      this.askWhich(best, next);
    return best;
  }
}
