// The checker takes the cutting rules from their definition and shares no logic with the solver, on purpose.
import type { Job } from '../model/job.ts';
import type { Plan, Standing } from '../model/plan.ts';
import { checkLevel, isCount } from './check-level.ts';
import { asSize, materialRules, millionths, nameKey, type MaterialRules, type Supply } from './rules.ts';

/** The length that a plan takes from each roll of one material, with its lead trim. */
type Taken = Map<Supply, bigint>;
type Measure = 'area' | 'cost' | undefined;

function measureOf(materials: readonly MaterialRules[]): Measure {
  if (materials.every(({ supplies }) => supplies.length === 1)) return undefined;
  return materials.some(({ supplies }) => supplies.some(({ offcut, price }) => !offcut && !price)) ? 'area' : 'cost';
}

function valueOf({ unit }: Job, measure: Measure, supply: Supply, length: bigint): number {
  if (supply.offcut) return 0;
  const inMetres = { mm: 0.001, cm: 0.01, m: 1, in: 0.0254 }[unit];
  const m = asSize(length) * inMetres;
  const m2 = m * supply.width * inMetres;
  if (measure === 'area') return m2;
  return supply.price!.amount * { m, yd: m / 0.9144, m2, kg: (m2 * (supply.grammage ?? 0)) / 1000 }[supply.price!.per];
}

/** What is wrong with the figures that a plan gives for itself, or for one of its materials. */
function* standingFaults(job: Job, measure: Measure, stated: Standing, parts: readonly Taken[]): Generator<string> {
  const taken = parts.flatMap((part) => [...part]);
  const length = asSize(taken.reduce((total, [, each]) => total + each, 0n));
  if (stated.length !== length) yield `The length is ${stated.length}, but the levels add up to ${length}.`;
  if (!(Number.isFinite(stated.lowerBound) && stated.lowerBound <= stated.length))
    yield 'The lower bound is missing or above the length.';
  const { objective } = stated;
  if (objective?.measure !== measure) yield `The plan must minimise its ${measure ?? 'length'}.`;
  else if (objective) {
    const value = taken.reduce((total, [supply, each]) => total + valueOf(job, measure, supply, each), 0);
    if (!(Math.abs(objective.value - value) <= 1e-10 * value))
      yield `The ${measure} is ${objective.value}, but the levels add up to ${value}.`;
    if (!(objective.lowerBound <= objective.value)) yield `The lower bound is missing or above the ${measure}.`;
  }
  const isMet = objective ? objective.lowerBound === objective.value : stated.lowerBound === stated.length;
  const status = isMet ? 'optimal' : 'feasible';
  if (stated.status !== status) yield `The status is ${stated.status}, but the lower bound makes it ${status}.`;
}

function* quantityFaults({ lines }: MaterialRules): Generator<string> {
  for (const [id, { piece, cut }] of lines) {
    if (cut >= piece.quantity && cut <= piece.quantity + piece.extra) continue;
    yield `Piece ${id}: ${cut} cut, ${piece.quantity} ordered${piece.extra ? ` with up to ${piece.extra} extra` : ''}.`;
  }
}

/** What is wrong with the plan, as sentences; none for a sound plan. It cannot tell whether a bound is true. */
export function checkPlan(job: Job, plan: Plan): string[] {
  const faults: string[] = [];
  const rulesByName = materialRules(job);
  const materials = [...rulesByName.values()];
  const taken = new Map(materials.map((rules): [MaterialRules, Taken] => [rules, new Map()]));
  const rulesFor = (name?: string): MaterialRules | undefined =>
    materials.length === 1 ? materials[0] : rulesByName.get(nameKey(name));

  plan.levels.forEach((level, index) => {
    const report = (fault: string): void => void faults.push(`Level ${index + 1}: ${fault}.`);
    if (!isCount(level.repeat)) return report('its repeat is not a whole number above 0');
    if (level.pieces.length === 0) return report('it has no pieces');
    const rules = rulesFor(level.material);
    if (!rules) return report('it names no material of the job');
    const supply = rules.supplies.find(({ id }) => id === level.stock);
    if (!supply) return report('it names no roll of its material');
    const length = BigInt(level.repeat) * (checkLevel(job, rules, supply, level, report) + millionths(job.kerf));
    const lengths = taken.get(rules)!;
    lengths.set(supply, (lengths.get(supply) ?? millionths(supply.leadTrim)) + length);
  });

  for (const [rules, lengths] of taken) {
    faults.push(...quantityFaults(rules));
    for (const [{ id, length: there }, length] of lengths)
      if (there !== undefined && length > millionths(there))
        faults.push(`Stock ${id}: ${asSize(length)} is taken, and there is ${there}.`);
  }
  const measure = measureOf(materials);
  faults.push(...standingFaults(job, measure, plan, [...taken.values()]));
  for (const part of plan.materials ?? []) {
    const lengths = taken.get(rulesFor(part.material)!);
    const found = lengths ? standingFaults(job, measure, part, [lengths]) : ['It is no material of the job.'];
    for (const fault of found) faults.push(`“${part.material}”: ${fault}`);
  }
  return faults;
}
