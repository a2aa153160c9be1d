// Most jobs take less time to solve than the command takes to start. So all that `solve --json` needs is one file,
// which esbuild's splitting cannot give, and it is CommonJS, which Node loads faster than a module.
import { writeFileSync } from 'node:fs';
import { build } from 'rolldown';

/** The compile cache, from Node 22 on, serves only the files that are loaded after it is turned on. */
const LAUNCHER = `#!/usr/bin/env node
import module from 'node:module';
module.enableCompileCache?.();
module.createRequire(import.meta.url)('./cli-main.cjs');
`;

/** Returns the files that went into it. */
export async function buildCli(folder: string, packages: readonly string[]): Promise<string[]> {
  const { output } = await build({
    input: { 'cli-main': 'src-main/hosts/cli/main.ts' },
    platform: 'node',
    transform: { target: 'node20' },
    external: (id) => packages.some((name) => id === name || id.startsWith(`${name}/`)),
    // `import.meta.resolve` is used only when running from source.
    checks: { emptyImportMeta: false },
    output: {
      dir: folder,
      format: 'cjs',
      entryFileNames: '[name].cjs',
      chunkFileNames: 'cli-[name]-[hash].cjs',
      strict: true,
    },
  });
  writeFileSync(`${folder}/cli.js`, LAUNCHER, { mode: 0o755 });
  return output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
}
