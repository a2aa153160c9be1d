// A program written against the release keeps working: today's build gives the recorded answers, and may add fields.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { rollcut } from '../support/command.ts';
import { tempDir } from '../support/temp-dir.ts';
import { askCommands } from './ask-commands.ts';
import { askLibrary } from './ask-library.ts';
import { askWindow } from './ask-window.ts';

function recorded(part) {
  const lines = readFileSync(`test/fixtures/answers/${part}.jsonl`, 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}

test.each([
  ['commands', askCommands],
  ['library', askLibrary],
  ['window', askWindow],
])('the answers of the released %s', { timeout: 600_000 }, async (part, ask) => {
  const answers = await ask(resolve('.'), tempDir());
  expect(Object.keys(answers)).toEqual(recorded(part).map(([question]) => question));
  for (const [question, answer] of recorded(part))
    expect.soft({ answer: answers[question] }, question).toMatchObject({ answer });
});

test.each(recorded('flags'))('%s has all its released flags', async (command, flags) => {
  expect((await rollcut([command, '--help'])).stdout.match(/(?<=^ {2})--[a-z-]+/gm)).toEqual(
    expect.arrayContaining(flags),
  );
});
