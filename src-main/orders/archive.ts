import * as zlib from 'node:zlib';
import yauzl from 'yauzl';
import { LIMITS, MEGABYTE } from '../../src-shared/limits.ts';
import type { Problem } from '../../src-shared/problem.ts';

const MOST_ENTRIES = 10_000;
const WORKBOOK_PART = /^(xl\/workbook\.(xml|bin)|content\.xml)$/i;

/**
 * Unpacks a workbook's archive without keeping it, since the spreadsheet library would unpack anything whole and
 * checks nothing. yauzl throws as soon as an entry is larger than it claims to be.
 */
export async function archiveFault(bytes: Uint8Array): Promise<Problem | undefined> {
  const zip = await yauzl.fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  const tooLarge = { code: 'workbookTooLarge', params: { limit: LIMITS.unpackedMegabytes } };
  if (zip.entryCount > MOST_ENTRIES) return tooLarge;
  let [unpacked, isWorkbook] = [0, false];
  for await (const entry of zip.eachEntry()) {
    unpacked += entry.uncompressedSize;
    if (unpacked > LIMITS.unpackedMegabytes * MEGABYTE) return tooLarge;
    if (entry.isEncrypted()) return { code: 'passwordProtected' };
    isWorkbook ||= WORKBOOK_PART.test(entry.fileName);
    let checksum = 0;
    // Node has had crc32 only since 20.15.
    for await (const chunk of await zip.openReadStreamPromise(entry))
      checksum = zlib.crc32?.(chunk, checksum) ?? entry.crc32;
    if (checksum !== entry.crc32) return { code: 'damagedWorkbook' };
  }
  return isWorkbook ? undefined : { code: 'notAnOrderFile' };
}
