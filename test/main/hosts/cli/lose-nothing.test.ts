import { linkSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, rollcut, rollcutJson } from '../../../support/command.ts';
import { seededJob } from '../../solver/run-solver.ts';

async function savedJobs() {
  const folder = folderWith({
    'a.csv': 'width,length,quantity\n400,100,2\n590,90,2',
    'b.csv': 'width,length\n300,200',
  });
  for (const name of ['a', 'b']) await rollcut(`solve ${name}.csv --roll-width 1000 --save ${name}.rollcut`, folder);
  linkSync(join(folder, 'b.rollcut'), join(folder, 'link.rollcut'));
  return folder;
}

describe('an output that is also an input', () => {
  test.each([
    ['combine a.rollcut b.rollcut --save b.rollcut', 'its job with another'],
    ['combine a.rollcut b.rollcut --save link.rollcut', 'its job with another'],
    ['solve b.rollcut --kerf 3 --save b.rollcut', 'its job with another'],
    ['solve a.rollcut --method nfdh --save a.rollcut', 'its plan with a longer one'],
    ['solve b.rollcut --csv link.rollcut', 'would overwrite b.rollcut'],
  ])('is left alone by %s', async (command, cause) => {
    const folder = await savedJobs();
    const contents = () => ['a', 'b'].map((name) => readFileSync(join(folder, `${name}.rollcut`), 'utf8'));
    const before = contents();
    expect(await rollcut(command, folder)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
    expect(contents()).toEqual(before);
  });

  test('may gain a detail, and keeps its proof however short the search', async () => {
    const folder = folderWith({ 'job.json': seededJob(6, { lines: 22, quantity: 300 }) });
    const proved = await rollcutJson('solve job.json --time-limit 1000 --save p.rollcut', folder);
    await rollcutJson('solve p.rollcut --time-limit 0.01 --material Felt --save p.rollcut', folder);
    const { job, plan } = JSON.parse(readFileSync(join(folder, 'p.rollcut'), 'utf8'));
    expect(job.roll.material).toBe('Felt');
    expect(plan).toMatchObject({ status: 'optimal', length: proved.length, lowerBound: proved.length });
  });
});

describe('a comma in a list of sizes', () => {
  const run = (flag, list) =>
    rollcut(
      [flag === '--widths' ? 'compare' : 'solve', 'a.csv', '--roll-width', '1000', flag, list].filter(
        (word) => flag !== '--widths' || !['--roll-width', '1000'].includes(word),
      ),
      folderWith({ 'a.csv': 'width,length\n40,10' }),
    );

  test.each([
    ['--part-rolls', '7,5 m'],
    ['--part-rolls', '1,250 mm'],
    ['--part-rolls', '12 m,7,25 m'],
    ['--widths', '1,400'],
    ['--widths', '1400,50'],
  ])('is called ambiguous in %s %s', async (flag, list) => {
    expect(await run(flag, list)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/ambiguous.*one number or two/),
    });
  });

  test.each([
    ['--part-rolls', '7,5 m;'],
    ['--part-rolls', '7 m,5 m'],
    ['--part-rolls', '12000,800'],
    ['--widths', '54,60'],
    ['--widths', '900,1400'],
  ])('has one reading in %s %s', async (flag, list) => {
    expect((await run(flag, list)).status).toBe(0);
  });
});

test('sizes that are all given in inches are shown in inches', async () => {
  const folder = folderWith({ 'a.json': { pieces: [{ width: '27"', length: '36"', quantity: 2 }] } });
  expect((await rollcut(['solve', 'a.json', '--roll-width', '54"'], folder)).stdout).toMatch(
    /54 in wide[^]*36 in \(1 yd\)/,
  );
});
