import * as z from 'zod';
import { fromExact, toExact } from '../../src-shared/model/exact.ts';
import type { Plan } from '../../src-shared/model/plan.ts';
import type { RollShare } from '../../src-shared/model/roll-share.ts';
import { refuse, type Result } from '../../src-shared/model/problem.ts';

export interface WrittenPlan extends Plan {
  unit?: string;
  rolls?: RollShare;
}

/** Past this, a size cannot be worked with, and no job within the limits comes near it. */
const figure = z.number().min(-1e15).max(1e15);

/** Another program's sum may be 0.30000000000000004. */
const size = figure.transform((written) => {
  const exact = fromExact(toExact(written));
  return Math.abs(written) < 1e6 && Math.abs(written - exact) <= 1e-13 * Math.abs(written) ? exact : written;
});

const count = z.int().nonnegative();

const rollShareSchema = z.object({
  rolls: z.array(
    z.object({
      part: count.optional(),
      repeat: count.positive(),
      runs: z.array(z.object({ level: count, repeat: count.positive() })).min(1),
      used: figure,
      left: figure.optional(),
    }),
  ),
  newRolls: count,
  newRollsBound: count,
  anyPlanBound: count,
  length: figure,
});

/** Only the shape: a count of 0 or a wrong length is for the checker to name. */
const writtenPlanSchema = z.object({
  status: z.enum(['optimal', 'feasible']),
  length: size,
  lowerBound: size,
  levels: z.array(
    z.object({
      length: size,
      repeat: figure,
      pieces: z.array(
        z.object({
          id: z.union([z.string(), figure.transform(String)]),
          count: figure,
          rotated: z.boolean().default(false),
        }),
      ),
    }),
  ),
  unit: z.string().optional(),
  rolls: rollShareSchema.optional(),
});

/** A plan as any program may have written it. */
export function readPlan(written: unknown): Result<WrittenPlan> {
  const { data, error } = writtenPlanSchema.safeParse(written);
  if (data) return { ok: true, value: data };
  const { path } = error.issues[0];
  const isNoPlan = path.length === 0 || error.issues.some((issue) => issue.path.join() === 'levels');
  if (isNoPlan) return refuse('notAPlan');
  return path[0] === 'status' ? refuse('planStatus') : refuse('planField', { path: z.core.toDotPath(path) });
}
