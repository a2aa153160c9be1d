/** A heuristic may go on for this many times what it had spent at its last gain, and this much work more. */
const PATIENCE = { times: 1.5, work: 50e6 };

/** How much work a heuristic may do beside the search: its greatest share while it finds plans, then its least. */
export class Allowance {
  private spent = 0;
  private spentAtLastGain = 0;
  private readonly shares: { least: number; most: number };
  private readonly morePatience: number;

  constructor(shares: { least: number; most: number }, morePatience = 0) {
    this.morePatience = morePatience;
    this.shares = shares;
  }

  allows(searchWork: number): boolean {
    const patience = PATIENCE.times * this.spentAtLastGain + PATIENCE.work + this.morePatience;
    return this.spent <= Math.min(this.shares.most * searchWork, this.shares.least * searchWork + patience);
  }

  spend(work: number, gained: boolean): void {
    this.spent += work;
    if (gained) this.spentAtLastGain = this.spent;
  }
}
