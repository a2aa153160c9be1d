// The process that reads one file: an Electron utility process, or a forked Node process.
import { READERS, type ReadRequest } from './readers.ts';

interface ParentPort {
  postMessage(message: unknown): void;
  on(event: 'message', listener: (event: { data: ReadRequest }) => void): void;
}

function read({ reader, source, choices }: ReadRequest, answer: (result: unknown) => void): void {
  const content = 'text' in source ? source : { name: source.name, bytes: Buffer.from(source.base64, 'base64') };
  READERS[reader](content, choices as never).then(answer, (error: unknown) => {
    console.error(error);
    process.exit(1);
  });
}

const { parentPort } = process as { parentPort?: ParentPort };

if (parentPort) {
  parentPort.on('message', ({ data }) => read(data, (result) => parentPort.postMessage(result)));
} else {
  process.on('message', (request: ReadRequest) => read(request, (result) => process.send?.(result)));
  process.on('disconnect', () => process.exit(0));
}
