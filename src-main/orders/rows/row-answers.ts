import type { RowChoice, RowChoices } from '../../../src-shared/parse/order-reading.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';

/** Collects what the reading of the rows has to ask and to tell, and the answers that it went by. */
export class RowAnswers {
  readonly questions: Problem[] = [];
  readonly notes: Problem[] = [];
  /** Only the choices that made a difference. */
  readonly taken: RowChoices = {};
  private readonly chosen: RowChoices;

  constructor(chosen: RowChoices) {
    this.chosen = chosen;
  }

  /** The user's answer, or else the proposal. Without a `doubt`, that needs no confirming. */
  answer<Choice extends RowChoice>(
    choice: Choice,
    proposal: NonNullable<RowChoices[Choice]>,
    doubt?: Problem,
  ): NonNullable<RowChoices[Choice]> {
    if (doubt && !this.chosen[choice]) this.questions.push({ ...doubt, params: { ...doubt.params, choice } });
    return (this.taken[choice] = this.chosen[choice] ?? proposal);
  }
}

const MOST_LISTED = 12;

/** Line numbers for a message: `4–6, 9`. */
export function lineList(rows: readonly { line: number }[]): string {
  const runs: number[][] = [];
  for (const { line } of rows) {
    if (runs.at(-1)?.at(-1) === line - 1) runs.at(-1)![1] = line;
    else runs.push([line]);
  }
  return [...runs.slice(0, MOST_LISTED).map((run) => run.join('–')), ...(runs.length > MOST_LISTED ? ['…'] : [])].join(
    ', ',
  );
}
