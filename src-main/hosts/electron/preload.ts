// Runs sandboxed, before the window's own scripts. The page gets the bridge, and never `ipcRenderer` or its events.
import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge, EventMessage } from '../../../src-shared/api/index.ts';
import { refuse, type Result } from '../../../src-shared/model/problem.ts';
import { createListeners } from '../listeners.ts';
import { CHANNELS } from './channels.ts';

async function ask(channel: string, ...message: unknown[]): Promise<Result<never>> {
  try {
    return await ipcRenderer.invoke(channel, ...message);
  } catch (error) {
    return refuse('invalidMessage', { detail: String(error) });
  }
}

const { on, emit } = createListeners();
ipcRenderer.on(CHANNELS.event, (_, message: EventMessage) => emit(message));

const rollcut: Bridge = {
  call: (name, ...input) => ask(CHANNELS.call, name, ...input),
  chooseFile: (purpose) => ask(CHANNELS.chooseFile, purpose),
  on(event, listener) {
    if (event === 'file.opened') void ask(CHANNELS.readyForFiles);
    return on(event, listener);
  },
};
contextBridge.exposeInMainWorld('rollcut', rollcut);
