// All of dist/ that is code, apart from the window. Chunks lie beside the entries, so `import.meta.url` is one folder.
import { chmodSync, readFileSync } from 'node:fs';
import { build, type BuildOptions, type OutputOptions, type Plugin } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };
import { COMMAND_FILE } from '../src-main/hosts/cli/compiled-command.ts';
import * as jobModel from '../src-shared/model/job.ts';

export const LIBRARY = 'src-main/hosts/library/index.ts';
const UNBUNDLED = ['electron', ...Object.keys(manifest.dependencies)];

/** Node loads `performance` when it is first used, which takes a millisecond. */
const QUICK_CLOCK = { 'performance.now': '(() => 1000 * process.uptime())' };

/** Commander starts programs only for commands that are files of their own, and the means are slow to load. */
const commanderWithoutProcesses: Plugin = {
  name: 'commander-without-processes',
  transform: {
    filter: { id: /commander[\\/]lib[\\/]command\.js$/ },
    handler: (code) => code.replace("require('node:child_process')", 'undefined'),
  },
};

/** One letter outside ASCII makes Node decode the whole file, and hold it in two bytes a letter. */
const inAscii: Plugin = {
  name: 'in-ascii',
  generateBundle(_, files) {
    const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files))
      if (file.type === 'chunk' && file.isEntry) file.code = file.code.replace(/[\x80-\uffff]/g, escaped);
  },
};

/** Reading a job needs its fields and no schema. So they go in as data, and zod loads only with code that validates. */
const jobFieldsAsData: Plugin = {
  name: 'job-fields-as-data',
  load: {
    filter: { id: /src-shared[\\/]model[\\/]job\.ts(\?schemas)?$/ },
    handler(id) {
      const [file, isForSchemas] = id.split('?');
      if (isForSchemas) return { code: readFileSync(file, 'utf8'), moduleType: 'ts', moduleSideEffects: false };
      const exports = Object.entries(jobModel).map(([name, value]) =>
        '_zod' in value
          ? `export { ${name} } from ${JSON.stringify(`${file}?schemas`)};`
          : `export const ${name} = ${JSON.stringify(value)};`,
      );
      return { code: exports.join('\n'), moduleSideEffects: false };
    },
  },
};

/** Each has chunks of its own, named by its first word, so that a package can leave it out. */
function bundle(file: string, input: string, output?: OutputOptions): BuildOptions {
  const [group, extension] = [file.split(/\W/)[0], file.split('.')[1]];
  return {
    input,
    platform: 'node',
    transform: { target: 'node20', define: group === 'cli' ? QUICK_CLOCK : {} },
    external: (id) => UNBUNDLED.some((name) => id === name || id.startsWith(`${name}/`)),
    // No chunk imports a module that starts a program. The command is kept whole instead, so that it is one file to load.
    preserveEntrySignatures: extension === 'js' && 'strict',
    plugins: group === 'cli' ? [commanderWithoutProcesses, jobFieldsAsData, inAscii] : [],
    // `import.meta.resolve` is used only when running from source.
    checks: { emptyImportMeta: false, pluginTimings: false },
    output: {
      dir: 'dist',
      format: extension === 'cjs' ? 'cjs' : 'esm',
      entryFileNames: file,
      chunkFileNames: `${group}-[name]-[hash].${extension}`,
      strict: true,
      comments: { legal: true, annotation: false, jsdoc: false },
      ...output,
    },
  };
}

/** Returns the files that went into them. */
export async function buildBundles(): Promise<string[]> {
  const built = await build([
    // Most jobs take less time to solve than the command takes to start, and Node loads CommonJS faster.
    bundle(COMMAND_FILE, 'src-main/hosts/cli/main.ts', { minify: { mangle: false } }),
    bundle('cli.js', 'src-main/hosts/cli/launcher.ts'),
    bundle('index.js', LIBRARY),
    bundle('solver-process.js', 'src-main/runner/process-entry.ts'),
    bundle('reader-process.js', 'src-main/app/reading/process-entry.ts'),
    bundle('workbook-thread.cjs', 'src-main/orders/files/workbook-thread.ts', { codeSplitting: false }),
    bundle('page-bridge.js', 'src-main/hosts/browser/page-bridge.ts', { format: 'iife' }),
    bundle('electron-main.js', 'src-main/hosts/electron/main.ts'),
    // A sandboxed preload is one CommonJS file.
    bundle('electron-preload.cjs', 'src-main/hosts/electron/preload.ts'),
  ]);
  chmodSync('dist/cli.js', 0o755);
  return built.flatMap(({ output }) => output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : [])));
}
