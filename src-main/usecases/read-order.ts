import type { KnownLayout, OrderReading, ReadChoices } from '../../src-shared/parse/order-reading.ts';
import { parseJob } from '../../src-shared/parse/job.ts';
import { unknownFields } from '../../src-shared/parse/mistaken-fields.ts';
import type { Result } from '../../src-shared/model/problem.ts';
import { carriedPlan } from './check.ts';
import { openOrder, type OrderSource } from '../orders/open-order.ts';

/** Reads an order from a chosen or dropped file, or from pasted text. `layouts` are those that the user has confirmed before. */
export async function readOrder(
  source: OrderSource,
  { layouts, ...choices }: ReadChoices & { layouts?: KnownLayout[] } = {},
): Promise<Result<OrderReading>> {
  const opened = await openOrder(source, choices, layouts);
  if (!opened.ok) return opened;
  if (opened.value.kind === 'table') return { ok: true, value: opened.value };
  const job = parseJob(opened.value.job);
  if (!job.ok) return job;
  const { plan, notes = [] } = carriedPlan(job.value, opened.value);
  return {
    ok: true,
    value: { kind: 'job', job: job.value, plan, notes: [...notes, ...unknownFields(opened.value.job)] },
  };
}
