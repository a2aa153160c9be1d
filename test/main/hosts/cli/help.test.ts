import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readArguments } from '../../../../src-main/hosts/cli/arguments.ts';
import { COMMANDS } from '../../../../src-main/hosts/cli/commands.ts';
import { COLUMNS } from '../../../../src-shared/parse/order-reading.ts';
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

test('the help on --map lists every kind of column', async () => {
  const [, listed] = /What each column holds:(.*?)--/s.exec((await rollcut('help solve')).stdout);
  expect(listed.match(/[\w-]+/g)).toEqual(COLUMNS);
  expect(listed).toContain('fixed');
});

test.each([
  ['solve a --kerf -3 --name -v --rotate', { kerf: '-3', name: '-v', rotate: true }, ['a']],
  ['solve --name=--odd --kerf 1 --kerf=2 -', { name: '--odd', kerf: '2' }, ['-']],
  ['combine a --json b -- --c', { json: true }, ['a', 'b', '--c']],
  ['serve --no-open', { 'no-open': true }, []],
])('%s is read as it is typed', (words, flags, files) => {
  expect(readArguments(words.split(' '))).toEqual({ command: words.split(' ')[0], flags, files });
});

test.each([
  ['help slove', 'There is no command “slove”. Did you mean solve?'],
  ['--json', 'There is no flag --json here. See “rollcut --help”.'],
  ['solve a --width=5', 'There is no flag --width here. Did you mean --roll-width? See “rollcut solve --help”.'],
  ['solve a --json=yes', '--json takes no value.'],
  ['solve a --kerf', '--kerf needs a value'],
  ['solve a --kerf=', '--kerf needs a value'],
  ['combine a', 'A file is missing. Usage: rollcut combine <FILE> <FILE...> [flags]'],
  ['check a b c', '“c” is one word too many'],
  ['serve a', '“a” is one word too many'],
])('%s is refused', (words, message) => {
  expect(() => readArguments(words.split(' '))).toThrow(message);
});

test('the docs name every flag, and their examples are taken', () => {
  const flags = Object.values(COMMANDS).flatMap(({ groups }) => Object.values(groups).flatMap(Object.keys));
  expect(flags.filter((flag) => !new RegExp(`--${flag}[\` ]`).test(DOCS))).toEqual([]);
  expect(new Set(examplesIn(DOCS).map((words) => readArguments(words).command))).toEqual(
    new Set(Object.keys(COMMANDS)),
  );
});
