// The entry of the thread that reads one workbook.
import { parentPort, workerData } from 'node:worker_threads';
import { readSheets } from './sheets.ts';

// The library prints its own remarks on odd files, and standard output belongs to the plan.
console.log = console.error = (): void => undefined;

parentPort!.postMessage('loaded');
void readSheets(workerData).then((sheets) => parentPort!.postMessage(sheets));
