// A stand-in for the `electron` module. It has only what Rollcut uses, and refuses what Electron refuses.
import { StandInApp, type Launch } from './app.ts';
import { StandInMenus } from './menus.ts';
import { StandInSession } from './session.ts';
import { StandInUser } from './user.ts';
import { StandInUtilityProcess } from './utility-process.ts';
import { StandInViewer } from './viewer.ts';
import { StandInWindow, type Sender } from './window.ts';

type Handler = Parameters<Electron.IpcMain['handle']>[1];

export function createStandIn(launch: Launch) {
  const app = new StandInApp(launch);
  const session = new StandInSession(app);
  const user = new StandInUser();
  const handlers = new Map<string, Handler>();
  const processes: StandInUtilityProcess[] = [];
  /** A test may hold a new process back. */
  const system = { maySpawn: Promise.resolve() };
  const menus = new StandInMenus();
  const viewer = new StandInViewer(launch.home);

  async function invoke(channel: string, sender: Sender, message: unknown[]): Promise<unknown> {
    const handler = handlers.get(channel);
    if (!handler) throw new Error(`No handler registered for '${channel}'`);
    return handler(sender as unknown as Electron.IpcMainInvokeEvent, ...message);
  }

  const module = {
    app,
    BrowserWindow: class extends StandInWindow {
      static getAllWindows = (): StandInWindow[] => app.windows;
      constructor(options: Electron.BrowserWindowConstructorOptions) {
        super(options, { app, invoke });
      }
    },
    dialog: user.dialog,
    ipcMain: {
      handle(channel, handler) {
        if (handlers.has(channel)) throw new Error(`Attempted to register a second handler for '${channel}'`);
        handlers.set(channel, handler);
      },
    } satisfies Pick<Electron.IpcMain, 'handle'>,
    Menu: menus.Menu,
    nativeTheme: { themeSource: 'system', shouldUseDarkColors: false } satisfies Partial<Electron.NativeTheme>,
    powerMonitor: app.powerMonitor,
    protocol: session.protocol,
    screen: {
      getPrimaryDisplay(): Pick<Electron.Display, 'workAreaSize'> {
        app.assertReady('screen');
        return { workAreaSize: launch.workArea };
      },
    },
    session: {
      get defaultSession() {
        app.assertReady('session');
        return session;
      },
    },
    shell: { openPath: viewer.openPath, showItemInFolder: user.showItemInFolder } satisfies Partial<Electron.Shell>,
    utilityProcess: {
      fork(...start: Parameters<typeof Electron.UtilityProcess.fork>) {
        app.assertReady('utilityProcess');
        processes.push(new StandInUtilityProcess(system.maySpawn, ...start));
        return processes.at(-1);
      },
    },
  } satisfies Partial<Record<keyof typeof Electron.CrossProcessExports, unknown>>;

  return { module, app, session, user, viewer, processes, system, menus, invoke };
}
