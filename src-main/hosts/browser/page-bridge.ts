// Runs in the browser, before the window's own scripts: the counterpart of Electron's preload.
import type { Bridge } from '../../../src-shared/api/index.ts';
import { refuse, type Result } from '../../../src-shared/model/problem.ts';
import { createListeners } from '../listeners.ts';
import { httpCall } from './http-call.ts';
import { chooseFile, download, openToPrint } from './page-dialogs.ts';

const token = new URLSearchParams(location.search).get('token') ?? sessionStorage.getItem('token') ?? '';
sessionStorage.setItem('token', token);

const { on, emit } = createListeners();
const client = { origin: location.origin, token, emit, download, print: openToPrint };

const call = (name: string, input?: unknown): Promise<Result<unknown>> =>
  httpCall(client, name, input).catch(() => refuse('disconnected'));

const rollcut: Bridge = { call: call as Bridge['call'], on, chooseFile };
Object.assign(window, { rollcut });
