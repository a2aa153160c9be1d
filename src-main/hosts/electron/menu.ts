import { app, Menu, shell, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../../../src-shared/api/index.ts';
import type { TextKey, Translate } from '../../../src-shared/text/translate.ts';
import { logFile } from '../../app/context/log.ts';
import { translatorOf, tellPage, type Desktop } from './desktop.ts';

const SEPARATOR: Item = { type: 'separator' };

function roles(t: Translate, ...names: (Item['role'] & TextKey<'desktop'>)[]): Item[] {
  return names.map((role) => ({ role, label: t(`desktop.${role}`) }));
}

/** An item has one shortcut, and a role's own leaves out the keypad and the unshifted `=`. Hidden items bind those. */
const MORE_ZOOM_KEYS: Item[] = [
  { role: 'zoomIn', accelerator: 'CmdOrCtrl+=', visible: false },
  { role: 'zoomIn', accelerator: 'CmdOrCtrl+numadd', visible: false },
  { role: 'zoomOut', accelerator: 'CmdOrCtrl+numsub', visible: false },
  { role: 'resetZoom', accelerator: 'CmdOrCtrl+num0', visible: false },
];

function clipboardItems(t: Translate): Item[] {
  return roles(t, 'cut', 'copy', 'paste', 'selectAll');
}

/** A key that the page has handled does not reach the menu, so no shortcut acts twice. */
export function setMenu(desktop: Desktop): void {
  const t = translatorOf(desktop);
  const mac = process.platform === 'darwin';
  const item = (command: MenuCommand, accelerator?: string): Item => ({
    label: t(`desktop.${command}`),
    accelerator,
    click: () => tellPage(desktop, { event: 'menu.command', payload: { command } }),
  });
  const [about, settings, quit] = [item('about'), item('settings', 'CmdOrCtrl+,'), ...roles(t, 'quit')];
  const onMac = (...items: Item[]): Item[] => (mac ? items : []);
  const offMac = (...items: Item[]): Item[] => (mac ? [] : items);
  const groups = (...lists: Item[][]): Item[] =>
    lists.filter((list) => list.length > 0).flatMap((list, index) => (index === 0 ? list : [SEPARATOR, ...list]));

  const template: Item[] = [
    ...onMac({
      label: app.getName(),
      submenu: groups([about], [settings], roles(t, 'services'), roles(t, 'hide', 'hideOthers'), [quit]),
    }),
    {
      label: t('desktop.file'),
      submenu: groups(
        [item('new', 'CmdOrCtrl+N'), item('open', 'CmdOrCtrl+O'), item('sample')],
        [item('savePdf', 'CmdOrCtrl+S'), item('export', 'CmdOrCtrl+E'), item('print', 'CmdOrCtrl+P')],
        [item('backup'), item('restore')],
        offMac(settings, quit),
      ),
    },
    {
      label: t('desktop.edit'),
      submenu: groups([item('undo', 'CmdOrCtrl+Z'), item('redo', mac ? 'Shift+Cmd+Z' : 'Ctrl+Y')], clipboardItems(t)),
    },
    { label: t('desktop.plan'), submenu: [item('solve', 'CmdOrCtrl+Enter'), item('stop', 'CmdOrCtrl+.')] },
    {
      label: t('desktop.view'),
      submenu: groups(
        (['viewOrder', 'viewPlan', 'viewCutting', 'viewHistory', 'viewRack'] as const).map((view, index) =>
          item(view, `CmdOrCtrl+${index + 1}`),
        ),
        [...roles(t, 'zoomIn', 'zoomOut', 'resetZoom'), ...MORE_ZOOM_KEYS],
        roles(t, 'togglefullscreen'),
        app.isPackaged ? [] : [{ role: 'reload' }, { role: 'toggleDevTools' }],
      ),
    },
    ...onMac(...roles(t, 'windowMenu')),
    {
      role: 'help',
      label: t('desktop.help'),
      submenu: [
        { label: t('desktop.showLog'), click: () => shell.showItemInFolder(logFile(desktop.dataDir)) },
        ...offMac(about),
      ],
    },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}

/** Electron gives text fields no menu of their own. */
export function offerTextMenu(desktop: Desktop): void {
  desktop.window.webContents.on('context-menu', (_, { isEditable }) => {
    if (!isEditable) return;
    Menu.buildFromTemplate(clipboardItems(translatorOf(desktop))).popup({ window: desktop.window });
  });
}
