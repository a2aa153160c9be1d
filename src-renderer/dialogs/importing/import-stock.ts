// One way onto the rack for the file dialog, a dropped file and pasted text.
import type { StockChoices } from '../../../src-shared/parse/stock-reading.ts';
import { backEnd, orTell } from '../../stores/back-end.ts';
import { useSettings } from '../../stores/settings.ts';
import { useDialogs } from '../../ui/dialogs.ts';
import { useNotices } from '../../ui/notices.ts';
import type { OrderSource } from './import.ts';
import StockImportDialog from './StockImportDialog.vue';

/** A list that is pasted with no headers is offered in the order of the rack's own fields. */
const UNHEADED: StockChoices['columns'] = ['material', 'width', 'length'];

export async function importStock(source: OrderSource): Promise<void> {
  const { unit } = useSettings().values;
  // Millimetres are the reader's own guess, and it asks when they look wrong only if they were not chosen.
  let chosen: StockChoices = unit === 'mm' ? {} : { unit };
  let read = await backEnd.call('rack.read', { source, choices: chosen });
  if (!read.ok && read.problems[0].code === 'noStockFound' && 'text' in source) {
    const guess = { ...chosen, columns: UNHEADED };
    const guessed = await backEnd.call('rack.read', { source, choices: guess });
    if (guessed.ok) [read, chosen] = [guessed, guess];
  }
  if (read.ok) await useDialogs().open(StockImportDialog, { source, first: read.value, firstChoices: chosen });
  else useNotices().fail(read.problems, 'name' in source ? source.name : undefined);
}

export async function chooseStockFile(): Promise<void> {
  const file = orTell(await backEnd.chooseFile('order'));
  if (file) await importStock(file);
}
