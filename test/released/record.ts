// Records what the release answers: `node test/released/record.ts FOLDER`, where FOLDER is its checkout, built.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { remove } from '../../src-main/storage/remove.ts';
import { askCommands, COMMANDS } from './ask-commands.ts';
import { askLibrary } from './ask-library.ts';
import { askWindow } from './ask-window.ts';
import { FULL_JOB } from './jobs.ts';

const root = resolve(process.argv[2]);
const importReleased = (file) => import(pathToFileURL(join(root, file)).href);
const rollcut = (words, input?) =>
  String(execFileSync(process.execPath, [join(root, 'dist/cli.js'), ...words], { input }));

rollcut(['solve', '-', '--save', 'test/fixtures/job-files/version-1-full.rollcut'], JSON.stringify(FULL_JOB));

const { draftOfJob } = await importReleased('src-renderer/order/draft.ts');
const draft = draftOfJob(FULL_JOB);
draft.lines[1].quantity = 'three';
const desk = { version: 1, draft, savedJob: null, planId: null };
writeFileSync('test/fixtures/databases/desk-1.json', `${JSON.stringify(desk)}\n`);

const answers = { flags: {} };
for (const [part, ask] of Object.entries({ commands: askCommands, library: askLibrary, window: askWindow })) {
  const folder = mkdtempSync(join(tmpdir(), 'rollcut-'));
  answers[part] = await ask(root, folder).finally(() => remove(folder));
}
for (const [, command] of rollcut(['--help']).matchAll(/^ {2}(?!rollcut)([a-z]+) /gm))
  answers.flags[command] = rollcut([command, '--help']).match(/(?<=^ {2})--[a-z-]+/gm);

const { calls } = await importReleased('src-shared/api/calls.ts');
const asked = [...COMMANDS, ...Object.keys(answers.window)].flatMap((line) => line.split(' '));
const missed = [...Object.entries(answers.flags).flat(2), ...Object.keys(calls)].filter(
  (name) => !asked.includes(name),
);
if (missed.length) throw new Error(`Never asked: ${missed}`);

for (const [part, answered] of Object.entries(answers)) {
  const lines = Object.entries(answered).map((entry) => JSON.stringify(entry));
  writeFileSync(`test/fixtures/answers/${part}.jsonl`, `${lines.join('\n')}\n`);
}
