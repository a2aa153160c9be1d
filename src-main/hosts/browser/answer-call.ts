import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { FILE_MEGABYTES } from '../../../src-shared/api/file-limits.ts';
import type { NamedFile } from '../../../src-shared/api/index.ts';
import { refuse } from '../../../src-shared/model/problem.ts';
import { MEGABYTE } from '../../../src-shared/model/limits.ts';
import type { App } from '../../app/app.ts';
import { SECURITY_HEADERS } from '../page-files.ts';
import { decode, encode, type AnswerLine, type Base64 } from './wire.ts';

/** Base64 makes a file a third larger. */
const BODY_PER_FILE_BYTE = 1.4;

const base64: Base64 = {
  encode: (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64'),
  decode: (encoded) => Buffer.from(encoded, 'base64'),
};

/** JSON would spell a Buffer out, number by number, before `encode` saw it. */
function withPlainBytes({ name, bytes }: NamedFile): NamedFile {
  return { name, bytes: new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length) };
}

function start(response: ServerResponse, status: number): void {
  response.writeHead(status, { ...SECURITY_HEADERS, 'Content-Type': 'application/x-ndjson' });
}

export function refuseCall(response: ServerResponse, status: number, ...reason: Parameters<typeof refuse>): void {
  start(response, status);
  response.end(`${JSON.stringify(refuse(...reason))}\n`);
}

export async function answerCall(
  app: App,
  name: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const gone = new AbortController();
  response.on('close', () => gone.abort());

  const megabytes = FILE_MEGABYTES[name === 'backup.restore' ? 'backup' : 'order'];
  if (request.headers['transfer-encoding']) return refuseCall(response, 411, 'invalidMessage');
  if (Number(request.headers['content-length']) > megabytes * MEGABYTE * BODY_PER_FILE_BYTE) {
    return refuseCall(response, 413, 'messageTooLarge', { megabytes });
  }
  let input: unknown;
  try {
    const body = await text(request);
    input = body === '' ? undefined : decode(body, base64);
  } catch {
    return refuseCall(response, 400, 'invalidMessage', { detail: 'The body is not JSON' });
  }

  start(response, 200);
  const send = (line: AnswerLine): void => void response.write(`${encode(line, base64)}\n`);
  const result = await app.call(name, input, {
    gone: gone.signal,
    // Each progress event outdates the last, so a page that has fallen behind can do without some.
    emit: (message) => void (response.writableLength > MEGABYTE || send(message)),
    printFile: async (file) => send({ print: withPlainBytes(file) }),
    saveFile: async (file) => {
      send({ download: withPlainBytes(file) });
      return file.name;
    },
  });
  send(result);
  response.end();
}
