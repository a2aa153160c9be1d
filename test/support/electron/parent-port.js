// Loaded before the solver's entry, to make a forked Node process look like Electron's utility process.
import { EventEmitter } from 'node:events';

const send = process.send.bind(process);
const port = Object.assign(new EventEmitter(), { postMessage: (message) => void send(message, () => undefined) });

// Messages wait until somebody listens.
port.once('newListener', () => process.on('message', (data) => port.emit('message', { data, ports: [] })));
process.on('disconnect', () => process.exit(0));
process.on('unhandledRejection', (reason) => process.emitWarning(String(reason)));
Object.assign(process, { parentPort: port, send: undefined });
