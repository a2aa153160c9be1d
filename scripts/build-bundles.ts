// All of dist/ that is code, apart from the window. Chunks lie beside the entries, so `import.meta.url` is one folder.
import { writeFileSync } from 'node:fs';
import { build, type BuildOptions, type OutputOptions, type Plugin } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };

export const LIBRARY = 'src-main/hosts/library/index.ts';
const UNBUNDLED = ['electron', ...Object.keys(manifest.dependencies)];

/** The compile cache, from Node 22 on, serves only the files that are loaded after it is turned on. */
const LAUNCHER = `#!/usr/bin/env node
import module from 'node:module';
module.enableCompileCache?.();
module.createRequire(import.meta.url)('./cli-main.cjs');
`;

/** Commander starts programs only for commands that are files of their own, and the means are slow to load. */
const commanderWithoutProcesses: Plugin = {
  name: 'commander-without-processes',
  transform: {
    filter: { id: /commander[\\/]lib[\\/]command\.js$/ },
    handler: (code) => code.replace("require('node:child_process')", 'undefined'),
  },
};

/** Each has chunks of its own, named by its first word, so that a package can leave it out. */
function bundle(file: string, input: string, output?: OutputOptions): BuildOptions {
  const [group, extension] = [file.split(/\W/)[0], file.split('.')[1]];
  return {
    input,
    platform: 'node',
    transform: { target: 'node20' },
    external: (id) => UNBUNDLED.some((name) => id === name || id.startsWith(`${name}/`)),
    // No chunk imports a module that starts a program. The command is kept whole instead, so that it is one file to load.
    preserveEntrySignatures: extension === 'js' && 'strict',
    plugins: [commanderWithoutProcesses],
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
    bundle('cli-main.cjs', 'src-main/hosts/cli/main.ts'),
    bundle('index.js', LIBRARY),
    bundle('solver-process.js', 'src-main/runner/process-entry.ts'),
    bundle('reader-process.js', 'src-main/app/reading/process-entry.ts'),
    bundle('workbook-thread.cjs', 'src-main/orders/files/workbook-thread.ts', { codeSplitting: false }),
    bundle('page-bridge.js', 'src-main/hosts/browser/page-bridge.ts', { format: 'iife' }),
    bundle('electron-main.js', 'src-main/hosts/electron/main.ts'),
    // A sandboxed preload is one CommonJS file.
    bundle('electron-preload.cjs', 'src-main/hosts/electron/preload.ts'),
  ]);
  writeFileSync('dist/cli.js', LAUNCHER, { mode: 0o755 });
  return built.flatMap(({ output }) => output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : [])));
}
