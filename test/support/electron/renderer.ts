// A sandboxed renderer: it runs the real preload, and everything that leaves or enters it is a structured clone.
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';

type Invoke = (channel: string, message: unknown[]) => Promise<unknown>;

/** The context bridge proxies functions and promises, and clones the rest. */
function overBridge(value: unknown): unknown {
  if (typeof value === 'function') return (...values: unknown[]) => overBridge(value(...values.map(overBridge)));
  const isPromise = Object.prototype.toString.call(value) === '[object Promise]';
  return isPromise ? Promise.resolve(value).then(overBridge) : structuredClone(value);
}

export class Renderer extends EventEmitter {
  /** What the page finds on its `window`. */
  readonly exposed: Record<string, unknown> = {};

  constructor(preload: string, invoke: Invoke) {
    super();
    const ipcRenderer: Pick<Electron.IpcRenderer, 'invoke' | 'on'> = {
      async invoke(channel, ...message) {
        const answer = await invoke(channel, structuredClone(message)).catch((error: unknown) => {
          // A thrown error loses its fields.
          throw new Error(`Error invoking remote method '${channel}': ${error}`);
        });
        return structuredClone(answer);
      },
      on: (channel, listener) => this.on(channel, listener) as unknown as Electron.IpcRenderer,
    };
    const contextBridge: Pick<Electron.ContextBridge, 'exposeInMainWorld'> = {
      exposeInMainWorld: (key, api: object) => {
        this.exposed[key] = Object.fromEntries(Object.entries(api).map(([name, item]) => [name, overBridge(item)]));
      },
    };
    const require = (name: string): object => {
      if (name !== 'electron') throw new Error(`module not found: ${name}`);
      return { ipcRenderer, contextBridge };
    };
    runInNewContext(readFileSync(preload, 'utf8'), { require, queueMicrotask });
  }
}
