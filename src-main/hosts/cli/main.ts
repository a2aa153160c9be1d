// Small jobs take less time to solve than to start, so each command loads only what it comes to need.
import { readArguments, type Arguments } from './arguments.ts';
import type { CommandName } from './commands.ts';
import { solveCommand } from './solve.ts';
import { flushed } from './terminal.ts';

/** Resolves to the exit status, or to nothing where the command goes on running. */
type Command = (given: Arguments) => Promise<number | void>;

const RUN: Record<CommandName, Command> = {
  solve: solveCommand,
  compare: async (given) => (await import('./compare.ts')).compareCommand(given),
  combine: async (given) => (await import('./combine.ts')).combineCommand(given),
  check: async (given) => (await import('./check.ts')).checkCommand(given),
  export: async (given) => (await import('./check.ts')).exportCommand(given),
  serve: async (given) => (await import('./serve.ts')).serveCommand(given),
};

async function run(): Promise<number | void> {
  try {
    const given = readArguments(process.argv.slice(2));
    return typeof given === 'number' ? given : await RUN[given.command](given);
  } catch (error) {
    return (await import('./explain.ts')).explainFailure(error);
  }
}

void run().then(async (status) => {
  if (status === undefined) return;
  await flushed();
  process.exit(status);
});
