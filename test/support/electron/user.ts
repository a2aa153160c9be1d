// The dialogs that a person sees, with the answers that a test gives for them.
type Parent = Electron.BaseWindow;

export class StandInUser {
  /** A path, or undefined to cancel. */
  savesAs: (suggested: string) => string | undefined = (suggested) => suggested;
  opens?: string;
  presses?: string;
  readonly dialogs: (Electron.OpenDialogOptions | Electron.SaveDialogOptions | Electron.MessageBoxOptions)[] = [];
  readonly savedPaths: string[] = [];
  readonly revealed: string[] = [];

  readonly dialog = {
    showOpenDialog: async (_: Parent, options: Electron.OpenDialogOptions): Promise<Electron.OpenDialogReturnValue> => {
      this.dialogs.push(options);
      return { canceled: !this.opens, filePaths: this.opens ? [this.opens] : [] };
    },
    showSaveDialog: async (_: Parent, options: Electron.SaveDialogOptions): Promise<Electron.SaveDialogReturnValue> => {
      this.dialogs.push(options);
      const filePath = this.savesAs(options.defaultPath ?? '') ?? '';
      if (filePath) this.savedPaths.push(filePath);
      return { canceled: !filePath, filePath };
    },
    showMessageBox: async (_: Parent, options: Electron.MessageBoxOptions): Promise<Electron.MessageBoxReturnValue> => {
      this.dialogs.push(options);
      const response = this.presses ? options.buttons?.indexOf(this.presses) : options.cancelId;
      return { response: response ?? 0, checkboxChecked: false };
    },
    showErrorBox: (title: string, message: string): void => void this.dialogs.push({ title, message }),
  };

  showItemInFolder = (path: string): void => void this.revealed.push(path);
}
