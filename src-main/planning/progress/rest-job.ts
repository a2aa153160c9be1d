// What an order still needs, from what is left: a job like any other.
import type { CutLine } from '../../../src-shared/model/cut-list.ts';
import { fromExact, MILLIONTHS, toExact } from '../../../src-shared/model/exact.ts';
import { mapSizes } from '../../../src-shared/model/map-sizes.ts';
import { STOCK_FIELDS, type Job, type Piece, type StockEntry } from '../../../src-shared/model/job.ts';
import { LIMITS } from '../../../src-shared/model/limits.ts';
import { materialKey, materialsOf, type AnyRoll } from '../../../src-shared/model/materials.ts';
import { lengthToBuy, rollCost } from '../../../src-shared/model/measure.ts';
import type { Shortfall } from '../../../src-shared/model/shortage.ts';
import { stepsPerUnit, toMeasure, type Measure } from '../../../src-shared/model/units.ts';
import { orderedIn, type Ordered, type PiecesCut } from './pieces-cut.ts';
import { leftOn, ROUNDING, type RollOnHand, type Supply } from './rolls-on-hand.ts';

/**
 * The length of a supply that is used up. It stays in the job, since it may decide the panels' widths, the grain or the
 * design repeat, which must not change halfway.
 */
const NOTHING_LEFT = 0.001;

export interface Remains {
  pieces: PiecesCut;
  supplies: readonly Supply[];
  rolls: readonly RollOnHand[];
  /** The most that a roll can have left, where the rack knows better than the order. */
  limits?: ReadonlyMap<RollOnHand, Measure>;
}

function restOfLine({ lines }: Ordered, { byLine }: PiecesCut): Piece[] {
  const counts = ({ id, least, most }: CutLine): Pick<Piece, 'quantity' | 'extra'> => ({
    quantity: Math.max(0, least - byLine.get(id)!),
    extra: most - Math.max(least, byLine.get(id)!),
  });
  const [first] = lines;
  if (lines.every(({ id }) => byLine.get(id) === byLine.get(first.id))) return [{ ...first.piece, ...counts(first) }];
  return lines.map((line) => {
    const { id, piece, panel, width, length } = line;
    return {
      ...piece,
      ...counts(line),
      id,
      name: `${(piece.name ?? piece.id).slice(0, LIMITS.nameCharacters - 10)} (${panel!.number}/${panel!.count})`,
      width: fromExact(width),
      length: fromExact(length),
      allowance: { width: 0, length: 0 },
      rotate: false,
    };
  });
}

/** In measures. */
function restOfSupply(supply: Supply, { rolls, limits }: Remains, nothing: Measure): AnyRoll {
  const own = rolls.filter((roll) => roll.supply === supply);
  const limitOf = (roll: RollOnHand): Measure => limits?.get(roll) ?? Infinity;
  const rest = { ...supply.roll };
  const whole = own.find(({ kind }) => kind === 'whole');
  const hasEnds = rest.fullLength !== undefined || rest.partLengths !== undefined;
  if (whole?.isTrimmed && !hasEnds) rest.leadTrim = 0;
  if (whole && rest.length) rest.length = Math.max(nothing, Math.min(leftOn(whole), limitOf(whole)));
  const parts = own
    .filter((roll) => roll !== whole && roll.isListed && roll.start < Infinity)
    .filter((roll) => leftOn(roll) > rest.leadTrim + nothing && leftOn(roll) <= limitOf(roll) + ROUNDING)
    .sort((a, b) => leftOn(b) - leftOn(a))
    .flatMap((roll) => Array<Measure>(Math.min(roll.count, LIMITS.partRolls)).fill(leftOn(roll)));
  rest.partLengths = parts.length > 0 ? parts.slice(0, LIMITS.partRolls) : undefined;
  if (!own.some(({ ranOut }) => ranOut === 'forGood')) return rest;
  return { ...rest, length: nothing, fullLength: undefined, partLengths: undefined };
}

/** A roll that is bought has a lead trim, also where the one like it on the machine has lost its own. */
export function asNewRoll(shortfall: Shortfall, order: Job): Shortfall {
  const { material, buy } = shortfall;
  const { rolls } = materialsOf(order).find(({ name }) => materialKey(name) === materialKey(material))!;
  const { leadTrim } = rolls.find(({ width, offcut }) => width === buy.roll.width && !offcut) ?? buy.roll;
  if (buy.roll.leadTrim > 0 || leadTrim === 0) return shortfall;
  const roll = { ...buy.roll, leadTrim };
  const length = BigInt(toExact(buy.length) + toExact(leadTrim));
  const cost = rollCost(order.unit, [{ roll, length: lengthToBuy(roll, length) }]);
  return { ...shortfall, buy: { ...buy, roll, length: fromExact(length), cost } };
}

/** Undefined where nothing is needed. It has yet to pass `parseJob`. */
export function restJob(order: Job, remains: Remains): Job | undefined {
  const isOneMaterial = materialsOf(order).length === 1;
  const ofMaterial = (material: string): { material?: string } => (isOneMaterial ? {} : { material });
  const pieces = orderedIn(order)
    .sort((a, b) => a.lines[0].pieceIndex - b.lines[0].pieceIndex)
    .flatMap((ordered) =>
      restOfLine(ordered, remains.pieces).map((piece) => ({ ...piece, ...ofMaterial(ordered.material) })),
    )
    .filter(({ quantity }) => quantity > 0);
  if (pieces.length === 0) return undefined;

  const needed = new Set(pieces.map(({ material }) => materialKey(material)));
  const stepsPerMillionth = stepsPerUnit(order.unit) / MILLIONTHS;
  const ids = new Set(order.stock?.map(({ id }) => id));
  const stock: StockEntry[] = [];
  let roll: AnyRoll | undefined;
  for (const supply of remains.supplies) {
    if (!isOneMaterial && !needed.has(materialKey(supply.material))) continue;
    const measured = restOfSupply(supply, remains, toMeasure(NOTHING_LEFT, order.unit));
    const rest = mapSizes(STOCK_FIELDS, measured, (size) => fromExact(Math.floor(size / stepsPerMillionth)));
    if (rest.id === undefined && isOneMaterial && !rest.length) {
      roll = rest;
      continue;
    }
    // The job's own roll has no length to run out, and may stand in for materials that have fared differently.
    let id = rest.id ?? (supply.material || '1');
    if (rest.id === undefined) while (ids.has(id)) id = `${id}+`;
    ids.add(id);
    stock.push({ ...rest, id, material: supply.material });
  }
  const named = roll || !isOneMaterial ? pieces : pieces.map((piece) => ({ ...piece, material: stock[0].material }));
  return { ...order, roll, stock, pieces: named };
}
