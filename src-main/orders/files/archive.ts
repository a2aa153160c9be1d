import * as zlib from 'node:zlib';
import yauzl from 'yauzl';
import { LIMITS, MEGABYTE } from '../../../src-shared/model/limits.ts';
import { refuse, type Refusal, type Result } from '../../../src-shared/model/problem.ts';

/** A workbook's parts, by their paths in its archive. */
export type Parts = Map<string, Buffer>;

export const MOST_UNPACKED_BYTES = LIMITS.unpackedMegabytes * MEGABYTE;

const MOST_ENTRIES = 10_000;
const STORED = 0;
const WORKBOOK_PART = /^(xl\/workbook\.(xml|bin)|content\.xml)$/i;
const PICTURE = /\.(png|jpe?g|gif|bmp|tiff?|[ew]mf|svg)$/i;

export function refuseLargeWorkbook(): Refusal {
  return refuse('workbookTooLarge', { limit: LIMITS.unpackedMegabytes });
}

/** Unpacks an XLSX or ODS file, since the spreadsheet library would unpack any size and checks nothing. */
export async function unpack(bytes: Uint8Array): Promise<Result<Parts>> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const zip = await yauzl.fromBufferPromise(file);
  if (zip.entryCount > MOST_ENTRIES) return refuseLargeWorkbook();
  const parts: Parts = new Map();
  let unpacked = 0;
  for await (const entry of zip.eachEntry()) {
    if (PICTURE.test(entry.fileName) || entry.fileName.endsWith('/')) continue;
    if ((unpacked += entry.uncompressedSize) > MOST_UNPACKED_BYTES) return refuseLargeWorkbook();
    if (entry.isEncrypted()) return refuse('passwordProtected');
    const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    const packed = file.subarray(fileDataStart, fileDataStart + entry.compressedSize);
    // This throws as soon as an entry is larger than it claims to be.
    const sizes = {
      maxOutputLength: entry.uncompressedSize + 1,
      chunkSize: entry.uncompressedSize + zlib.constants.Z_MIN_CHUNK,
    };
    const part = entry.compressionMethod === STORED ? packed : zlib.inflateRawSync(packed, sizes);
    // Node has had crc32 only since 20.15.
    if (zlib.crc32 && zlib.crc32(part) !== entry.crc32) return refuse('damagedWorkbook');
    parts.set(entry.fileName, part);
  }
  if (parts.get('META-INF/manifest.xml')?.includes('encryption-data')) return refuse('passwordProtected');
  return [...parts.keys()].some((path) => WORKBOOK_PART.test(path))
    ? { ok: true, value: parts }
    : refuse('notAnOrderFile');
}
