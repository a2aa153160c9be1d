import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { OF_ONE_PLAN, reliedOn, shapeOf } from './answers.ts';
import { FULL_JOB, FULL_PLAN, JOB, MALFORMED, SHORT_PLAN, TOO_WIDE } from './jobs.ts';

export async function askLibrary(root: string) {
  const library = await import(pathToFileURL(join(root, 'dist/index.js')).href);
  const { solve, checkPlan, InvalidJobError } = library;
  const solved = async (job, options?) => {
    const solution = await solve(job, options);
    return { ...solution, faults: checkPlan(job, solution) };
  };
  const method = { method: 'branch-and-price', start: 'bfdh', lp: 'builtin', pricing: 'dp', columns: 'best' };
  const questions = {
    exports: () => Object.fromEntries(Object.entries(library).map(([name, value]) => [name, typeof value])),
    solve: () => solved(JOB),
    'solve, every field': () => solved(FULL_JOB, { timeLimit: 60, threads: 1, maxExtraLength: 0 }),
    'solve, sizes as text': () =>
      solved({ unit: 'in', roll: { width: '54' }, pieces: [{ width: '17 7/8', length: '1 ft' }] }),
    'solve, by a heuristic': () => solved(JOB, { method: 'nfdh' }),
    'solve, recorded': () => solved(JOB, { ...method, branching: 'pairs', stats: true, tree: true }),
    'solve, stopped': async () => checkPlan(JOB, await solve(JOB, { signal: AbortSignal.abort() })),
    'solve, with progress': async () => {
      const heard = [];
      await solve(JOB, { onProgress: (progress) => heard.push(progress) });
      return heard.at(-1);
    },
    'solve, a listener that throws': () => solve(JOB, { onProgress: () => JSON.parse('') }),
    'solve, too wide': () => solve(TOO_WIDE),
    'solve, malformed': () => solve(MALFORMED),
    'solve, no job': () => solve(null),
    'solve, no time': () => solve(JOB, { timeLimit: 0 }),
    'solve, no threads': () => solve(JOB, { threads: 0 }),
    'solve, no such method': () => solve(JOB, { method: 'magic' }),
    'solve, parts of another method': () => solve(JOB, { method: 'nfdh', lp: 'highs' }),
    checkPlan: () => checkPlan(FULL_JOB, FULL_PLAN),
    'checkPlan, unsound': () => shapeOf(checkPlan(FULL_JOB, SHORT_PLAN)),
    'checkPlan, no plan': () => shapeOf(checkPlan(FULL_JOB, {})),
    'checkPlan, bad job': () => checkPlan(TOO_WIDE, FULL_PLAN),
    InvalidJobError: () => Promise.reject(new InvalidJobError([{ code: 'missing', field: 'roll.width' }])),
  };
  const answers = {};
  for (const [label, ask] of Object.entries(questions)) {
    try {
      answers[label] = reliedOn(await ask(), OF_ONE_PLAN);
    } catch (error) {
      const { name, message, problems } = error;
      answers[label] = reliedOn({ thrown: name, message, problems, ofJob: error instanceof InvalidJobError });
    }
  }
  return answers;
}
