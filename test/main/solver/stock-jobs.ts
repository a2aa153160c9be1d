import * as fc from 'fast-check';
import { validJob } from '../../support/shop-jobs.ts';

const upTo = (min, max) => fc.integer({ min, max });
const MOST_PIECES = 8;

const pieces = fc
  .array(fc.record({ width: upTo(2, 18), length: upTo(2, 16), quantity: upTo(1, 4), rotate: fc.boolean() }), {
    minLength: 1,
    maxLength: 5,
    size: 'max',
  })
  .map((lines) => {
    let total = 0;
    return lines.filter(({ quantity }) => (total += quantity) <= MOST_PIECES);
  })
  // Equal lines are not one line, where a lane holds copies of one.
  .chain((lines) =>
    fc.constantFrom(lines, lines, lines, lines.with(-1, { ...lines[0], quantity: lines.at(-1).quantity })),
  );

const price = fc.record({ amount: upTo(0, 2500).map((cents) => cents / 100), per: fc.constantFrom('m', 'yd', 'm2') });
const roll = (least) => ({
  width: upTo(least, 36),
  edgeTrim: upTo(0, 1),
  leadTrim: fc.constantFrom(0, 0, 1, 5),
  price,
});
const entry = fc.oneof(
  fc.record(roll(8)),
  fc.record({ ...roll(8), length: upTo(8, 45) }),
  fc.record({ ...roll(8), length: upTo(6, 28), offcut: fc.constant(true) }),
);

/** Tiny jobs with these kinds of stacking and up to so many stock entries. With `limited`, the stock may not be enough. */
export function stockJobs({ stackings, entries = 0, limited = false }) {
  const limits = { maxPiecesPerLevel: upTo(1, 4), maxLevelLength: fc.oneof(upTo(18, 40), fc.constant(5000)) };
  return fc
    .record({
      main: fc.record({ ...roll(20), length: upTo(10, 50) }),
      stock: fc.array(entry, { minLength: Math.min(1, entries), maxLength: entries }),
      priced: fc.boolean(),
      kerf: fc.constantFrom(0, 0.5, 1),
      machine: fc.record({ ...limits, stacking: fc.constantFrom(...stackings) }, { requiredKeys: ['stacking'] }),
      pieces,
    })
    .map(({ main: { length, ...main }, stock, priced, ...job }) => {
      const [first, ...others] = [main, ...stock].map((each) => ({ ...each, price: priced ? each.price : undefined }));
      if (limited) return validJob({ ...job, stock: [{ ...first, length }, ...others] });
      return validJob({ ...job, roll: first, stock: entries > 0 ? others : undefined });
    });
}
