// A small job takes longer to compile than to solve. Node's own compile cache holds only a file's top level, so the
// build keeps the bytecode of every function that a solve has run. V8 ignores bytecode from another version.
import Module from 'node:module';
import type { Script } from 'node:vm';

export const COMMAND_FILE = 'cli-main.cjs';
export const BYTECODE_FILE = 'cli-main.bytecode';

/** Starts the bundled command that lies in a folder, which is given as a URL. */
export function startCommand(folder: URL): Script {
  // Importing these would load all that they offer.
  const require = Module.createRequire(new URL(COMMAND_FILE, folder));
  const { existsSync, readFileSync } = require('node:fs') as typeof import('node:fs');
  const { dirname, join } = require('node:path') as typeof import('node:path');
  const { fileURLToPath } = require('node:url') as typeof import('node:url');
  const vm = require('node:vm') as typeof import('node:vm');

  const filename = fileURLToPath(new URL(COMMAND_FILE, folder));
  const bytecode = join(dirname(filename), BYTECODE_FILE);
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, 'latin1')}\n})`;
  const script = new vm.Script(source, {
    filename,
    cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  });
  // The parts that load later require this one back.
  const module = (require.cache[filename] = Object.assign(new Module(filename), { filename, loaded: true }));
  const requirePart = (id: string): unknown => {
    if (id.startsWith('.')) Module.enableCompileCache?.();
    return require(id);
  };
  script.runInThisContext()(module.exports, Object.assign(requirePart, require), module, filename, dirname(filename));
  return script;
}
