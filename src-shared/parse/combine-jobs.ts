import type { Job, Piece } from '../model/job.ts';
import { LIMITS } from '../model/limits.ts';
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

/** The pieces of all the jobs, each with an id that no other job's piece has, and the name of its order. */
function labelledPieces(jobs: readonly Job[]): Piece[] {
  const taken = new Set<string>();
  const unique = (name: string): string => {
    let label = name;
    for (let copy = 2; taken.has(label); copy++) label = `${name} (${copy})`;
    taken.add(label);
    return label;
  };
  return jobs.flatMap((job, index) => {
    const labels = new Map<string, string>();
    return job.pieces.map((piece) => {
      const name = shorten(piece.order ?? job.name ?? job.reference ?? job.customer ?? String(index + 1));
      if (!labels.has(name)) labels.set(name, unique(name));
      return { ...piece, id: `${index + 1}-${piece.id}`, order: labels.get(name) };
    });
  });
}

/** One job that cuts all of these on the first one's roll and machine. They must be for one material. */
export function combineJobs(jobs: readonly Job[]): Result<Job> {
  if (jobs.length < 2) return refuse('combineNeedsTwo');
  const materials = jobs.flatMap(({ roll }) => roll.material ?? []);
  const other = materials.find(
    (material) => material.localeCompare(materials[0], 'en', { sensitivity: 'accent' }) !== 0,
  );
  if (other !== undefined) return refuse('combineMaterials', { first: materials[0], other });

  const measured = jobs.map(measuredJob);
  const { unit, roll, kerf, machine } = measured[0];
  const pieces = labelledPieces(measured);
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
    roll: { ...roll, material: materials[0], grain: jobs.some((job) => job.roll.grain) || undefined },
    kerf,
    machine,
    pieces,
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
