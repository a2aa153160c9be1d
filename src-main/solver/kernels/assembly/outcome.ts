export const OPTIMAL = 0;
export const INFEASIBLE = 1;
export const UNFINISHED = 2;
/** The inverse gave two different values for one pivot. */
export const INEXACT = 3;
