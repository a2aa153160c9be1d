type Item = Electron.MenuItemConstructorOptions;

/** What a role binds by itself. `Plus` is the shifted key, and none of these is on the keypad. */
const ROLE_KEYS: Partial<Record<NonNullable<Item['role']>, string>> = {
  zoomIn: 'CmdOrCtrl+Plus',
  zoomOut: 'CmdOrCtrl+-',
  resetZoom: 'CmdOrCtrl+0',
};

export class StandInMenus {
  bar: Item[] = [];
  popup?: Item[];

  readonly Menu = {
    buildFromTemplate: (template: Item[]) => ({ template, popup: () => (this.popup = template) }),
    setApplicationMenu: ({ template }: { template: Item[] }) => (this.bar = template),
  };

  get items(): Item[] {
    return this.bar.flatMap(({ submenu = [] }) => submenu as Item[]);
  }

  /** An item has one shortcut, which acts even when the item is hidden. */
  boundTo(keys: string): Item[] {
    return this.items.filter(({ accelerator, role }) => (accelerator ?? (role && ROLE_KEYS[role])) === keys);
  }
}
