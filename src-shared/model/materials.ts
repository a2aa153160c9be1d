// Which material each line is cut from, and which rolls serve each material.
import type { Job, Roll, StockEntry } from './job.ts';

/** The job's own roll, which has no id, or an entry of its stock. */
export type AnyRoll = Roll & Partial<StockEntry>;

export interface Material {
  /** As it was first written; empty where the job names none. */
  name: string;
  /** Indexes in `job.pieces`. */
  pieces: number[];
  rolls: AnyRoll[];
}

/** Equal for two spellings of one material. */
export function materialKey(name = ''): string {
  return name.trim().toLowerCase();
}

/** The material of the job's roll, which is that of every line and stock entry that names none. */
export function defaultMaterial({ roll, pieces }: Pick<Job, 'roll' | 'pieces'>): string {
  if (materialKey(roll?.material)) return roll!.material!.trim();
  const first = pieces[0]?.material ?? '';
  return pieces.every(({ material }) => materialKey(material) === materialKey(first)) ? first.trim() : '';
}

/** In the order of their first lines. */
export function materialsOf(job: Pick<Job, 'roll' | 'stock' | 'pieces'>): Material[] {
  const { roll, stock = [], pieces } = job;
  const fallback = defaultMaterial(job);
  const nameOf = ({ material }: { material?: string }): string => material?.trim() || fallback;
  const materials = new Map<string, Material>();
  pieces.forEach((piece, index) => {
    const name = nameOf(piece);
    const key = materialKey(name);
    if (!materials.has(key)) materials.set(key, { name, pieces: [], rolls: [] });
    materials.get(key)!.pieces.push(index);
  });
  for (const entry of stock) materials.get(materialKey(nameOf(entry)))?.rolls.push(entry);
  if (roll) {
    for (const [key, { name, rolls }] of materials) {
      if (key === materialKey(fallback)) rolls.unshift(roll);
      // The part rolls on hand are of the roll's own material, and of no other.
      else if (rolls.every(({ offcut }) => offcut)) rolls.unshift({ ...roll, material: name, partLengths: undefined });
    }
  }
  return [...materials.values()];
}

/** For where one roll has to stand for a valid job, as in a list of jobs. */
export function mainRoll(job: Pick<Job, 'roll' | 'stock' | 'pieces'>): AnyRoll {
  if (job.roll && !job.stock) return job.roll;
  const { rolls } = materialsOf(job)[0];
  return rolls.find(({ offcut }) => !offcut) ?? rolls[0];
}

/** The one currency that a valid job's prices are in, if any names it. */
export function currencyOf({ roll, stock = [] }: Pick<Job, 'roll' | 'stock'>): string | undefined {
  return [roll, ...stock].find((each) => each?.price?.currency)?.price!.currency;
}
