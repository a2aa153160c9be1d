// Puts a plan's figures together from its levels and what is proved, material by material.
import { cutListsOf, type CutList } from './cut-list.ts';
import { fromExact, toExact } from './exact.ts';
import type { Job } from './job.ts';
import { aimValue, aimWeights } from './measure.ts';
import type { Lane, Level, Plan, RollShare, Standing } from './plan-schema.ts';

export type * from './plan-schema.ts';

/** What is proved about one material: a least length, and with a choice of rolls a least area or cost. */
export interface Proof {
  lowerBound: number;
  objective?: { lowerBound: number };
}

/** A level's lanes from the roll's edge, also where each holds one piece and the plan leaves them out. */
export function lanesOf({ lanes, pieces }: Level): Lane[] {
  return lanes ?? pieces.map(({ count, ...piece }) => ({ count, pieces: [{ ...piece, count: 1 }] }));
}

/** The roll that the levels take, with their kerfs. `kerf` and the result are in millionths of the job's unit. */
export function levelsLength(levels: readonly Level[], kerf: number): bigint {
  return levels.reduce((total, { repeat, length }) => total + BigInt(repeat) * BigInt(toExact(length) + kerf), 0n);
}

/** What the levels take from each of the list's sources, with the lead trim of those that are cut from. */
function lengthsTaken({ sources, kerf }: CutList, levels: readonly Level[]): bigint[] {
  const taken = new Map<string | undefined, bigint>();
  for (const level of levels) taken.set(level.stock, (taken.get(level.stock) ?? 0n) + levelsLength([level], kerf));
  return sources.map(({ id, leadTrim }) =>
    taken.has(id) || sources.length === 1 ? (taken.get(id) ?? 0n) + BigInt(leadTrim) : 0n,
  );
}

function statusOf({ length, lowerBound, objective }: Omit<Standing, 'status'>): Plan['status'] {
  return (objective ? objective.lowerBound === objective.value : lowerBound === length) ? 'optimal' : 'feasible';
}

/** The plan of one material. */
export function materialPlan(list: CutList, levels: Level[], { lowerBound, objective: proved }: Proof): Plan {
  const taken = lengthsTaken(list, levels);
  const length = fromExact(taken.reduce((total, each) => total + each, 0n));
  if (list.aim === 'length') return { status: statusOf({ length, lowerBound }), length, lowerBound, levels };
  const weights = aimWeights(list);
  const value = aimValue(
    list,
    taken.reduce((total, each, source) => total + each * weights[source], 0n),
  );
  // On its one roll, a material's least length is also its least area and cost.
  const onOneRoll = lowerBound === length ? value : (value * lowerBound) / length;
  const least = list.sources.length === 1 ? onOneRoll : (proved?.lowerBound ?? 0);
  const standing = { length, lowerBound, objective: { measure: list.aim, value, lowerBound: least } };
  return { status: statusOf(standing), ...standing, levels };
}

/** The job's plan, from that of each of its materials. */
export function joinPlans(lists: readonly CutList[], parts: readonly Plan[]): Plan {
  if (parts.length === 1) return parts[0];
  const total = (figure: 'length' | 'lowerBound'): number =>
    fromExact(parts.reduce((sum, part) => sum + BigInt(toExact(part[figure])), 0n));
  const totalAim = (figure: 'value' | 'lowerBound'): number =>
    parts.reduce((sum, { objective }) => sum + objective![figure], 0);
  const measure = parts[0].objective?.measure;
  const standing = {
    length: total('length'),
    lowerBound: total('lowerBound'),
    ...(measure && { objective: { measure, value: totalAim('value'), lowerBound: totalAim('lowerBound') } }),
  };
  return {
    status: statusOf(standing),
    ...standing,
    levels: parts.flatMap(({ levels }, index) => {
      const { material } = lists[index];
      return levels.map((level) => (material ? { ...level, material } : level));
    }),
    materials: parts.map((part, index) => ({ material: lists[index].material, ...standingOf(part) })),
  };
}

export function standingOf({ status, length, lowerBound, objective }: Standing): Standing {
  return { status, length, lowerBound, ...(objective && { objective }) };
}

/** The plan of each material. Where a plan of several does not say what it proves of each, nothing is proved. */
export function splitPlan(lists: readonly CutList[], plan: Pick<Plan, 'levels' | 'materials'> & Proof): Plan[] {
  const listOfLine = new Map(lists.flatMap(({ lines }, index) => lines.map(({ id }) => [id, index] as const)));
  const levels = lists.map((): Level[] => []);
  for (const level of plan.levels) {
    const untagged = { ...level };
    delete untagged.material;
    levels[listOfLine.get(level.pieces[0].id) ?? 0].push(untagged);
  }
  return lists.map((list, index) => {
    const proof = lists.length === 1 ? plan : plan.materials?.find(({ material }) => material === list.material);
    return materialPlan(list, levels[index], proof ?? { lowerBound: 0 });
  });
}

/** The plan with each material's part changed. */
export function mapMaterials(job: Job, plan: Plan, change: (part: Plan, list: CutList, index: number) => Plan): Plan {
  const lists = cutListsOf(job);
  return joinPlans(
    lists,
    splitPlan(lists, plan).map((part, index) => change(part, lists[index], index)),
  );
}

/** `lowerBound` is for a job of one material. */
export function makePlan(job: Job, levels: Level[], lowerBound = 0): Plan {
  const lists = cutListsOf(job);
  return joinPlans(lists, splitPlan(lists, { levels, lowerBound }));
}

/** The plan with the better of its own bounds and those of another plan for the same job. */
export function withBoundsOf(job: Job, plan: Plan, other: Plan): Plan {
  const better = (own: number, offered: number | undefined, reached: number): number =>
    offered !== undefined && own < offered && offered <= reached ? offered : own;
  return mapMaterials(job, plan, ({ levels, length, lowerBound, objective }, list) => {
    const known = plan.materials ? other.materials?.find(({ material }) => material === list.material) : other;
    return materialPlan(list, levels, {
      lowerBound: better(lowerBound, known?.lowerBound, length),
      objective: objective && {
        lowerBound: better(objective.lowerBound, known?.objective?.lowerBound, objective.value),
      },
    });
  });
}

/** What a plan minimises, and its bound: the length, or else the area or cost. */
export function aimOf({ length, lowerBound, objective }: Standing): { value: number; lowerBound: number } {
  return objective ?? { value: length, lowerBound };
}

/** The share of the plan's length, area or cost that a better plan could save at most. */
export function gapPercent(plan: Standing): number {
  const { value, lowerBound } = aimOf(plan);
  return value && (100 * (value - lowerBound)) / value;
}

/** For what the number of new rolls is proved to be the fewest. */
export function rollProof(share: RollShare): 'anyPlan' | 'theseLevels' | 'none' {
  if (share.newRolls === share.anyPlanBound) return 'anyPlan';
  return share.newRolls === share.newRollsBound ? 'theseLevels' : 'none';
}
