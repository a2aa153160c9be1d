import { expect } from 'vitest';
import { problems as wording } from '../../src-shared/locales/en/index.ts';

/** Each problem has a sentence, and a value for every gap in it. */
export function expectWorded(problems) {
  expect(problems.length).toBeGreaterThan(0);
  for (const { code, field, params } of problems) {
    const values = { field, unitName: params?.unit, ...params };
    const gaps = [...(wording[code] ?? '{a sentence}').matchAll(/\{(.+?)\}/g)].map(([, name]) => name);
    const unfilled = gaps.filter((name) => values[name] === undefined || Number.isNaN(values[name]));
    if (unfilled.length) expect.fail(`${code} lacks ${unfilled}`);
  }
}

/** Problems as `line code`, for short comparisons. */
export function briefly(problems) {
  return problems.map(({ line, code }) => (line === undefined ? code : `${line} ${code}`));
}
