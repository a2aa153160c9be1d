// The materials of a draft, and the roll that each is cut from.
import { ROLL_FIELDS, STOCK_FIELDS, type Job } from '../../src-shared/model/job.ts';
import { LIMITS } from '../../src-shared/model/limits.ts';
import { materialKey, materialsOf } from '../../src-shared/model/materials.ts';
import type { Cell } from './cells.ts';
import { completed, isBlankLine, withCell } from './draft.ts';
import type { Draft, DraftEntry, DraftRoll, RollPath } from './draft.ts';

export interface DraftMaterial {
  name: string;
  path: RollPath;
  roll: DraftRoll;
  /** It has no roll of its own, and borrows the figures of the draft's. */
  isBorrowing: boolean;
  /** The places in the stock of its offcuts and further rolls. */
  others: number[];
  /** The design repeat that its lines state, as a customer's list may. */
  repeatOfLines: Cell;
  /** A grain or a design, on a roll or on a line, keeps its pieces from turning. */
  isOneWay: boolean;
}

type Rolls = Pick<Draft, 'roll' | 'stock'>;

/** In the order of their first lines. An empty order has the material of its roll. */
export function draftMaterials({ roll, stock, lines }: Rolls & Pick<Draft, 'lines'>): DraftMaterial[] {
  const typed = lines.filter((line) => !isBlankLine(line));
  // Only names and offcuts decide which roll serves what, and a draft has those as a job has.
  const job = { roll, stock, pieces: typed.length > 0 ? typed : [{}] } as unknown as Job;
  return materialsOf(job).map(({ name, pieces, rolls: served }) => {
    const rolls = served as unknown as DraftEntry[];
    const own = rolls.find(({ offcut }) => !offcut)!;
    const entry = stock.indexOf(own);
    const repeatOfLines = pieces.map((index) => typed[index]?.designRepeat).find(Boolean) ?? '';
    return {
      name,
      path: entry < 0 ? 'roll' : `stock.${entry}`,
      roll: own,
      isBorrowing: entry < 0 && own !== roll,
      others: rolls.filter((each) => each !== own).map((each) => stock.indexOf(each)),
      repeatOfLines,
      isOneWay: repeatOfLines !== '' || rolls.some(({ grain, designRepeat }) => grain || designRepeat),
    };
  });
}

/** The material's roll by itself, as it is saved or kept for the next order. */
export function rollAlone({ name, roll, repeatOfLines }: DraftMaterial): DraftRoll {
  return completed(ROLL_FIELDS, { ...roll, material: name, designRepeat: roll.designRepeat || repeatOfLines });
}

export function isNamedByLine({ lines }: Draft, { name }: DraftMaterial): boolean {
  return name !== '' && lines.some(({ material }) => materialKey(material) === materialKey(name));
}

export function freeId(stock: readonly DraftEntry[], wanted: string): string {
  let id = wanted;
  for (let number = 2; stock.some((entry) => entry.id === id); number++) id = `${wanted} ${number}`;
  return id;
}

function withEntry({ roll, stock }: Rolls, material: string, like: Partial<DraftRoll>): Rolls {
  const id = freeId(stock, material);
  return { roll, stock: [...stock, completed<DraftEntry>(STOCK_FIELDS, { ...like, material, id })] };
}

/** The draft's rolls, with this one for the material. */
export function withRoll({ roll, stock }: Rolls, material: DraftMaterial, next: DraftRoll): Rolls {
  if (material.isBorrowing) return withEntry({ roll, stock }, material.name, next);
  return withCell({ roll, stock }, material.path, { ...material.roll, ...next });
}

/** Prices in two currencies cannot be added up, so all rolls have one. */
export function withCurrency({ roll, stock }: Rolls, currency: string): Rolls {
  const priced = <Roll extends DraftRoll>(each: Roll): Roll => withCell(each, 'price.currency', currency);
  return { roll: priced(roll), stock: stock.map(priced) };
}

/** By `materialKey`. Lines that name none are under the empty key. */
function namesIn({ lines }: Draft): Map<string, string> {
  const names = new Map<string, string>();
  for (const line of lines) if (!isBlankLine(line)) names.set(materialKey(line.material), line.material.trim());
  return names;
}

/**
 * Follows an edit of the lines: a new material gets its saved roll, or else an empty one, since another material's
 * width, price and design would be a guess. A material that is gone takes its stock along.
 */
export function rollsAfterEdit(before: Draft, after: Draft, savedFor: (name: string) => DraftRoll | undefined): Rolls {
  const [earlier, names] = [namesIn(before), namesIn(after)];
  // An order past the limit is refused, and gets its rolls once it is within it.
  if (names.size > LIMITS.materials) return { roll: after.roll, stock: after.stock };
  if (earlier.size > LIMITS.materials) earlier.clear();
  const ofRoll = materialKey(after.roll.material);
  const isGone = (key: string): boolean => earlier.has(key) && !names.has(key) && !(key === ofRoll && names.has(''));
  const kept = after.stock.filter(({ material }) => !material || !isGone(materialKey(material)));
  let rolls: Rolls = { roll: after.roll, stock: kept.length < after.stock.length ? kept : after.stock };
  const inStock = new Set(kept.flatMap(({ material, offcut }) => (offcut ? [] : materialKey(material))));
  const { per, currency } = after.roll.price;

  for (const [key, material] of names) {
    if (key === '' || earlier.has(key) || inStock.has(key) || (key === ofRoll && after.roll.width !== '')) continue;
    const saved = savedFor(material);
    const takesTheRoll = key === ofRoll || (names.size === 1 && (ofRoll === '' || isGone(ofRoll)));
    rolls = takesTheRoll
      ? { ...rolls, roll: { ...(saved ?? after.roll), material } }
      : withEntry(rolls, material, saved ?? { price: { amount: '', step: '', per, currency } });
  }
  return rolls;
}
