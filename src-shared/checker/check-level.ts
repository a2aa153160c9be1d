import type { Job } from '../model/job.ts';
import type { Lane, Level, LevelPiece } from '../model/plan.ts';
import { asSize, mayTurn, millionths, sizeOnRoll, usableOf } from './rules.ts';
import type { MaterialRules, OrderLine, Supply } from './rules.ts';

type Report = (fault: string) => void;

export function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value > 0;
}

function directionFault(rules: MaterialRules, line: OrderLine, { id, rotated }: LevelPiece): string | undefined {
  if (line.piece.turned) return rotated ? undefined : `piece ${id} must lie turned`;
  if (!rotated || mayTurn(rules, line)) return undefined;
  if (line.piece.rotate && rules.direction) return `piece ${id} is turned against the ${rules.direction}`;
  return `piece ${id} may not be turned`;
}

/** The lane's width and length. */
function checkLane(job: Job, rules: MaterialRules, level: Level, lane: Lane, report: Report): [bigint, bigint] {
  const { stacking = 'none', exactLevels } = job.machine;
  const kerf = millionths(job.kerf);
  let [widest, endToEnd] = [0n, -kerf];
  for (const held of lane.pieces) {
    const { id, count, rotated } = held;
    const line = rules.lines.get(id);
    if (!line || !isCount(count) || !isCount(lane.count)) {
      report(line ? `the count of piece ${id} is not a whole number above 0` : `piece ${id} was not ordered`);
      return [0n, 0n];
    }
    const wrongWay = directionFault(rules, line, held);
    if (wrongWay) report(wrongWay);
    const [across, along] = sizeOnRoll(job, rules, line, rotated);
    if (exactLevels && asSize(along) !== level.length)
      report(`piece ${id} needs a trim cut, which the machine forbids`);
    if (across > widest) widest = across;
    endToEnd += BigInt(count) * (along + kerf);
    line.cut += count * lane.count * level.repeat;
  }
  const [first, ...others] = lane.pieces;
  if (!first) report('a lane is empty');
  else if (stacking === 'none' && (others.length > 0 || first.count > 1))
    report('it stacks pieces in a lane, which the machine does not');
  else if (stacking === 'same' && others.some(({ id, rotated }) => id !== first.id || rotated !== first.rotated))
    report('a lane holds different pieces, which the machine does not stack');
  return [widest, endToEnd];
}

function yieldsItsPieces(pieces: readonly LevelPiece[], lanes: readonly Lane[]): boolean {
  const balance = new Map<string, number>();
  const add = ({ id, rotated, count }: LevelPiece, times: number): unknown =>
    balance.set(`${rotated} ${id}`, (balance.get(`${rotated} ${id}`) ?? 0) + times * count);
  for (const piece of pieces) add(piece, -1);
  for (const lane of lanes) for (const piece of lane.pieces) add(piece, lane.count);
  return [...balance.values()].every((count) => count === 0);
}

/** Reports the level's faults, counts its pieces as cut, and returns its true length. */
export function checkLevel(job: Job, rules: MaterialRules, supply: Supply, level: Level, report: Report): bigint {
  const kerf = millionths(job.kerf);
  if (level.lanes && !yieldsItsPieces(level.pieces, level.lanes)) report('its pieces are not those of its lanes');
  const lanes = level.lanes ?? level.pieces.map((piece) => ({ count: piece.count, pieces: [{ ...piece, count: 1 }] }));
  const [each, several] = level.lanes ? ['lane', 'lanes'] : ['piece', 'pieces'];
  let [across, longest, laneCount] = [-kerf, 0n, 0];
  for (const lane of lanes) {
    const [width, length] = checkLane(job, rules, level, lane, report);
    if (width === 0n) continue;
    across += BigInt(lane.count) * (width + kerf);
    if (length > longest) longest = length;
    laneCount += lane.count;
  }

  const usable = usableOf(supply);
  if (across > usable) report(`it is ${asSize(across)} wide, and the usable width is ${asSize(usable)}`);
  if (level.length !== asSize(longest))
    report(`its length is ${level.length}, and its longest ${each} is ${asSize(longest)}`);
  if (rules.longestLevel && level.length > asSize(rules.longestLevel))
    report(`it is longer than the machine's ${asSize(rules.longestLevel)}`);
  const { fullLength, partLengths = [], leadTrim, edgeTrim } = supply;
  const holdsLevel = (length: number): boolean => millionths(leadTrim) + longest + kerf <= millionths(length);
  if (fullLength !== undefined && !holdsLevel(fullLength) && !partLengths.some(holdsLevel))
    report('no roll is long enough for it');
  const { maxPiecesPerLevel = Infinity, trimKnivesCount } = job.machine;
  const mostLanes = trimKnivesCount && edgeTrim > 0 ? maxPiecesPerLevel - 1 : maxPiecesPerLevel;
  if (laneCount > mostLanes) report(`it has ${laneCount} ${several}, and the machine cuts ${mostLanes}`);
  return longest;
}
