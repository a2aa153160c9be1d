// The best plan of a tiny job with lanes and stock, by trying every lane, level and roll on every part of the order.
// It works on the job as written, in millimetres, and shares no code with the solver. Sizes must be exact in binary.

/** A part of the order is a number with one digit for each line. */
function partsOf(pieces) {
  const places = pieces.map((_, line) =>
    pieces.slice(0, line).reduce((size, { quantity }) => size * (quantity + 1), 1),
  );
  const size = places.at(-1) * (pieces.at(-1).quantity + 1);
  const digit = (part, line) => Math.floor(part / places[line]) % (pieces[line].quantity + 1);
  const all = [...Array(size).keys()];
  const within = all.map((part) =>
    all.filter((sub) => pieces.every((_, line) => digit(sub, line) <= digit(part, line))),
  );
  return { places, digit, all, within };
}

/** For each part, the width and length of every lane that holds just that part. Both include a kerf. */
function lanesOf({ kerf, machine, pieces }, { places, digit, all }) {
  const ways = pieces.flatMap(({ width, length, rotate }, line) => [
    { line, across: width + kerf, along: length + kerf },
    ...(rotate ? [{ line, across: length + kerf, along: width + kerf }] : []),
  ]);
  const table = machine.maxLevelLength ? machine.maxLevelLength + kerf : Math.max(...ways.map(({ along }) => along));
  const lanes = all.map(() => []);
  const grow = (from, to, part, width, length) => {
    for (let next = from; next < to; next++) {
      const { line, across, along } = ways[next];
      if (digit(part, line) === pieces[line].quantity || length + along > table) continue;
      const lane = { width: Math.max(width, across), length: length + along };
      lanes[part + places[line]].push(lane);
      const end = { same: next + 1, mixed: ways.length }[machine.stacking] ?? 0;
      grow(next, end, part + places[line], lane.width, lane.length);
    }
  };
  grow(0, ways.length, 0, 0, 0);
  return lanes;
}

/** For each part, the least length of the roll that it takes, without the lead trim. */
function lengthsOn(roll, { kerf, machine }, { all, within }, lanes) {
  const isBeaten = (level, levels) =>
    levels.some(
      ({ width, length, knives }) => width <= level.width && length <= level.length && knives <= level.knives,
    );
  const levels = [[{ width: 0, length: 0, knives: 0 }]];
  const [oneLevel, least] = [[0], [0]];
  for (const part of all.slice(1)) {
    levels[part] = [];
    for (const sub of within[part].slice(1)) {
      for (const lane of lanes[sub]) {
        for (const { width, length, knives } of levels[part - sub]) {
          const level = { width: width + lane.width, length: Math.max(length, lane.length), knives: knives + 1 };
          const fits = level.width - kerf <= roll.width - 2 * roll.edgeTrim;
          if (fits && level.knives <= (machine.maxPiecesPerLevel ?? Infinity) && !isBeaten(level, levels[part]))
            levels[part].push(level);
        }
      }
    }
    oneLevel[part] = Math.min(...levels[part].map(({ length }) => length));
    least[part] = Math.min(...within[part].slice(1).map((sub) => oneLevel[sub] + least[part - sub]));
  }
  return least;
}

/** The least length, area or cost, as the job's rolls decide; Infinity if they are not enough. */
export function bestByBruteForce(job) {
  const rolls = [job.roll ?? [], job.stock ?? []].flat();
  const isPriced = rolls.every(({ offcut, price }) => offcut || price);
  const rateOf = ({ offcut, width, price }) => {
    if (rolls.length === 1) return 1;
    if (offcut) return 0;
    return isPriced ? price.amount / { m: 1000, yd: 914.4, m2: 1e6 / width }[price.per] : width / 1e6;
  };
  const parts = partsOf(job.pieces);
  const lanes = lanesOf(job, parts);
  let best = parts.all.map((part) => (part === 0 ? 0 : Infinity));
  for (const roll of rolls) {
    const values = lengthsOn(roll, job, parts, lanes).map((length, part) => {
      const taken = part === 0 ? 0 : length + roll.leadTrim;
      return taken === Infinity || taken > roll.length ? Infinity : taken * rateOf(roll);
    });
    best = parts.all.map((part) => Math.min(...parts.within[part].map((sub) => values[sub] + best[part - sub])));
  }
  return best.at(-1);
}
