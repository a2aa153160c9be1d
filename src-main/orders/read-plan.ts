import { core } from 'zod/mini';
import { writtenPlanSchema, type WrittenPlan } from '../../src-shared/model/plan-schema.ts';
import { refuse, type Result } from '../../src-shared/model/problem.ts';

/** A plan as any program may have written it. */
export function readPlan(written: unknown): Result<WrittenPlan> {
  const { data, error } = writtenPlanSchema.safeParse(written);
  if (data) return { ok: true, value: data };
  const { path } = error.issues[0];
  const isNoPlan = path.length === 0 || error.issues.some((issue) => issue.path.join() === 'levels');
  if (isNoPlan) return refuse('notAPlan');
  return path[0] === 'status' ? refuse('planStatus') : refuse('planField', { path: core.toDotPath(path) });
}
