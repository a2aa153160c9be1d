import { backEndProblems } from './back-end-problems.ts';
import { fileProblems } from './file-problems.ts';
import { jobProblems } from './job-problems.ts';

export * from './cutting.ts';
export * from './desktop.ts';
export * from './documents.ts';
export * from './history.ts';
export * from './importing.ts';
export * from './order.ts';
export * from './plan.ts';
export * from './planning.ts';
export * from './print.ts';
export * from './rack.ts';
export * from './settings.ts';
export * from './shell.ts';
export { fields } from './job-problems.ts';
export const problems = { ...backEndProblems, ...fileProblems, ...jobProblems };
