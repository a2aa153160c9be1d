import { app, Menu, shell, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../../../src-shared/api/index.ts';
import { DESKTOP_WORDS, type DesktopWords } from '../../../src-shared/messages/desktop.ts';
import { logFile } from '../../app/log.ts';
import { languageOf, tellPage, type Desktop } from './desktop.ts';

const SEPARATOR: Item = { type: 'separator' };

function roles(words: DesktopWords, ...names: (Item['role'] & keyof DesktopWords)[]): Item[] {
  return names.map((role) => ({ role, label: words[role] }));
}

function clipboardItems(words: DesktopWords): Item[] {
  return roles(words, 'cut', 'copy', 'paste', 'selectAll');
}

/** A key that the page has handled does not reach the menu, so no shortcut acts twice. */
export function setMenu(desktop: Desktop): void {
  const words = DESKTOP_WORDS[languageOf(desktop)];
  const mac = process.platform === 'darwin';
  const item = (command: MenuCommand, accelerator?: string): Item => ({
    label: words[command],
    accelerator,
    click: () => tellPage(desktop, { event: 'menu.command', payload: { command } }),
  });
  const [about, settings, quit] = [item('about'), item('settings', 'CmdOrCtrl+,'), ...roles(words, 'quit')];
  const onMac = (...items: Item[]): Item[] => (mac ? items : []);
  const offMac = (...items: Item[]): Item[] => (mac ? [] : items);
  const groups = (...lists: Item[][]): Item[] =>
    lists.filter((list) => list.length > 0).flatMap((list, index) => (index === 0 ? list : [SEPARATOR, ...list]));

  const template: Item[] = [
    ...onMac({
      label: app.getName(),
      submenu: groups([about], [settings], roles(words, 'services'), roles(words, 'hide', 'hideOthers'), [quit]),
    }),
    {
      label: words.file,
      submenu: groups(
        [item('new', 'CmdOrCtrl+N'), item('open', 'CmdOrCtrl+O'), item('sample')],
        [item('savePdf', 'CmdOrCtrl+S'), item('export', 'CmdOrCtrl+E'), item('print', 'CmdOrCtrl+P')],
        [item('backup'), item('restore')],
        offMac(settings, quit),
      ),
    },
    {
      label: words.edit,
      submenu: groups(
        [item('undo', 'CmdOrCtrl+Z'), item('redo', mac ? 'Shift+Cmd+Z' : 'Ctrl+Y')],
        clipboardItems(words),
      ),
    },
    { label: words.plan, submenu: [item('solve', 'CmdOrCtrl+Enter'), item('stop', 'CmdOrCtrl+.')] },
    {
      label: words.view,
      submenu: groups(
        (['viewOrder', 'viewPlan', 'viewCutting', 'viewHistory'] as const).map((view, index) =>
          item(view, `CmdOrCtrl+${index + 1}`),
        ),
        roles(words, 'zoomIn', 'zoomOut', 'resetZoom'),
        roles(words, 'togglefullscreen'),
        app.isPackaged ? [] : [{ role: 'reload' }, { role: 'toggleDevTools' }],
      ),
    },
    ...onMac(...roles(words, 'windowMenu')),
    {
      role: 'help',
      label: words.help,
      submenu: [
        { label: words.showLog, click: () => shell.showItemInFolder(logFile(desktop.dataDir)) },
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
    Menu.buildFromTemplate(clipboardItems(DESKTOP_WORDS[languageOf(desktop)])).popup({ window: desktop.window });
  });
}
