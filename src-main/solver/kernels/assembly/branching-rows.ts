import { grown } from './vectors';

/** The branching rows that have a dual, and how far the pattern being built has filled each. */
export class BranchingRows {
  private count: i32 = 0;
  private dual: StaticArray<f64> = new StaticArray<f64>(0);
  /** The dual for the present leader: 0 where its levels do not count. */
  private liveDual: StaticArray<f64> = new StaticArray<f64>(0);
  private divisor: StaticArray<i32> = new StaticArray<i32>(0);
  private firstLeader: StaticArray<i32> = new StaticArray<i32>(0);
  private filled: StaticArray<i32> = new StaticArray<i32>(0);
  /** Flat (row, first leader, bonus) triples. */
  private bonuses: StaticArray<i32> = new StaticArray<i32>(0);
  private bonusesEnd: i32 = 0;
  /** Each shape's terms form a chain of (row, cap, next, weight), which ends at 0. */
  private firstTerm: StaticArray<i32>;
  private terms: StaticArray<i32> = new StaticArray<i32>(0);

  constructor(shapes: i32) {
    this.firstTerm = new StaticArray<i32>(shapes);
  }

  /**
   * Reads the row count, and for each row its dual, divisor and first leader; its bonus count and (first leader, bonus)
   * pairs; and its term count and (shape, cap, weight) terms. Returns where they end.
   */
  read(input: StaticArray<f64>, at: i32): i32 {
    this.count = i32(input[at++]);
    this.dual = grown(this.dual, this.count);
    this.liveDual = grown(this.liveDual, this.count);
    this.divisor = grown(this.divisor, this.count);
    this.firstLeader = grown(this.firstLeader, this.count);
    this.filled = grown(this.filled, this.count);
    this.firstTerm.fill(0);
    this.bonusesEnd = 0;
    for (let row = 0, term = 4; row < this.count; row++) {
      this.dual[row] = input[at++];
      this.divisor[row] = i32(input[at++]);
      this.firstLeader[row] = i32(input[at++]);
      for (let left = i32(input[at++]); left > 0; left--) {
        this.bonuses = grown(this.bonuses, this.bonusesEnd + 3);
        this.bonuses[this.bonusesEnd++] = row;
        this.bonuses[this.bonusesEnd++] = i32(input[at++]);
        this.bonuses[this.bonusesEnd++] = i32(input[at++]);
      }
      for (let left = i32(input[at++]); left > 0; left--, term += 4) {
        const shape = i32(input[at++]);
        this.terms = grown(this.terms, term + 4);
        this.terms[term] = row;
        this.terms[term + 1] = i32(input[at++]);
        this.terms[term + 2] = this.firstTerm[shape];
        this.terms[term + 3] = i32(input[at++]);
        this.firstTerm[shape] = term;
      }
    }
    return at;
  }

  lead(leader: i32): void {
    const bonuses = this.bonuses;
    for (let row = 0; row < this.count; row++) {
      this.liveDual[row] = leader >= this.firstLeader[row] ? this.dual[row] : 0;
      this.filled[row] = 0;
    }
    for (let at = 0; at < this.bonusesEnd; at += 3) {
      const row = bonuses[at];
      if (leader >= bonuses[at + 1]) this.filled[row] = (this.filled[row] + bonuses[at + 2]) % this.divisor[row];
    }
  }

  /** Counts the copies in, beside those `held` already, and returns what that adds to the pattern's dual value. */
  add(shape: i32, copies: i32, held: i32 = 0): f64 {
    const terms = this.terms;
    let gain: f64 = 0;
    for (let term = this.firstTerm[shape]; term != 0; term = terms[term + 2]) {
      const row = terms[term];
      const before = this.filled[row];
      const after = before + this.weighed(term, copies, held);
      const divisor = this.divisor[row];
      this.filled[row] = after;
      if (after >= divisor) gain += this.liveDual[row] * f64(after / divisor - before / divisor);
    }
    return gain;
  }

  takeBack(shape: i32, copies: i32, held: i32 = 0): void {
    const terms = this.terms;
    for (let term = this.firstTerm[shape]; term != 0; term = terms[term + 2]) {
      this.filled[terms[term]] -= this.weighed(term, copies, held);
    }
  }

  private weighed(term: i32, copies: i32, held: i32): i32 {
    const cap = this.terms[term + 1];
    return (min(held + copies, cap) - min(held, cap)) * this.terms[term + 3];
  }
}
