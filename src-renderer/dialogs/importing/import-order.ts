// One way in for the file dialog, a dropped file, a double-clicked file and pasted text.
import type { NamedFile } from '../../../src-shared/api/index.ts';
import type { Result } from '../../../src-shared/model/problem.ts';
import { LIMITS } from '../../../src-shared/model/limits.ts';
import type { JobReading, OrderReading, TableReading } from '../../../src-shared/parse/order-reading.ts';
import { problemsText } from '../../language/problems.ts';
import { t } from '../../language/translate.ts';
import { backEnd, orTell } from '../../stores/back-end.ts';
import { useNavigation } from '../../stores/navigation.ts';
import { useOrder } from '../../stores/order.ts';
import { nextDraft, openJobFile, putOnDesk } from '../../stores/switch-order.ts';
import { useDialogs } from '../../ui/dialogs.ts';
import { useNotices } from '../../ui/notices.ts';
import { draftLines, withFileRolls } from './draft-lines.ts';
import ImportDialog from './ImportDialog.vue';
import type { Import, OrderSource } from './import.ts';

/** These notes say the same of every file with a layout, and were seen when it was confirmed. */
const OF_THE_LAYOUT = [
  'unusedColumns',
  'columnRead',
  'sectionMaterial',
  'materialCarried',
  'skippedHeader',
  'skippedTitle',
  'unitFromTitle',
];
let imports = 0;

function read(source: OrderSource): Promise<Result<OrderReading>> {
  return backEnd.call('order.read', { source, choices: { unit: useOrder().draft.unit }, recall: true });
}

async function openJob({ job, plan, notes = [] }: JobReading): Promise<void> {
  await openJobFile(job, plan);
  if (notes.length > 0) useNotices().warn(problemsText(notes));
}

async function takeLines({ reading, adding, takesRolls }: Import, source: OrderSource): Promise<boolean> {
  const order = useOrder();
  const lines = draftLines(reading);
  const name = 'name' in source ? source.name.replace(/\.\w+$/, '') : '';
  if (!adding) await putOnDesk(nextDraft());
  const { name: typedName, lines: earlier, unusedColumns: unusedBefore } = order.draft;
  const isFirst = order.isEmpty;
  if (!isFirst && earlier.length + lines.length > LIMITS.lines) return order.setLines([...earlier, ...lines]);
  const unusedColumns = [...new Set([...(isFirst ? [] : unusedBefore), ...reading.unusedColumns])].slice(
    0,
    LIMITS.columns,
  );
  const start = isFirst ? { unit: reading.fileUnit ?? reading.choices.unit, name: typedName || name } : {};
  // One step of undo takes back the lines and the rolls.
  const step = `import ${++imports}`;
  order.change({ ...start, lines: isFirst ? lines : [...earlier, ...lines], unusedColumns }, step);
  if (takesRolls && reading.rolls.length > 0) order.change(withFileRolls(order.draft, reading), step);
  useNavigation().view = 'order';
  order.wantedPlace = { line: order.draft.lines.length - lines.length + 1, field: 'name' };
  return true;
}

async function importInDialog(source: OrderSource, first: TableReading): Promise<void> {
  const confirmed = (await useDialogs().open(ImportDialog, { source, first })) as Import | undefined;
  if (confirmed && (await takeLines(confirmed, source)))
    useNotices().tell(t('importing.done', { count: confirmed.reading.lines.length }));
}

/** What was remembered can be changed only in the dialog, so the notice leads back to it. */
async function importAtOnce(source: OrderSource, reading: TableReading): Promise<void> {
  const order = useOrder();
  if (!(await takeLines({ reading, adding: true, takesRolls: false }, source))) return;
  const [done, imported] = [t('importing.done', { count: reading.lines.length }), order.draft];
  if (!reading.proposal.isRecalled) return useNotices().tell(done);
  const run = (): Promise<void> => {
    if (order.draft === imported) order.undo();
    return importInDialog(source, reading);
  };
  useNotices().tell(`${done} ${t('importing.recalled')}`, { label: t('importing.checkColumns'), run });
}

async function importOrder(source: OrderSource): Promise<void> {
  const result = await read(source);
  if (!result.ok) return useNotices().fail(result.problems, 'name' in source ? source.name : undefined);
  const reading = result.value;
  if (reading.kind === 'job') return openJob(reading);
  const { questions, problems, rolls, proposal } = reading;
  const news = reading.notes.filter(({ code }) => !proposal.isRecalled || !OF_THE_LAYOUT.includes(code));
  const isPlain = questions.length + problems.length + rolls.length + news.length === 0;
  await (isPlain && (useOrder().isEmpty || 'text' in source) ? importAtOnce : importInDialog)(source, reading);
}

export const readPastedText = (text: string): Promise<Result<OrderReading>> => read({ text });
export const importText = (text: string): Promise<void> => importOrder({ text });
export const importFile = (file: NamedFile): Promise<void> => importOrder(file);

export async function chooseOrderFile(): Promise<void> {
  const file = orTell(await backEnd.chooseFile('order'));
  if (file) await importFile(file);
}
