// Cloth that is cut the wrong way round is ruined, so what a customer said of direction is never overridden unasked.
import { directionOf, goesAgainstCustomer, withDirection, type Direction } from '../../../draft/direction.ts';
import { isBlankLine, type DraftLine } from '../../../draft/draft.ts';
import { t } from '../../../language/translate.ts';
import { useOrder } from '../../../stores/order.ts';
import ChoiceDialog from '../../../ui/ChoiceDialog.vue';
import { useDialogs } from '../../../ui/dialogs.ts';

const MOST_NAMED = 4;

/** True to change these rows too, false to leave them, and undefined to change nothing at all. */
async function askAbout(rows: number[], lines: DraftLine[], why: 'customer' | 'marked'): Promise<boolean | undefined> {
  const named = rows.slice(0, MOST_NAMED).map((row) => lines[row].name || `${t('grid.line')} ${row + 1}`);
  const params = { count: rows.length, names: named.join(', ') + (rows.length > MOST_NAMED ? '…' : '') };
  const answer = await useDialogs().open(ChoiceDialog, {
    title: t(`direction.${why}Title`),
    text: t(`direction.${why}Text`, params),
    choices: [
      { answer: 'change', label: t('direction.change', params) },
      { answer: 'keep', label: t('direction.keep', params) },
    ],
  });
  return answer === undefined ? undefined : answer === 'change';
}

const rowsWhere = (lines: DraftLine[], holds: (line: DraftLine) => boolean): number[] =>
  lines.flatMap((line, row) => (holds(line) ? row : []));

/** Takes the edited lines at once, unless they go against the customer's word. */
export function setLinesOrAsk(lines: DraftLine[]): void {
  const order = useOrder();
  const rows = rowsWhere(lines, goesAgainstCustomer);
  if (rows.length === 0) return void order.setLines(lines);
  void askAbout(rows, lines, 'customer').then((overrides) => {
    if (overrides === undefined) return;
    const settled = (line: DraftLine): DraftLine =>
      overrides ? { ...line, customerSays: '' } : withDirection(line, line.customerSays as Direction);
    order.setLines(lines.map((line) => (goesAgainstCustomer(line) ? settled(line) : line)));
  });
}

export function directLines(direction: Direction, isChosen: (row: number) => boolean): void {
  const { lines } = useOrder().draft;
  setLinesOrAsk(
    lines.map((line, row) => (isChosen(row) && !isBlankLine(line) ? withDirection(line, direction) : line)),
  );
}

/**
 * A saved job does not say who forbade turning. Where some of its lines may turn and others not, someone chose that,
 * and it is asked about too.
 */
export async function directAllLines(direction: Direction): Promise<void> {
  const { lines } = useOrder().draft;
  const isMixed = lines.some((line) => directionOf(line) === 'mayTurn') && lines.every((line) => !line.customerSays);
  const held = rowsWhere(lines, (line) => !isBlankLine(line) && ![direction, 'mayTurn'].includes(directionOf(line)));
  const changesAll = !isMixed || held.length === 0 || (await askAbout(held, lines, 'marked'));
  const left = new Set(changesAll ? [] : held);
  if (changesAll !== undefined) directLines(direction, (row) => !left.has(row));
}
