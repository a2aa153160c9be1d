import type { Job } from '../model/job.ts';

const SHORT_ID = /^[\p{L}\p{N}._/-]{1,7}$/u;

/** What tells the order's lines apart in a drawing: `#` and the id, or the line's number unless every id is short. */
export function pieceMarks({ pieces }: Pick<Job, 'pieces'>): string[] {
  const useIds = pieces.every(({ id }) => SHORT_ID.test(id));
  return pieces.map(({ id }, index) => `#${useIds ? id : index + 1}`);
}
