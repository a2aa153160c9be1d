import { certainLevels } from '../certain-levels.ts';
import type { Incumbent } from '../incumbent.ts';
import type { Instance } from '../instance.ts';
import { Kernels } from '../kernels/kernels.ts';
import { isOverridden, type Overrides } from '../search/overrides.ts';
import type { Context } from '../search/plugin.ts';
import type { Channel, Work } from '../work.ts';
import { searchBeside } from './beside.ts';
import { AT_ONCE, IN_TURNS, OPENING } from './plugins.ts';

/** With fewer items, leaving some out saves less than it costs. */
const LEAST_ITEMS_TO_REDUCE = 50;

/** Searches until the best plan is proved or nothing is left to try. Its caller ends it sooner by not going on. */
export function solve(instance: Instance, incumbent: Incumbent, channel: Channel, overrides: Overrides = {}): Work {
  const reduces = instance.demands.length >= LEAST_ITEMS_TO_REDUCE && !isOverridden(overrides) && !overrides.observer;
  const fixed = reduces ? certainLevels(instance) : [];
  const search = (part: Instance, own: Incumbent): Work => runPlugins(part, own, channel, overrides);
  return fixed.length > 0 ? searchBeside(fixed, instance, incumbent, search) : search(instance, incumbent);
}

function* runPlugins(instance: Instance, incumbent: Incumbent, channel: Channel, overrides: Overrides): Work {
  for (const run of AT_ONCE) run(instance, incumbent);
  yield;
  const kernels = new Kernels();
  const tree = { work: 0, bound: 0, busy: false, exhausted: false };
  const context: Context = { instance, incumbent, channel, overrides, kernels, tree };
  for (const { applies, start } of OPENING) if (!incumbent.proved && applies(context)) yield* start(context).steps;
  if (incumbent.proved) return;
  let tasks = IN_TURNS.filter(({ applies }) => applies(context)).map(({ start }) => start(context));
  for (; !incumbent.proved && !tree.exhausted; yield) {
    const task = tasks.find(({ isDue }) => isDue?.() ?? true)!;
    const [work, length] = [kernels.work, incumbent.length];
    if (task.activity) overrides.observer?.doing(task.activity);
    if (task.steps.next().done) tasks = tasks.filter((other) => other !== task);
    task.charge?.(kernels.work - work, incumbent.length < length);
    for (const { attend } of tasks) attend?.();
  }
}
