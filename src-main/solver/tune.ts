const g = globalThis as unknown as { TUNE?: Record<string, number>; COUNT?: Record<string, number> };
export const T = {
  get: (name: string, value: number): number => g.TUNE?.[name] ?? value,
  kernels: (KERNELS: unknown): void => void Object.assign(g, { KERNELS }),
  count: (name: string, by = 1): void => void (g.COUNT && (g.COUNT[name] = (g.COUNT[name] ?? 0) + by)),
  log: (...what: unknown[]): void => void (g.TUNE?.log && console.log(performance.now().toFixed(0), ...what)),
};
