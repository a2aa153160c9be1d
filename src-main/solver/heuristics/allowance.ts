import { T } from '../tune.ts';

/** How much work a heuristic may do beside the search: plenty while it finds better plans, then ever less. */
export class Allowance {
  private spent = 0;
  private spentAtLastGain = 0;
  private readonly leastShare: number;
  private readonly mostShare: number;

  constructor(leastShare: number, mostShare: number) {
    this.leastShare = leastShare;
    this.mostShare = mostShare;
  }

  allows(searchWork: number): boolean {
    const patience = T.get('patience', 1.5) * this.spentAtLastGain + T.get('grace', 50) * 1e6;
    return this.spent <= Math.min(this.mostShare * searchWork, this.leastShare * searchWork + patience);
  }

  spend(work: number, gained: boolean): void {
    this.spent += work;
    if (gained) this.spentAtLastGain = this.spent;
  }
}
