import type { CallInput } from '../../../src-shared/api/index.ts';
import { t } from '../../language/translate.ts';
import { useAutosave } from '../../stores/autosave.ts';
import { ask, backEnd, orTell } from '../../stores/back-end.ts';
import { useSearch } from '../../stores/search.ts';
import { loadStoredData } from '../../stores/stored-data.ts';
import { confirm } from '../../ui/confirm.ts';
import { useNotices } from '../../ui/notices.ts';

export async function backUp(): Promise<void> {
  await useAutosave().save();
  const saved = await ask('backup.save');
  if (saved?.name) useNotices().tell(t('common.savedAs', { name: saved.name }));
}

export async function restoreBackup(source: CallInput<'backup.restore'>): Promise<boolean> {
  await useSearch().task.stop();
  await useAutosave().save();
  if ((await ask('backup.restore', source)) === undefined) return false;
  await loadStoredData();
  useNotices().tell(t('backups.restored'));
  return true;
}

export async function confirmAndRestore(source: CallInput<'backup.restore'>, name: string): Promise<boolean> {
  const agreed = await confirm(t('backups.confirm'), t('backups.confirmText', { name }), t('backups.restore'));
  return agreed && restoreBackup(source);
}

export async function restoreFromFile(): Promise<boolean> {
  const file = orTell(await backEnd.chooseFile('backup'));
  return file ? confirmAndRestore({ bytes: file.bytes }, file.name) : false;
}
