import { parseArgs } from 'node:util';
import { looksLike } from '../../../src-shared/parse/looks-like.ts';
import { BadInput } from './bad-input.ts';
import { COMMANDS, EVERYWHERE, type CommandName, type FlagGroup, type Flags } from './commands.ts';

export interface Arguments {
  command?: CommandName;
  files: string[];
  flags: Flags;
}

function suggestion(typed: string, known: readonly string[], prefix = ''): string {
  const meant = known.find((name) => looksLike(typed, name)) ?? known.find((name) => typed[2] && name.includes(typed));
  return meant ? ` Did you mean ${prefix}${meant}?` : '';
}

function commandNamed(word: string): CommandName {
  if (Object.hasOwn(COMMANDS, word)) return word as CommandName;
  const names = Object.keys(COMMANDS);
  throw new BadInput(`There is no command “${word}”.${suggestion(word, names)} The commands are ${names.join(', ')}.`);
}

function readFlags(args: string[], command?: CommandName): Arguments {
  const known: FlagGroup = Object.assign({}, EVERYWHERE, ...Object.values(command ? COMMANDS[command].groups : {}));
  const options = Object.fromEntries(
    Object.entries(known).map(([name, [value]]) => [name, { type: value ? 'string' : 'boolean' } as const]),
  );
  // Not strict, since Node's own messages speak to programmers and it would take `--kerf -3` for two flags.
  const { tokens, values, positionals } = parseArgs({
    args,
    options: { ...options, help: { type: 'boolean', short: 'h' }, version: { type: 'boolean', short: 'v' } },
    strict: false,
    tokens: true,
  });
  const help = `See “rollcut ${command ? `${command} ` : ''}--help”.`;
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(known, name))
      throw new BadInput(`There is no flag ${rawName} here.${suggestion(name, Object.keys(known), '--')} ${help}`);
    const [wanted] = known[name];
    if (!wanted && value !== undefined) throw new BadInput(`${rawName} takes no value.`);
    if (wanted && (!value?.trim() || (!inlineValue && value.startsWith('--'))))
      throw new BadInput(`${rawName} needs a value: ${rawName} ${wanted}.`);
  }
  return { command, files: positionals, flags: values as Flags };
}

export function readArguments(words: string[]): Arguments {
  const [first, ...rest] = words;
  if (first === 'help')
    return { command: rest[0] ? commandNamed(rest[0]) : undefined, files: [], flags: { help: true } };
  if (first === undefined || first.startsWith('-')) return readFlags(words);
  const command = commandNamed(first);
  const given = readFlags(rest, command);
  const { files, fileCount } = COMMANDS[command];
  const [least, most] = fileCount;
  if (given.flags.help || given.flags.version) return given;
  const usage = `Usage: ${['rollcut', command, files, '[flags]'].filter(Boolean).join(' ')}`;
  if (given.files.length < least) throw new BadInput(`A file is missing. ${usage}`);
  if (given.files.length > most)
    throw new BadInput(`“${given.files[most]}” is one word too many. Put quotes around a value with spaces. ${usage}`);
  return given;
}
