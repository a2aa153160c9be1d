import type { Job, Piece, Roll, StockEntry } from '../model/job.ts';
import { LIMITS } from '../model/limits.ts';
import { defaultMaterial, materialKey, materialsOf } from '../model/materials.ts';
import { parseJob } from './job.ts';
import { refuse, type Result } from '../model/problem.ts';
import { holdInUnit, measuredJob, shownUnit } from '../model/units.ts';

/** Leaves room for the number that tells two orders of one name apart. */
const LABEL_CHARACTERS = LIMITS.nameCharacters - 10;

function shorten(text: string): string {
  return text.length > LABEL_CHARACTERS ? `${text.slice(0, LABEL_CHARACTERS).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

function listed(texts: readonly (string | undefined)[], separator: string): string | undefined {
  return shorten([...new Set(texts.filter(Boolean))].join(separator)) || undefined;
}

function uniqueNames(): (name: string) => string {
  const taken = new Set<string>();
  return (name) => {
    let label = name;
    for (let copy = 2; taken.has(label); copy++) label = `${name} (${copy})`;
    taken.add(label);
    return label;
  };
}

/** The job with what it says for all its lines said on each, so that they keep it among other jobs' lines. */
function spelledOut(job: Job, unnamed: string | undefined): Job {
  const fallback = defaultMaterial(job) || unnamed;
  const named = <Item extends { material?: string }>(item: Item): Item => ({
    ...item,
    material: item.material?.trim() || fallback,
  });
  const pieces = job.pieces.map((piece) => ({
    ...named(piece),
    allowance: { ...job.allowance, ...piece.allowance },
    panelOverlap: piece.panelOverlap ?? job.panelOverlap,
    equalPanels: piece.equalPanels || job.equalPanels,
  }));
  return { ...job, roll: job.roll && named(job.roll), stock: job.stock?.map(named), pieces };
}

/** Each material is cut from the roll of its first job, and from the stock of all. What any job knows of it holds. */
function sharedRolls(jobs: readonly Job[]): Pick<Job, 'roll' | 'stock'> {
  const rolls = new Map<string, Roll | undefined>();
  const entries = new Map<string, StockEntry>();
  for (const { name, rolls: own } of jobs.flatMap(materialsOf)) {
    const key = materialKey(name);
    const roll = own.find(({ id }) => id === undefined);
    if (!rolls.has(key)) rolls.set(key, roll && { ...roll });
    // Two jobs that list one id mean the same piece of stock, which is there once.
    for (const entry of own as StockEntry[])
      if (entry !== roll && !entries.has(`${key}\n${entry.id}`)) entries.set(`${key}\n${entry.id}`, { ...entry });
    const shared = rolls.get(key) ?? [...entries.values()].find(({ material }) => materialKey(material) === key)!;
    shared.grain ||= roll?.grain;
    if (roll?.designRepeat) shared.designRepeat ??= roll.designRepeat;
  }
  const [first, ...others] = [...new Set([rolls.get(''), ...rolls.values()])].filter((roll) => roll !== undefined);
  const stock = [...entries.values(), ...others.map((roll) => ({ ...roll, id: roll.material! }))];
  const unique = uniqueNames();
  return { roll: first, stock: stock.map((entry) => ({ ...entry, id: unique(entry.id) })) };
}

/** The pieces of all the jobs, each with an id that no other job's piece has, and the name of its order. */
function labelledPieces(jobs: readonly Job[]): Piece[] {
  const unique = uniqueNames();
  return jobs.flatMap((job, index) => {
    const labels = new Map<string, string>();
    return job.pieces.map((piece) => {
      const name = shorten(piece.order ?? job.name ?? job.reference ?? job.customer ?? String(index + 1));
      if (!labels.has(name)) labels.set(name, unique(name));
      return { ...piece, id: `${index + 1}-${piece.id}`, order: labels.get(name) };
    });
  });
}

/** One job that cuts all of these on the first one's machine, material by material. */
export function combineJobs(jobs: readonly Job[]): Result<Job> {
  if (jobs.length < 2) return refuse('combineNeedsTwo');
  const names = jobs.flatMap(materialsOf).flatMap(({ name }) => name || []);
  // An order that names no material is of the others', where they agree on one.
  const isOneMaterial = new Set(names.map(materialKey)).size <= 1;
  const measured = jobs.map((job) => spelledOut(measuredJob(job), isOneMaterial ? names[0] : undefined));
  const { unit, kerf, machine } = measured[0];
  const rolls = sharedRolls(measured);
  const pieces = labelledPieces(measured).map((piece) =>
    isOneMaterial && rolls.roll ? { ...piece, material: undefined } : piece,
  );
  const combined: Job = {
    name: listed(
      pieces.map((piece) => piece.order),
      ' + ',
    ),
    customer: listed(
      jobs.map((job) => job.customer),
      ', ',
    ),
    reference: listed(
      jobs.map((job) => job.reference),
      ', ',
    ),
    unit,
    ...rolls,
    kerf,
    machine,
    pieces,
    unusedColumns: [...new Set(jobs.flatMap((job) => job.unusedColumns ?? []))].slice(0, LIMITS.columns),
  };
  const job = holdInUnit(combined, [unit, 'mm'], shownUnit(jobs[0]));
  return job ? parseJob(job) : refuse('noCommonUnit');
}

/** One job for each order of a combined job, on its roll and machine. */
export function ordersApart(combined: Job): Job[] {
  const orders = new Map<string | undefined, Job>();
  for (const piece of combined.pieces) {
    if (!orders.has(piece.order)) orders.set(piece.order, { ...combined, name: piece.order, pieces: [] });
    orders.get(piece.order)!.pieces.push(piece);
  }
  return [...orders.values()];
}
