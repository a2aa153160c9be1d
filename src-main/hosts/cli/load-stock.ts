import { mapSizes } from '../../../src-shared/model/map-sizes.ts';
import { STOCK_FIELDS, type Unit } from '../../../src-shared/model/job.ts';
import { STOCK_COLUMNS } from '../../../src-shared/parse/stock-reading.ts';
import { readStock } from '../../usecases/read-stock.ts';
import { BadInput, placed, valueOf } from './bad-input.ts';
import type { Flags } from './commands.ts';
import { choiceIn, listFlag } from './flag-values.ts';
import { readChoices } from './job-flags.ts';
import { printNotes, settleQuestions } from './questions.ts';
import { placeOf, readFile } from './read-file.ts';

/** The entries of `--stock`, each size with its unit, so that they fit a job in any. They follow `after` of the job's own. */
export async function loadStock(flags: Flags, jobUnit: Unit | undefined, after: number): Promise<object[]> {
  const [path, { unit = jobUnit, decimal, encoding, sections, emptyMaterial }] = [flags.stock!, readChoices(flags)];
  const columns = listFlag(flags, 'stock-map')?.map((word) => choiceIn(word || 'ignore', 'stock-map', STOCK_COLUMNS));
  const choices = { unit, decimal, encoding, sections, emptyMaterial, columns, sheet: flags['stock-sheet'] };
  const stock = valueOf(await readStock({ name: path, bytes: await readFile(path) }, choices), placeOf(path));
  const doubts = await settleQuestions(stock, flags, placeOf(path), 'stock-');
  if (doubts.length) throw new BadInput(placed(doubts, placeOf(path)));
  await printNotes(stock.notes, placeOf(path));
  const withUnit = (size: number): number => `${size.toFixed(6)} ${stock.unit}` as never;
  return stock.entries.map((entry, index) => ({
    ...mapSizes(STOCK_FIELDS, entry, withUnit),
    id: after > 0 && entry.id === String(index + 1) ? undefined : entry.id,
  }));
}
