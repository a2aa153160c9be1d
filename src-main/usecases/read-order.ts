import type { OrderReading, ReadChoices } from '../../src-shared/parse/order-reading.ts';
import { parseJob } from '../../src-shared/parse/job.ts';
import type { Result } from '../../src-shared/model/problem.ts';
import { carriedPlan } from './check.ts';
import { openOrder, type OrderSource } from '../orders/open-order.ts';

/** Reads an order from a chosen or dropped file, or from pasted text. */
export async function readOrder(source: OrderSource, choices: ReadChoices = {}): Promise<Result<OrderReading>> {
  const opened = await openOrder(source, choices);
  if (!opened.ok) return opened;
  if (opened.value.kind === 'table') return { ok: true, value: opened.value };
  const job = parseJob(opened.value.job);
  return job.ok ? { ok: true, value: { kind: 'job', job: job.value, ...carriedPlan(job.value, opened.value) } } : job;
}
