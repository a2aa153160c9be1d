// A file can make its reader run out of memory, which ends the whole process even from within a thread.
import { join } from 'node:path';
import { refuse } from '../../../src-shared/model/problem.ts';
import type { OrderSource } from '../../orders/open-order.ts';
import type { Host } from '../context/context.ts';
import { READERS, type Readers, type ReadRequest } from './readers.ts';

/** Reads in a process of its own. Pasted cells need none, and should not wait for one; pasted markup is a workbook. */
export function readApart<Reader extends keyof Readers>(
  { launch, buildDir, log }: Host,
  reader: Reader,
  source: OrderSource,
  choices: Parameters<Readers[Reader]>[1],
): ReturnType<Readers[Reader]> {
  type Answer = ReturnType<Readers[Reader]>;
  if ('text' in source && !source.text.includes('<')) return READERS[reader](source, choices as never) as Answer;

  const child = launch(join(buildDir, 'reader-process.js'));
  const sent = 'text' in source ? source : { name: source.name, base64: Buffer.from(source.bytes).toString('base64') };
  child.send({ reader, source: sent, choices } satisfies ReadRequest);
  return new Promise<unknown>((resolve) => {
    let answered = false;
    child.onMessage((result) => {
      answered = true;
      resolve(result);
      child.kill();
    });
    child.onExit((detail) => {
      if (answered) return;
      log('The reader’s process ended', detail);
      resolve(refuse('readerEnded'));
    });
  }) as Answer;
}
