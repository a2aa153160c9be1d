// What a browser has in place of native dialogs.
import { FILE_EXTENSIONS, type FilePurpose } from '../../../src-shared/api/bridge.ts';
import { refuseIfTooLarge } from '../../../src-shared/api/file-limits.ts';
import type { NamedFile } from '../../../src-shared/api/index.ts';
import { refuse, type Result } from '../../../src-shared/model/problem.ts';

const DOWNLOAD_STARTS_WITHIN_MS = 60_000;

function objectUrl({ bytes }: NamedFile, type: string): string {
  return URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type }));
}

export function download(file: NamedFile): void {
  const href = objectUrl(file, 'application/octet-stream');
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_STARTS_WITHIN_MS);
}

/** Opens the PDF in the browser's own viewer, or downloads it where a new tab is blocked. */
export function openToPrint(file: NamedFile): void {
  if (!window.open(objectUrl(file, 'application/pdf'))) download(file);
}

export async function chooseFile(purpose: FilePurpose): Promise<Result<NamedFile | null>> {
  const accept = FILE_EXTENSIONS[purpose].map((extension) => `.${extension}`).join(',');
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, hidden: true });
  document.body.append(input);
  await new Promise((resolve) => {
    input.onchange = input.oncancel = resolve;
    input.click();
  });
  input.remove();
  const file = input.files?.[0];
  if (!file) return { ok: true, value: null };
  try {
    const tooLarge = refuseIfTooLarge(purpose, file.size);
    return tooLarge ?? { ok: true, value: { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) } };
  } catch {
    return refuse('cannotRead', { name: file.name });
  }
}
