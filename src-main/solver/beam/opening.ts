import { repairedBound } from '../ascent/repaired-bound.ts';
import { SoftDuals } from '../ascent/soft-duals.ts';
import { hasOneLength, levelsIn } from '../instance.ts';
import type { Context } from '../search/plugin.ts';
import type { Work } from '../work.ts';
import { Beam } from './beam.ts';
import { isCrowded } from './outlook.ts';

const FIRST = { softness: 0.002, steps: 100 };
const LAST = { softness: 0.0002, steps: 200 };
/** Soft duals leave every level a little slack, which the repair can take up if they are raised first. */
const RAISES = [0, 1, 3];
const REPAIR = { entries: 1e8, mostCells: 2 ** 16 };
/** The first beam's width times its number of levels. */
const FIRST_STATES = 1000;
const MOST_ITEMS_FOR_DIVE = 250;
const CROWDED_WHOLENESS = 0.8;

function* prove({ kernels, instance, incumbent }: Context, { duals, softness }: SoftDuals): Work {
  const cells = Math.min(REPAIR.mostCells, REPAIR.entries / instance.shapes.length);
  for (const raise of RAISES) {
    const raised = duals.map((dual) => dual * (1 + raise * softness));
    incumbent.raiseDualBound(repairedBound(kernels, instance, raised, cells));
    yield;
  }
}

/** A first good plan and bound, and duals to start the LP from, at a cost that grows only with the number of sizes. */
export function* openWithBeam(context: Context): Work {
  const { kernels, instance, incumbent } = context;
  const soft = new SoftDuals(kernels, instance, FIRST.softness);
  yield* soft.harden(FIRST.softness, FIRST.steps);
  yield* prove(context, soft);
  context.nearDuals = soft.duals.slice();
  const wholeness = isCrowded(instance, incumbent.packing) ? CROWDED_WHOLENESS : 0;
  const width = Math.ceil(FIRST_STATES / levelsIn(incumbent.packing));
  const steps = width > 1 ? 4 : Number(instance.shapes.length < 5000);
  const settings = { width, steps, variety: 0.001, wholeness, loss: 0.002, repricings: 20 };
  // In bin packing a dive does better, where there is an LP to dive in.
  const leavesToDive = hasOneLength(instance) && instance.demands.length <= MOST_ITEMS_FOR_DIVE;
  if (!incumbent.proved && !leavesToDive) incumbent.offer(yield* new Beam(kernels, instance, soft, settings).run());
  soft.dispose();
}

/** The bound from far harder duals, for a job whose LP is out of reach. */
export function* sharpenBound(context: Context): Work {
  const soft = new SoftDuals(context.kernels, context.instance, LAST.softness);
  soft.duals.set(context.nearDuals!);
  soft.softness = FIRST.softness;
  yield* soft.harden(LAST.softness, LAST.steps);
  yield* prove(context, soft);
  soft.dispose();
}
