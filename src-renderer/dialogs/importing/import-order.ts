// One way in for the file dialog, a dropped file, a double-clicked file and pasted text.
import type { NamedFile } from '../../../src-shared/api/index.ts';
import type { Result } from '../../../src-shared/model/problem.ts';
import type { JobReading, OrderReading } from '../../../src-shared/parse/order-reading.ts';
import { problemsText } from '../../language/problems.ts';
import { t } from '../../language/translate.ts';
import { backEnd, orTell } from '../../stores/back-end.ts';
import { useNavigation } from '../../stores/navigation.ts';
import { useOrder } from '../../stores/order.ts';
import { nextDraft, openJobFile, putOnDesk } from '../../stores/switch-order.ts';
import { useDialogs } from '../../ui/dialogs.ts';
import { useNotices } from '../../ui/notices.ts';
import { draftLines } from './draft-lines.ts';
import ImportDialog from './ImportDialog.vue';
import type { Import, OrderSource } from './import.ts';

function read(source: OrderSource): Promise<Result<OrderReading>> {
  return backEnd.call('order.read', { source, choices: { unit: useOrder().draft.unit } });
}

async function openJob({ job, plan, notes = [] }: JobReading): Promise<void> {
  await openJobFile(job, plan);
  if (notes.length > 0) useNotices().warn(problemsText(notes));
}

async function takeLines({ reading, adding }: Import, source: OrderSource): Promise<void> {
  const order = useOrder();
  const lines = draftLines(reading);
  const name = 'name' in source ? source.name.replace(/\.\w+$/, '') : '';
  if (!adding) await putOnDesk(nextDraft());
  const { name: typedName, lines: earlier } = order.draft;
  if (order.isEmpty) order.change({ lines, unit: reading.choices.unit, name: typedName || name });
  else if (!order.setLines([...earlier, ...lines])) return;
  useNavigation().view = 'order';
  order.wantedPlace = { line: order.draft.lines.length - lines.length + 1, field: 'name' };
  useNotices().tell(t('importing.done', { count: lines.length }));
}

async function importOrder(source: OrderSource): Promise<void> {
  const result = await read(source);
  if (!result.ok) return useNotices().fail(result.problems, 'name' in source ? source.name : undefined);
  const reading = result.value;
  if (reading.kind === 'job') return openJob(reading);
  const isPlain = reading.questions.length + reading.problems.length + reading.notes.length === 0;
  const confirmed =
    isPlain && (useOrder().isEmpty || 'text' in source)
      ? { reading, adding: true }
      : ((await useDialogs().open(ImportDialog, { source, first: reading })) as Import | undefined);
  if (confirmed) await takeLines(confirmed, source);
}

export const readPastedText = (text: string): Promise<Result<OrderReading>> => read({ text });
export const importText = (text: string): Promise<void> => importOrder({ text });
export const importFile = (file: NamedFile): Promise<void> => importOrder(file);

export async function chooseOrderFile(): Promise<void> {
  const file = orTell(await backEnd.chooseFile('order'));
  if (file) await importFile(file);
}
