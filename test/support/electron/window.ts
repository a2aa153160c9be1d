import { EventEmitter } from 'node:events';
import { mayProceed, type StandInApp } from './app.ts';
import { Renderer } from './renderer.ts';

type Frame = Pick<Electron.WebFrameMain, 'url'> & { parent: Frame | null };
export type Sender = { sender: StandInContents; senderFrame: Frame | null };

interface Surroundings {
  app: StandInApp;
  invoke(channel: string, sender: Sender, message: unknown[]): Promise<unknown>;
}

type OpenHandler = Parameters<Electron.WebContents['setWindowOpenHandler']>[0];

class StandInContents
  extends EventEmitter
  implements Pick<Electron.WebContents, 'send' | 'getURL' | 'reload' | 'isDestroyed' | 'setWindowOpenHandler'>
{
  renderer?: Renderer;
  frame: Frame | null = null;
  openHandler: OpenHandler = () => ({ action: 'allow' });
  #destroyed = false;
  readonly #startRenderer: () => Renderer;

  constructor(preload: string, { invoke }: Surroundings) {
    super();
    this.#startRenderer = () =>
      new Renderer(preload, (channel, message) => invoke(channel, { sender: this, senderFrame: this.frame }, message));
  }

  load(url: string): void {
    this.frame = { url, parent: null };
    this.emit('did-navigate', {}, url);
    this.renderer = this.#startRenderer();
  }

  destroy(): void {
    this.#destroyed = true;
    this.frame = null;
    this.emit('destroyed');
  }

  send(channel: string, ...message: unknown[]): void {
    if (this.#destroyed) throw new TypeError('Object has been destroyed');
    this.renderer?.emit(channel, { sender: this }, ...structuredClone(message));
  }

  getURL = (): string => this.frame?.url ?? '';
  reload = (): void => this.load(this.getURL());
  isDestroyed = (): boolean => this.#destroyed;
  setWindowOpenHandler = (handler: OpenHandler): void => void (this.openHandler = handler);
}

type Sizing = 'maximize' | 'isMaximized' | 'isMinimized' | 'restore' | 'getNormalBounds';

export class StandInWindow
  extends EventEmitter
  implements Pick<Electron.BrowserWindow, Sizing | 'loadURL' | 'close' | 'focus' | 'isDestroyed' | 'setProgressBar'>
{
  readonly options: Electron.BrowserWindowConstructorOptions;
  readonly webContents: StandInContents;
  readonly progress: number[] = [];
  size: Electron.Size;
  mode: 'normal' | 'maximized' | 'minimized' = 'normal';
  focused = false;
  readonly #app: StandInApp;

  constructor(options: Electron.BrowserWindowConstructorOptions, surroundings: Surroundings) {
    super();
    this.#app = surroundings.app;
    this.#app.assertReady('BrowserWindow');
    this.options = options;
    this.size = { width: options.width ?? 800, height: options.height ?? 600 };
    this.webContents = new StandInContents(options.webPreferences?.preload ?? '', surroundings);
    this.#app.windows.push(this);
    this.#app.emit('web-contents-created', {}, this.webContents);
  }

  async loadURL(url: string): Promise<void> {
    this.webContents.load(url);
    this.#app.emit('page-loaded');
  }

  close(): void {
    if (!mayProceed(this, 'close')) return;
    this.webContents.destroy();
    this.emit('closed');
    this.#app.windowClosed(this);
  }

  setProgressBar(progress: number): void {
    if (this.isDestroyed()) throw new TypeError('Object has been destroyed');
    this.progress.push(progress);
  }

  isDestroyed = (): boolean => this.webContents.isDestroyed();
  getNormalBounds = (): Electron.Rectangle => ({ x: 0, y: 0, ...this.size });
  isMaximized = (): boolean => this.mode === 'maximized';
  isMinimized = (): boolean => this.mode === 'minimized';
  maximize = (): void => void (this.mode = 'maximized');
  restore = (): void => void (this.mode = 'normal');
  focus = (): void => void (this.focused = true);
}
