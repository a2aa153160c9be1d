import type { Problem } from '../../../src-shared/model/problem.ts';
import type { KnownLayout, TableReading } from '../../../src-shared/parse/order-reading.ts';

/** What confirming a reading says for the next file with its headers, if it says anything. */
export function layoutToRemember(
  { proposal, choices }: TableReading,
  asked: readonly Problem[],
  wasRecalled: boolean,
): KnownLayout | undefined {
  const answers = proposal.columns.flatMap((proposed, column) => {
    const chosen = choices.columns[column];
    return chosen !== proposed || proposal.doubted.includes(column) ? { column, proposed, chosen } : [];
  });
  const sections = wasRecalled || asked.some(({ code }) => code === 'maybeSections') ? choices.sections : undefined;
  return proposal.key && (answers.length > 0 || sections || wasRecalled)
    ? { key: proposal.key, answers, sections }
    : undefined;
}
