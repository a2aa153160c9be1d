// The library's declarations, compiled strictly for a user who has no other package. `version-1.d.ts` is the release's.
import { copyFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { tempDir } from '../support/temp-dir.ts';

const RELEASED = 'test/fixtures/types/version-1.d.ts';
const INPUTS = ['JobInput', 'SolveOptions'];

const PROGRAM = `
  import { checkPlan, InvalidJobError, solve, type JobInput, type Problem } from 'rollcut';
  interface Order extends JobInput { due: Date }
  const order: Order = { due: new Date(), roll: { width: 1000 }, pieces: [{ width: 500, length: 300 }] };
  const across: number = order.roll.width / order.pieces[0].width;
  const widthOf = (job: Parameters<typeof solve>[0]): number => job.roll.width;
  const solution = await solve(order, { onProgress: ({ plan }) => plan.levels.length, signal: AbortSignal.abort() });
  const faults: string[] = checkPlan(order, solution);
  const spare: number | undefined = solution.rolls?.rolls[0].left;
  const own: Problem = { code: 'ourOwn', params: { across } };
  const isOwn = new InvalidJobError([own]).problems.some(({ code }) => code === 'ourOwn');
  // @ts-expect-error A piece has a length.
  await solve({ roll: order.roll, pieces: [{ width: 500 }] });
  // @ts-expect-error A plan's length is a number.
  const length: string = solution.length;
`;

function errorsIn(program) {
  const project = tempDir();
  for (const file of ['package.json', manifest.types]) cpSync(file, join(project, 'node_modules/rollcut', file));
  copyFileSync(RELEASED, join(project, 'released.d.mts'));
  writeFileSync(join(project, 'program.mts'), program);
  const options = { strict: true, exactOptionalPropertyTypes: true, module: ts.ModuleKind.NodeNext, types: [] };
  const compiled = ts.createProgram([join(project, 'program.mts')], { ...options, skipDefaultLibCheck: true });
  return ts
    .getPreEmitDiagnostics(compiled)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

test('a program written against the release compiles', () => {
  expect(errorsIn(PROGRAM)).toEqual([]);
});

test('a job with stock needs no roll', () => {
  const program = `import { checkPlan, solve } from 'rollcut';
    const job = { stock: [{ width: 1400, length: 9000 }], pieces: [{ width: 500, length: 300 }] };
    checkPlan(job, await solve(job));
    // @ts-expect-error A job has a roll or stock.
    await solve({ pieces: job.pieces });`;
  expect(errorsIn(program)).toEqual([]);
});

test('whatever a program could build or read with the released types, it still can', () => {
  const names = [...readFileSync(RELEASED, 'utf8').matchAll(/^export interface (\w+)/gm)].map(([, name]) => name);
  expect(names).toContain('JobInput');
  const program = [
    "import type * as Now from 'rollcut'; import type * as Then from './released.mjs';",
    '(now: typeof Now): typeof Then => now;',
    // A field of an input may gain a choice, as a price has by weight.
    'type AnyChoice<T> = T extends string ? string : { [Field in keyof T]: AnyChoice<T[Field]> };',
    ...names.flatMap((name) => [
      `(built: Then.${name}): Now.${name} => built;`,
      `(read: Now.${name}): ${INPUTS.includes(name) ? `AnyChoice<Then.${name}>` : `Then.${name}`} => read;`,
      `(field: keyof Then.${name}): keyof Now.${name} => field;`,
    ]),
  ];
  expect(errorsIn(program.join('\n'))).toEqual([]);
});
