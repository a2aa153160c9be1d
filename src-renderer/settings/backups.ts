import type { CallInput } from '../../src-shared/api/index.ts';
import { ask, backEnd, orTell } from '../back-end.ts';
import { t } from '../language/translate.ts';
import { useAutosave } from '../order/autosave.ts';
import { useSearch } from '../plan/search-store.ts';
import { confirm } from '../shell/confirm.ts';
import { useNotices } from '../shell/notices.ts';
import { loadStoredData } from '../shell/stored-data.ts';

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
