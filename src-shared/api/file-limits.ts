import { LIMITS, MEGABYTE } from '../model/limits.ts';
import { refuse, type Result } from '../model/problem.ts';
import type { FilePurpose } from './bridge.ts';

/** A backup travels in one message, which over HTTP must fit in one string. */
export const FILE_MEGABYTES: Record<FilePurpose, number> = { order: LIMITS.fileMegabytes, backup: 350 };

/** Lets a host refuse a file by its size, before reading it. */
export function refuseIfTooLarge(purpose: FilePurpose, size: number): Result<never> | undefined {
  const megabytes = FILE_MEGABYTES[purpose];
  return size > megabytes * MEGABYTE ? refuse('messageTooLarge', { megabytes }) : undefined;
}
