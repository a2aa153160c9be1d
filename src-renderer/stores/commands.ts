// What the native menu, the shortcuts and the buttons have in common.
import type { MenuCommand } from '../../src-shared/api/index.ts';
import { useDialogs } from '../ui/dialogs.ts';

/** The shell fills these in, as it alone knows every screen. */
export const commands = {} as Record<MenuCommand, () => unknown>;

export function runCommand(command: MenuCommand): void {
  if (command !== 'undo' && command !== 'redo') {
    if (useDialogs().stack.length > 0) return;
    // A cell that is being typed in counts as entered.
    document.activeElement?.dispatchEvent(new Event('change'));
  }
  void commands[command]();
}
