// What a job asks to be cut, and from what. This is the cut list worked out a second time, on purpose.
import type { Job, Piece, Roll, StockEntry } from '../model/job.ts';

export type Supply = Roll & Partial<StockEntry>;

export interface OrderLine {
  piece: Piece;
  /** The cut size, as the piece is stated. */
  width: bigint;
  length: bigint;
  isPanel: boolean;
  /** How many the plan has cut so far. */
  cut: number;
}

export interface MaterialRules {
  supplies: Supply[];
  lines: Map<string, OrderLine>;
  /** What forbids turning, if anything does. */
  direction?: 'grain' | 'design';
  designRepeat: bigint;
  longestLevel?: bigint;
}

export function millionths(size: number): bigint {
  return BigInt(Math.round(size * 1e6));
}

export function asSize(total: bigint): number {
  return Number(`${total}e-6`);
}

export function greatest(sizes: readonly bigint[]): bigint {
  return sizes.reduce((most, size) => (size > most ? size : most), 0n);
}

export function nameKey(name: string | undefined): string {
  return (name ?? '').trim().toLowerCase();
}

export function usableOf(supply: Supply): bigint {
  return millionths(supply.width) - 2n * millionths(supply.edgeTrim);
}

function roundedUp(size: bigint, step: bigint): bigint {
  return size % step === 0n ? size : size + step - (size % step);
}

export function mayTurn(rules: MaterialRules, { piece, isPanel }: OrderLine): boolean {
  return piece.rotate && !piece.turned && !piece.fullWidth && !isPanel && !rules.direction;
}

export function sizeOnRoll(job: Job, rules: MaterialRules, line: OrderLine, rotated: boolean): [bigint, bigint] {
  const [across, along] = rotated ? [line.length, line.width] : [line.width, line.length];
  const kerf = millionths(job.kerf);
  return [across, rules.designRepeat ? roundedUp(along + kerf, rules.designRepeat) - kerf : along];
}

/** Lays panels of this width across the piece, each lapping back over the one before. */
function layPanels(across: bigint, each: bigint, overlap: bigint): bigint[] {
  const panels: bigint[] = [];
  let start = 0n;
  for (; start + each < across; start += each - overlap) panels.push(each);
  return [...panels, across - start];
}

function panelsOf(job: Job, piece: Piece, across: bigint, usable: bigint, overlap: bigint): bigint[] {
  const whole = layPanels(across, usable, overlap);
  if (!piece.equalPanels && !job.equalPanels) return whole;
  const step = millionths({ mm: 1, cm: 0.1, m: 0.001, in: 1 / 16 }[job.unit]);
  const count = BigInt(whole.length);
  const each = roundedUp(across + (count - 1n) * overlap, count * step) / count;
  const equal = each < usable ? layPanels(across, each, overlap) : whole;
  return equal.length === whole.length ? equal : whole;
}

function addLines(job: Job, rules: MaterialRules, piece: Piece, usable: bigint): void {
  const added = (side: 'width' | 'length'): bigint => millionths(piece.allowance?.[side] ?? job.allowance?.[side] ?? 0);
  const width = piece.fullWidth ? usable : millionths(piece.width) + added('width');
  const line = { piece, width, length: millionths(piece.length) + added('length'), isPanel: false, cut: 0 };
  const side = piece.turned ? 'length' : 'width';
  const overlap = piece.panelOverlap ?? job.panelOverlap;
  const fitsWhole = line[side] <= usable || (mayTurn(rules, line) && line.length <= usable);
  if (overlap === undefined || fitsWhole || millionths(overlap) >= usable) return void rules.lines.set(piece.id, line);
  panelsOf(job, piece, line[side], usable, millionths(overlap)).forEach((size, index) =>
    rules.lines.set(`${piece.id}/${index + 1}`, { ...line, [side]: size, isPanel: true }),
  );
}

function rulesOf(job: Job, pieces: readonly Piece[], supplies: Supply[]): MaterialRules {
  const designRepeat = greatest([...supplies, ...pieces].map((each) => millionths(each.designRepeat ?? 0)));
  const direction = supplies.some(({ grain }) => grain) ? 'grain' : designRepeat ? 'design' : undefined;
  const rules: MaterialRules = { supplies, lines: new Map(), direction, designRepeat };
  const usable = greatest(supplies.filter(({ offcut }) => !offcut).map(usableOf)) || greatest(supplies.map(usableOf));
  for (const piece of pieces) addLines(job, rules, piece, usable);

  const { maxLevelLength, stacking = 'none' } = job.machine;
  const alongs = (line: OrderLine): bigint[] =>
    [line.piece.turned ?? false, ...(mayTurn(rules, line) ? [true] : [])].map(
      (rotated) => sizeOnRoll(job, rules, line, rotated)[1],
    );
  if (maxLevelLength) rules.longestLevel = millionths(maxLevelLength);
  else if (stacking !== 'none') rules.longestLevel = greatest([...rules.lines.values()].flatMap(alongs));
  return rules;
}

/** By the key of each material's name. */
export function materialRules(job: Job): Map<string, MaterialRules> {
  const { roll, stock = [] } = job;
  const named = [...new Set(job.pieces.map(({ material }) => nameKey(material)))];
  const ofRoll = nameKey(roll?.material) || (named.length === 1 ? named[0] : '');
  const grouped = <Item extends { material?: string }>(items: readonly Item[]): Map<string, Item[]> => {
    const groups = new Map<string, Item[]>();
    for (const item of items) {
      const key = nameKey(item.material) || ofRoll;
      if (!groups.get(key)?.push(item)) groups.set(key, [item]);
    }
    return groups;
  };
  const entries = grouped(stock);
  const rules = new Map<string, MaterialRules>();
  for (const [key, pieces] of grouped(job.pieces)) {
    const supplies: Supply[] = entries.get(key) ?? [];
    if (roll && key === ofRoll) supplies.push(roll);
    else if (roll && supplies.every(({ offcut }) => offcut)) supplies.push({ ...roll, partLengths: [] });
    rules.set(key, rulesOf(job, pieces, supplies));
  }
  return rules;
}
