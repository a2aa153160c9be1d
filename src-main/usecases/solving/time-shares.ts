export const DEFAULT_TIME_LIMIT = 30;

/** Shares a time limit among searches that run in turn. What one leaves unspent goes to those after it. */
export function timeShares(timeLimit = DEFAULT_TIME_LIMIT): (share: number) => number {
  const deadline = performance.now() / 1000 + timeLimit;
  return (share) => share * Math.max(0, deadline - performance.now() / 1000);
}
