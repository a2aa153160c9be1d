import type { Revision } from '../../src-shared/api/index.ts';
import { compacted, completed, DRAFT_FIELDS, oncePerLine, type Draft } from './draft.ts';

/** A stored format. A new field needs no new version, as it is read as empty; one that moves does. */
export interface Desk {
  version: 2;
  draft: Draft;
  savedJob: Revision | null;
  planId: number | null;
  /** The order is in the history, or in the file that it came from. */
  isSafe?: boolean;
}

function fromVersion1(draft: object): object {
  const { details, roll, machine } = draft as Record<string, Record<string, unknown>>;
  const price = { amount: roll.price, per: roll.pricePer, currency: roll.currency };
  return { ...draft, ...details, roll: { ...roll, price }, kerf: machine.kerf };
}

const storedLine = oncePerLine(compacted);

/** Small, as a browser finishes only a small request once its page has closed. */
export function storedDesk(desk: Desk): object {
  return { ...desk, draft: { ...desk.draft, lines: desk.draft.lines.map(storedLine) } };
}

export function readDesk(stored: unknown): Desk | undefined {
  const desk = stored as (Omit<Desk, 'version'> & { version?: number }) | null;
  if (desk?.version !== 1 && desk?.version !== 2) return undefined;
  const draft = completed<Draft>(DRAFT_FIELDS, desk.version === 1 ? fromVersion1(desk.draft) : desk.draft);
  return { ...desk, version: 2, draft };
}
