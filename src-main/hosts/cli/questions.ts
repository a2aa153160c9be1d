// A reader's questions end the command, each with the flag that takes its proposal.
import type { Problem } from '../../../src-shared/model/problem.ts';
import { hasProposal } from '../../../src-shared/parse/order-job.ts';
import { BadInput, placed } from './bad-input.ts';
import type { Flags } from './commands.ts';

interface Asking {
  questions: Problem[];
  choices: object;
}

export async function printNotes(notes: readonly Problem[], place: string): Promise<void> {
  if (notes.length) (await import('./explain.ts')).printProblems(placed(notes, place));
}

/**
 * Until the other questions are settled, what the cells seem to say means nothing. Returns those on single numbers,
 * which are reported with the bad cells. `prefix` begins the flags of a file that is not the order.
 */
export async function settleQuestions(
  { questions, choices }: Asking,
  flags: Flags,
  place: string,
  prefix = '',
): Promise<Problem[]> {
  const onNumbers = questions.filter(({ params }) => params?.choice === 'decimal');
  const taken = flags['as-proposed'] ? questions.filter(hasProposal) : [];
  const open = questions.filter((question) => !onNumbers.includes(question) && !taken.includes(question));
  if (open.length === 0) {
    await printNotes(
      taken.map((question) => ({ ...question, params: { ...question.params, choice: '' } })),
      place,
    );
    return onNumbers;
  }
  const onSheet = open.filter(({ params }) => params?.choice === 'sheet');
  const asked = (onSheet.length ? onSheet : open).map((question) => {
    const proposal = String(Reflect.get(choices, String(question.params?.choice)) ?? '');
    return { ...question, params: { ...question.params, proposal, prefix } };
  });
  // `--map` is for the first sheet, so only `--as-proposed` answers for a sheet with other headers.
  const needsSeveral =
    new Set(open.map(({ params, sheet }) => `${params?.choice} ${params?.choice === 'columns' && sheet}`)).size > 1;
  const isOneFlag = open.every(hasProposal) && (needsSeveral || open.some(({ sheet }) => sheet));
  throw new BadInput([...placed(asked, place), ...(isOneFlag ? [{ code: 'allProposed' } as const] : [])]);
}
