// Gives an order what the rack has of its materials.
import type { RackItem, SavedRoll } from '../../src-shared/api/index.ts';
import { STOCK_FIELDS } from '../../src-shared/model/job.ts';
import { materialKey } from '../../src-shared/model/materials.ts';
import { freeLength } from '../../src-shared/model/rack.ts';
import { completed, draftOfJob, isBlankLine } from './draft.ts';
import type { Draft, DraftEntry, DraftRoll } from './draft.ts';
import { draftMaterials, freeId, withRoll } from './materials.ts';

export interface RackContents {
  rolls: readonly SavedRoll[];
  items: readonly RackItem[];
  /** The ids of what has been used up or removed. */
  usedUp: readonly string[];
}

type Rolls = Pick<Draft, 'roll' | 'stock'>;

const rollOf = ({ unit, roll }: SavedRoll | RackItem): DraftRoll => draftOfJob({ unit, roll }).roll;
const isEndless = (roll: DraftRoll): boolean => roll.width !== '' && !(roll as DraftEntry).length;

/**
 * A part roll goes among the part rolls of the roll that it is like, as those are cut before a new one is opened.
 * One that is being cut from stays as that job knows it.
 */
function lengthAsPart(item: RackItem, jobId?: number): number | undefined {
  if (item.offcut) return undefined;
  return item.holds.length === 0 ? item.length : item.holds.find((hold) => hold.jobId === jobId)?.partLength;
}

function withMaterial(draft: Draft, name: string, rack: RackContents, jobId?: number): Rolls {
  const isOfIt = ({ roll }: SavedRoll | RackItem): boolean => materialKey(roll.material) === materialKey(name);
  const find = (rolls: Rolls): ReturnType<typeof draftMaterials>[number] =>
    draftMaterials({ ...rolls, lines: draft.lines }).find((each) => materialKey(each.name) === materialKey(name))!;
  // Rolls that name no material may be of any.
  const saved = name ? rack.rolls.filter(isOfIt) : [];
  const items = new Set(rack.items.filter((item) => isOfIt(item) && freeLength(item, jobId) > 0));
  const ids = new Set([...rack.items.filter(isOfIt).map((item) => item.name), ...rack.usedUp].map(materialKey));
  const before = find(draft);
  const own = [before.roll, ...before.others.map((index) => draft.stock[index])] as DraftEntry[];
  const stale = own.filter(({ id, length }) => length && ids.has(materialKey(id)));
  if (saved.length + items.size + stale.length === 0) return draft;

  let rolls: Rolls = { roll: draft.roll, stock: draft.stock.filter((entry) => !stale.includes(entry)) };
  const add = (entry: Partial<DraftEntry>): void => {
    const id = freeId(rolls.stock, entry.id!);
    rolls = {
      ...rolls,
      stock: [...rolls.stock, completed<DraftEntry>(STOCK_FIELDS, { ...entry, material: name, id })],
    };
  };
  for (const each of saved) {
    const [material, roll] = [find(rolls), { ...rollOf(each), material: name }];
    const listed = [material.roll, ...material.others.map((index) => rolls.stock[index])];
    if (material.roll.width === '' || material.isBorrowing) rolls = withRoll(rolls, material, roll);
    else if (!listed.some((other) => isEndless(other) && other.width === roll.width)) add({ ...roll, id: each.name });
  }

  const material = find(rolls);
  const served = [
    ...(material.isBorrowing ? [] : [material.roll]),
    ...material.others.map((index) => rolls.stock[index]),
  ];
  const withParts = <Roll extends DraftRoll>(roll: Roll): Roll => {
    if (!served.includes(roll) || !isEndless(roll)) return roll;
    const isLike = (like: DraftRoll): boolean => like.width === roll.width && like.edgeTrim === roll.edgeTrim;
    const parts = [...items].filter((item) => lengthAsPart(item, jobId) && isLike(rollOf(item)));
    for (const part of parts) items.delete(part);
    // Part rolls that were typed into the order stay, unless the rack keeps this roll's.
    const isKept = rack.items.length + rack.usedUp.length > 0 && saved.some((each) => isLike(rollOf(each)));
    if (parts.length === 0 && !isKept) return roll;
    return { ...roll, partLengths: parts.map((part) => lengthAsPart(part, jobId)!) };
  };
  rolls = { roll: withParts(rolls.roll), stock: rolls.stock.map(withParts) };
  if ([...items].some(({ offcut }) => !offcut))
    rolls.stock = rolls.stock.filter((entry) => entry !== material.roll || entry.width !== '');
  for (const item of items)
    add({ ...rollOf(item), id: item.name, length: freeLength(item, jobId), offcut: item.offcut });
  return rolls;
}

/** What an earlier visit to the rack brought is replaced. `jobId` is the order's job, which may have cut from it. */
export function withRack(draft: Draft, rack: RackContents, jobId?: number): Draft {
  // One line of each material tells as much as thousands.
  const samples = new Map(draft.lines.filter((line) => !isBlankLine(line)).map((line) => [line.material, line]));
  const sampled = { ...draft, lines: [...samples.values()] };
  const stocked = draftMaterials(sampled).reduce(
    (changed, { name }) => ({ ...changed, ...withMaterial(changed, name, rack, jobId) }),
    sampled,
  );
  const next = { ...stocked, lines: draft.lines };
  const { material, width } = next.roll;
  const isServed = next.stock.some((entry) => materialKey(entry.material) === materialKey(material));
  if (width !== '' || !material || !isServed || next.lines.every(isBlankLine)) return next;
  // A roll with a name and no width would be a mistake, so the name moves to the lines.
  const lines = next.lines.map((line) => (isBlankLine(line) || line.material ? line : { ...line, material }));
  return { ...next, lines, roll: { ...next.roll, material: '' } };
}
