// The calling side of the wire format. It uses only what browsers and Node have in common.
import type { EventMessage, NamedFile } from '../../../src-shared/api/index.ts';
import { refuse, type Result } from '../../../src-shared/model/problem.ts';
import { decode, encode, type AnswerLine, type Base64 } from './wire.ts';

interface HttpClient {
  origin: string;
  token: string;
  emit(message: EventMessage): void;
  download(file: NamedFile): void;
  print(file: NamedFile): void;
}

/** Browsers finish a request after its page has closed, if all such requests total under 64 KB. */
const KEEP_ALIVE_BYTES = 60_000;
/** A multiple of 3, so that the parts join without padding. */
const BYTES_PER_PART = 3 * 8192;

const base64: Base64 = {
  encode(bytes) {
    let text = '';
    for (let start = 0; start < bytes.length; start += BYTES_PER_PART) {
      text += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + BYTES_PER_PART)));
    }
    return text;
  },
  decode(text) {
    const binary = atob(text);
    return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
  },
};

async function* linesOf(body: NonNullable<Response['body']>): AsyncGenerator<string> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let line = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const [sameLine, ...nextLines] = chunk.value.split('\n');
    line += sameLine;
    for (const next of nextLines) {
      yield line;
      line = next;
    }
  }
}

/** Rejects when the back end cannot be reached. */
export async function httpCall(client: HttpClient, name: string, input: unknown): Promise<Result<unknown>> {
  const body = new Blob(input === undefined ? [] : [encode(input, base64)]);
  const response = await fetch(`${client.origin}/api/${encodeURIComponent(name)}`, {
    method: 'POST',
    headers: { Authorization: `Bearer ${client.token}`, 'Content-Type': 'application/json' },
    body,
    keepalive: name === 'draft.save' && body.size < KEEP_ALIVE_BYTES,
  });
  let result: Result<unknown> = refuse('disconnected');
  for await (const text of response.body ? linesOf(response.body) : []) {
    const line = decode(text, base64) as AnswerLine;
    if ('ok' in line) result = line;
    else if ('download' in line) client.download(line.download);
    else if ('print' in line) client.print(line.print);
    else client.emit(line);
  }
  return result;
}
