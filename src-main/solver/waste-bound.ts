import { type Instance, isPlain } from './instance.ts';

/** One way that the longer levels may have gone: the width that they waste, and the length that they have cost so far. */
interface Course {
  waste: number;
  cost: number;
}

/** Past this many courses, the last stands for all the rest. */
const MOST_COURSES = 50;

/** Those that no other beats on both counts, by rising waste. */
function undominated(courses: Course[]): Course[] {
  const kept: Course[] = [];
  for (const course of courses.sort((a, b) => a.waste - b.waste || a.cost - b.cost)) {
    if (kept.length > 0 && course.cost >= kept[kept.length - 1].cost) continue;
    if (kept.length < MOST_COURSES) kept.push(course);
    else kept[MOST_COURSES - 1].cost = course.cost;
  }
  return kept;
}

/**
 * The area bound, with the waste that it forces, for two stages on one roll and pieces that cannot turn; else 0. What the
 * longer pieces leave of their levels is filled by shorter ones or is lost. A gap that no shorter pieces add up to costs
 * either another level, or waste that every shorter length has to bear too.
 */
export function wasteBound(instance: Instance): number {
  const { shapes, demands, capacity } = instance;
  if (!isPlain(instance) || shapes.length > demands.length) return 0;
  const narrowestBefore = [Infinity];
  const widestBefore = [0];
  for (const { width } of shapes) {
    narrowestBefore.push(Math.min(narrowestBefore.at(-1)!, width));
    widestBefore.push(Math.max(widestBefore.at(-1)!, width));
  }
  let courses: Course[] = [{ waste: 0, cost: 0 }];
  let total = 0;
  for (let shape = shapes.length - 1; shape >= 0; shape--) {
    const { item, width, length } = shapes[shape];
    const rise = length - (shapes[shape - 1]?.length ?? 0);
    total += width * demands[item];
    if (rise === 0) continue;
    const next = courses.flatMap(({ waste, cost }) => {
      const gap = (capacity - ((total + waste) % capacity)) % capacity;
      const levels = (total + waste + gap) / capacity;
      const lost = gap - Math.min(gap, Math.floor(gap / narrowestBefore[shape]) * widestBefore[shape]);
      const tight = { waste: waste + lost, cost: cost + levels * rise };
      return lost > 0 ? [tight, { waste, cost: tight.cost + rise }] : [tight];
    });
    courses = undominated(next);
  }
  return Number.isSafeInteger(2 * total + 2 * capacity * shapes.length) ? courses.at(-1)!.cost : 0;
}
