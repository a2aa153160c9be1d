// Words problems for the terminal, each with the flag that settles it.
import { describeProblem } from '../../../src-shared/text/problems.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import { ROW_CHOICES, type RowChoice } from '../../../src-shared/parse/order-reading.ts';
import { Refusal } from '../../storage/refusal.ts';
import { BadInput, type PlacedProblem } from './bad-input.ts';
import { FLAG_OF_CHOICE } from './job-flags.ts';
import { warn } from './terminal.ts';

const BAD_INPUT = 2;
const OTHER_FAILURE = 1;
/** A piece that is more than this many times too large suggests a slip of unit. */
const FAR_LARGER = 2;

function remedy({ code, field, params = {} }: Problem): string | undefined {
  if (code === 'missing' && field === 'roll.width') return 'Give it with --roll-width.';
  const isFarTooLarge = Number(params.size) > FAR_LARGER * Number(params.limit) && params.hint !== 'turningWouldFit';
  if (isFarTooLarge && (code === 'tooWide' || code === 'longerThanRoll')) {
    const example = code === 'tooWide' ? '--roll-width 54in' : '--roll-length 50m';
    return `A size without a unit is read in ${params.bareUnit ?? params.unit}. For another, write it as in ${example}, or use --unit.`;
  }
  if (params.hint === 'turningWouldFit') return 'Say so on its line, or use --rotate for every line that does not say.';
  if (code === 'ambiguousNumber')
    return 'Say which with --decimal point (1,250 is 1250; 1.250 is 1.25) or --decimal comma (1,250 is 1.25; 1.250 is 1250).';
  if (code === 'maybeTurning' && params.choice)
    return `Say what each column holds, from the left, such as: --map ${params.proposal} (under “fixed” an entry forbids turning, under “rotate” a yes allows it, and under “turned” a yes demands it)`;
  if (code === 'allProposed') return 'Add --as-proposed to take them.';
  if (code === 'noRollForMaterial') return 'Give one with --roll-width or --stock.';
  if (String(params.choice) in ROW_CHOICES) {
    const choice = params.choice as RowChoice;
    const others = ROW_CHOICES[choice].filter((answer) => answer !== params.proposal).join(' or ');
    const orOneSheet = choice === 'sheets' ? ' To read one sheet, name it with --sheet.' : '';
    return `Confirm with --${FLAG_OF_CHOICE[choice]} ${params.proposal}, or answer ${others} there.${orOneSheet}`;
  }
  const remedies: Record<string, string> = {
    columns: `Say what each column holds, from the left, such as: --${params.prefix}map ${params.proposal}`,
    sheet: `Choose one with --${params.prefix}sheet, such as: --${params.prefix}sheet "${params.proposal}"${params.prefix ? '' : ', or read them all with --sheets together or --sheets materials'}`,
    headerLine: 'Move it under the header, or pass it over by naming the header’s line with --header-line.',
    encoding: 'Name the encoding with --encoding, such as utf-8, windows-1252 or windows-1250.',
    unit: 'Give the unit of sizes that name none with --unit.',
  };
  return remedies[params.choice];
}

/** Problems that share a remedy have it once, after the last of them. */
export function printProblems(problems: readonly PlacedProblem[]): void {
  const remedies = problems.map(remedy);
  const lastWith = new Map(remedies.map((text, index) => [text, index]));
  const lines = problems.map((problem, index) => {
    const advice = lastWith.get(remedies[index]) === index ? remedies[index] : undefined;
    return [problem.place && `${problem.place}:`, describeProblem(problem), advice].filter(Boolean).join(' ');
  });
  warn(lines);
}

/** Says what went wrong, and returns the exit status. */
export function explainFailure(error: unknown): number {
  if ((error instanceof BadInput || error instanceof Refusal) && error.problems.length) printProblems(error.problems);
  else warn(error instanceof Error ? error.message : String(error));
  return error instanceof BadInput ? BAD_INPUT : OTHER_FAILURE;
}
