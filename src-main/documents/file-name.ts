import type { Job } from '../../src-shared/model/job.ts';

/** File systems allow 255 bytes; this leaves room for the ending, and for the folder in Windows' 260-character paths. */
const MAX_STEM_BYTES = 100;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])\s*(\.|$)/i;

/** A name for a file of this job that is one plain name on every system, such as `Order 1042.pdf` for `.pdf`. */
export function suggestFileName(job: Pick<Job, 'name' | 'reference'>, ending: string): string {
  const stem = safeStem(job.name) || safeStem(job.reference) || 'Rollcut';
  return (WINDOWS_DEVICE.test(stem) ? `_${stem}` : stem) + ending;
}

function safeStem(text = ''): string {
  const words = text
    .normalize('NFC')
    .replace(/[^\p{L}\p{N}\p{M}.,()+_#-]+|\.{2,}/gu, ' ')
    .replace(/ +/g, ' ')
    .replace(/^[^\p{L}\p{N}(]+/u, '');
  const { read } = new TextEncoder().encodeInto(words, new Uint8Array(MAX_STEM_BYTES));
  return words.slice(0, read).replace(/[. ]+$/, '');
}
