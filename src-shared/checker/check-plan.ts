// The checker takes the cutting rules from their definition and shares no logic with the solver, on purpose.
import type { Job, Piece } from '../model/job.ts';
import type { Level, Plan } from '../model/plan.ts';

function millionths(size: number): bigint {
  return BigInt(Math.round(size * 1e6));
}

function asSize(total: bigint): number {
  return Number(`${total}e-6`);
}

function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value > 0;
}

interface OrderLine {
  piece: Piece;
  cut: number;
}

/** Returns the level's faults and its true length, and counts its pieces as cut. */
function checkLevel(job: Job, level: Level, order: Map<string, OrderLine>): { faults: string[]; longest: bigint } {
  const { maxPiecesPerLevel = Infinity, maxLevelLength = Infinity, exactLevels } = job.machine;
  const faults: string[] = [];
  const kerf = millionths(job.kerf);
  let [across, longest, knives] = [-kerf, 0n, 0];
  for (const { id, count, rotated } of level.pieces) {
    const line = order.get(id);
    if (!line || !isCount(count)) {
      faults.push(line ? `the count of piece ${id} is not a whole number above 0` : `piece ${id} was not ordered`);
      continue;
    }
    const { piece } = line;
    if (rotated && !piece.rotate) faults.push(`piece ${id} may not be turned`);
    else if (rotated && job.roll.grain) faults.push(`piece ${id} is turned against the grain`);
    const [width, length] = rotated ? [piece.length, piece.width] : [piece.width, piece.length];
    if (exactLevels && length !== level.length) faults.push(`piece ${id} needs a trim cut, which the machine forbids`);
    across += BigInt(count) * (millionths(width) + kerf);
    if (millionths(length) > longest) longest = millionths(length);
    knives += count;
    line.cut += count * level.repeat;
  }
  const usable = millionths(job.roll.width) - 2n * millionths(job.roll.edgeTrim);
  if (across > usable) faults.push(`it is ${asSize(across)} wide, and the usable width is ${asSize(usable)}`);
  if (level.length !== asSize(longest))
    faults.push(`its length is ${level.length}, and its longest piece is ${asSize(longest)}`);
  if (level.length > maxLevelLength) faults.push(`it is longer than the machine's ${maxLevelLength}`);
  const { fullLength, partLengths = [], leadTrim } = job.roll;
  const holdsLevel = (length: number): boolean => millionths(leadTrim) + longest + kerf <= millionths(length);
  if (fullLength !== undefined && !holdsLevel(fullLength) && !partLengths.some(holdsLevel))
    faults.push('no roll is long enough for it');
  if (knives > maxPiecesPerLevel) faults.push(`it has ${knives} pieces, and the machine cuts ${maxPiecesPerLevel}`);
  return { faults, longest };
}

/** What is wrong with the plan, as sentences; none for a sound plan. It cannot tell whether a bound is true. */
export function checkPlan(job: Job, plan: Plan): string[] {
  const faults: string[] = [];
  const order = new Map(job.pieces.map((piece) => [piece.id, { piece, cut: 0 }]));
  let total = millionths(job.roll.leadTrim);
  plan.levels.forEach((level, index) => {
    const report = (fault: string): unknown => faults.push(`Level ${index + 1}: ${fault}.`);
    if (!isCount(level.repeat)) return report('its repeat is not a whole number above 0');
    if (level.pieces.length === 0) return report('it has no pieces');
    const checked = checkLevel(job, level, order);
    checked.faults.forEach(report);
    total += BigInt(level.repeat) * (checked.longest + millionths(job.kerf));
  });

  for (const { piece, cut } of order.values()) {
    if (cut >= piece.quantity && cut <= piece.quantity + piece.extra) continue;
    const allowance = piece.extra ? ` with up to ${piece.extra} extra` : '';
    faults.push(`Piece ${piece.id}: ${cut} cut, ${piece.quantity} ordered${allowance}.`);
  }
  if (plan.length !== asSize(total))
    faults.push(`The length is ${plan.length}, but the levels add up to ${asSize(total)}.`);
  if (!(Number.isFinite(plan.lowerBound) && plan.lowerBound <= plan.length))
    faults.push('The lower bound is missing or above the length.');
  const status = plan.lowerBound === plan.length ? 'optimal' : 'feasible';
  if (plan.status !== status) faults.push(`The status is ${plan.status}, but the lower bound makes it ${status}.`);
  return faults;
}
