import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readArguments } from '../../../../src-main/hosts/cli/arguments.ts';
import { COMMANDS } from '../../../../src-main/hosts/cli/commands.ts';
import { rollcut } from '../../../support/command.ts';

const DOCS = ['command-line', 'orders', 'formats'].map((page) => readFileSync(`docs/${page}.md`, 'utf8')).join('\n');

function examplesIn(text: string) {
  const lines = [...text.matchAll(/^ *rollcut ([^#>\n]+)/gm)].map(([, line]) => line);
  return lines.map((line) => line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', '')));
}

test.each(Object.keys(COMMANDS))('the help on %s has examples that the command takes', async (command) => {
  const examples = examplesIn((await rollcut(`${command} --help`)).stdout);
  expect(examples.length).toBeGreaterThan(0);
  for (const words of examples) expect(readArguments(words).command).toBe(command);
});

test('the docs name every flag, and their examples are taken', () => {
  const flags = Object.values(COMMANDS).flatMap(({ groups }) => Object.values(groups).flatMap(Object.keys));
  expect(flags.filter((flag) => !new RegExp(`--${flag}[\` ]`).test(DOCS))).toEqual([]);
  expect(new Set(examplesIn(DOCS).map((words) => readArguments(words).command))).toEqual(
    new Set(Object.keys(COMMANDS)),
  );
});
