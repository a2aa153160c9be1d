import { isRecord } from '../../src-shared/parse/fields.ts';
import { LIMITS, MEGABYTE } from '../../src-shared/model/limits.ts';
import { excerpt } from '../../src-shared/parse/size.ts';
import { refuse, type Result } from '../../src-shared/model/problem.ts';

export const JOB_FILE_FORMAT = 'rollcut';
const JOB_FILE_VERSIONS = [1, 2];

/** What a `.json` job or a `.rollcut` file holds, not yet validated. */
export interface JobSource {
  kind: 'json';
  job: unknown;
  plan?: unknown;
  proof?: unknown;
}

/** Far more than a job of the most lines has with its plan. Parsing millions would take seconds. */
const MOST_OBJECTS = 200_000;

function hasTooManyObjects(text: string): boolean {
  if (text.length < MEGABYTE) return false;
  let objects = 0;
  for (const opening = /[{[]/g; objects <= MOST_OBJECTS && opening.test(text);) objects++;
  return objects > MOST_OBJECTS;
}

/** JSON as people edit it: comments and trailing commas pass, and a fault is named by its line. */
export async function parseJson(text: string): Promise<Result<unknown>> {
  if (hasTooManyObjects(text)) return refuse('tooManyLines', { limit: LIMITS.lines });
  try {
    return { ok: true, value: JSON.parse(text) };
  } catch {
    // The lenient parser is slow, and nobody edits a file of this size by hand.
    if (text.length > 2 * MEGABYTE) return refuse('damagedJson');
  }
  const lines = text.split(/\r\r?\n|\r|\n/);
  try {
    return { ok: true, value: (await import('json5')).default.parse(lines.join('\n')) };
  } catch (error) {
    const {
      lineNumber: line,
      columnNumber: column,
      message,
    } = error as Error & { lineNumber: number; columnNumber: number };
    if (message.includes('end of input')) return refuse('damagedJson');
    const near = excerpt(lines[line - 1]?.slice(Math.max(0, column - 20), column + 20) ?? '');
    return { ok: false, problems: [{ code: 'invalidJson', line, params: { column, text: near } }] };
  }
}

export function isJobFile(file: unknown): file is Record<string, unknown> {
  return isRecord(file) && (file.format === JOB_FILE_FORMAT || (isRecord(file.job) && !('pieces' in file)));
}

export async function openJson(text: string): Promise<Result<JobSource>> {
  const parsed = await parseJson(text);
  if (!parsed.ok) return parsed;
  const file = parsed.value;
  if (isRecord(file) && 'levels' in file && !('pieces' in file)) return refuse('planNotJob');
  if (!isJobFile(file)) return { ok: true, value: { kind: 'json', job: file } };
  if (!JOB_FILE_VERSIONS.includes(Number(excerpt(file.version ?? 1))))
    return refuse('newerJobFile', { version: excerpt(file.version) });
  return { ok: true, value: { kind: 'json', job: file.job, plan: file.plan, proof: file.proof } };
}
