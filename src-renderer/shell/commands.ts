import type { MenuCommand } from '../../src-shared/api/index.ts';
import { chooseOrderFile, importFile } from '../dialogs/importing/import-order.ts';
import { exportPlan, previewPlan, savePlanAs } from '../dialogs/print/deliver.ts';
import AboutDialog from '../dialogs/settings/AboutDialog.vue';
import { backUp, restoreFromFile } from '../dialogs/settings/backups.ts';
import SettingsDialog from '../dialogs/settings/SettingsDialog.vue';
import { backEnd } from '../stores/back-end.ts';
import { commands, runCommand } from '../stores/commands.ts';
import { useHistory } from '../stores/history.ts';
import { useNavigation, type View } from '../stores/navigation.ts';
import { useOrder } from '../stores/order.ts';
import { useSearch } from '../stores/search.ts';
import { openSample, startNewOrder } from '../stores/switch-order.ts';
import { useDialogs } from '../ui/dialogs.ts';

/** A text field has an undo of its own. The grid's cell editor has one only while it is typed in. */
function isTyping(): boolean {
  return document.activeElement?.matches('textarea, input:not([type=checkbox], [data-resting])') ?? false;
}

function undoOrRedo(step: 'undo' | 'redo'): void {
  const view = useDialogs().stack.length === 0 && useNavigation().view;
  if (isTyping()) document.execCommand(step);
  else if (view === 'order') useOrder()[step]();
  else if (view === 'history' && step === 'undo') void useHistory().undelete();
}

const show = (view: View) => (): void => void (useNavigation().view = view);

const COMMANDS: Record<MenuCommand, () => unknown> = {
  new: () => startNewOrder(),
  open: () => chooseOrderFile(),
  sample: () => openSample(),
  solve: () => useSearch().solve(),
  stop: () => useSearch().task.stop(),
  print: () => previewPlan('sheets'),
  savePdf: () => savePlanAs('sheets'),
  export: () => exportPlan(),
  undo: () => undoOrRedo('undo'),
  redo: () => undoOrRedo('redo'),
  viewOrder: show('order'),
  viewPlan: show('plan'),
  viewCutting: show('cutting'),
  viewHistory: show('history'),
  viewRack: show('rack'),
  settings: () => useDialogs().open(SettingsDialog),
  backup: () => backUp(),
  restore: () => restoreFromFile(),
  about: () => useDialogs().open(AboutDialog),
};

/** With Ctrl, or with Command on a Mac. */
const SHORTCUTS: Record<string, MenuCommand | undefined> = {
  enter: 'solve',
  '.': 'stop',
  n: 'new',
  o: 'open',
  p: 'print',
  s: 'savePdf',
  e: 'export',
  z: 'undo',
  y: 'redo',
  'shift+z': 'redo',
  1: 'viewOrder',
  2: 'viewPlan',
  3: 'viewCutting',
  4: 'viewHistory',
  5: 'viewRack',
  ',': 'settings',
};

function onKeydown(event: KeyboardEvent): void {
  if (event.altKey || !(event.ctrlKey || event.metaKey)) return;
  const command = SHORTCUTS[`${event.shiftKey ? 'shift+' : ''}${event.key.toLowerCase()}`];
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  runCommand(command);
}

export function listenForCommands(): void {
  Object.assign(commands, COMMANDS);
  backEnd.on('menu.command', ({ command }) => runCommand(command));
  backEnd.on('file.opened', (file) => {
    // An open dialog is about the order that is giving way.
    for (const dialog of useDialogs().stack) dialog.close();
    void importFile(file);
  });
  // Ahead of the control that has the focus, to which Ctrl+Enter would be Enter.
  window.addEventListener('keydown', onKeydown, { capture: true });
}
