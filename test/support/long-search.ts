/** A job that is far too large to be proved within a test. */
export function longSearchJob() {
  const pieces = Array.from({ length: 1500 }, (_, line) => ({
    width: 101 + ((line * 7919) % 797),
    length: 203 + ((line * 104_729) % 1801),
    quantity: 1 + (line % 7),
  }));
  return { roll: { width: 2500 }, pieces };
}
