// The library's way from an order or a stock table to what `solve` takes.
import type { Job, StockEntry, Unit } from '../../../src-shared/model/job.ts';
import type { Problem, Result } from '../../../src-shared/model/problem.ts';
import { isRecord } from '../../../src-shared/parse/fields.ts';
import { parseJob } from '../../../src-shared/parse/job.ts';
import { unknownFields } from '../../../src-shared/parse/mistaken-fields.ts';
import { hasProposal, parseOrder } from '../../../src-shared/parse/order-job.ts';
import type { ReadChoices } from '../../../src-shared/parse/order-reading.ts';
import type { StockChoices } from '../../../src-shared/parse/stock-reading.ts';
import { openOrder, type OrderSource } from '../../orders/open-order.ts';

/** An answer, or the reader's questions with the choices that it proposes. */
export type Read<Value> = Result<Value & { notes: Problem[] }> | { ok: false; problems: Problem[]; proposal: object };

const sourceOf = (content: string | Uint8Array): OrderSource =>
  typeof content === 'string' ? { text: content } : { name: '', bytes: content };

function unsettled(
  { questions, choices }: { questions: Problem[]; choices: object },
  asProposed = false,
): Read<never> | undefined {
  const problems = questions.filter((question) => !asProposed || !hasProposal(question));
  // Only what may be taken unseen is proposed, so that passing it back cannot settle a number by chance.
  const open = problems.filter((question) => !hasProposal(question)).map(({ params }) => params?.choice);
  const proposal = Object.fromEntries(
    Object.entries(choices).filter(([choice, value]) => value !== undefined && !open.includes(choice)),
  );
  return problems.length ? { ok: false, problems, proposal } : undefined;
}

export async function readJob(
  content: string | Uint8Array,
  given: object,
  choices: ReadChoices,
  asProposed?: boolean,
): Promise<Read<{ job: Job }>> {
  const read = await openOrder(sourceOf(content), choices);
  if (!read.ok) return read;
  if (read.value.kind === 'json') {
    const { job: written } = read.value;
    const job = parseJob(isRecord(written) ? { ...written, ...given } : written);
    return job.ok ? { ok: true, value: { job: job.value, notes: unknownFields(written) } } : job;
  }
  const asked = unsettled(read.value, asProposed);
  if (asked) return asked;
  const job = parseOrder(read.value, { ...given }, choices);
  return job.ok
    ? { ok: true, value: { job: job.value, notes: [...read.value.questions, ...read.value.notes, ...job.notes] } }
    : job;
}

export async function readEntries(
  content: string | Uint8Array,
  choices: StockChoices,
  asProposed?: boolean,
): Promise<Read<{ stock: StockEntry[]; unit: Unit }>> {
  const read = await (await import('../../usecases/read-stock.ts')).readStock(sourceOf(content), choices);
  if (!read.ok) return read;
  const { entries, unit, questions, notes } = read.value;
  return (
    unsettled(read.value, asProposed) ?? { ok: true, value: { stock: entries, unit, notes: [...questions, ...notes] } }
  );
}
