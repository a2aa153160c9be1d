// Builds everything into dist/. `--back-end` leaves the window as it is.
import { existsSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const entryPoints = Object.fromEntries(
  Object.entries({
    cli: 'src-main/hosts/cli/main.ts',
    index: 'src-main/hosts/library/index.ts',
    'solver-process': 'src-main/runner/process-entry.ts',
  }).filter(([, file]) => existsSync(file)),
);

if (!process.argv.includes('--back-end')) rmSync('dist', { recursive: true, force: true });

// Chunks lie beside the entries, so that `import.meta.url` finds the same folder from any of them.
await build({
  entryPoints,
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: ['better-sqlite3', 'electron', 'glpk.js', 'highs', 'pdfkit'],
  banner: {
    js: "import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);",
  },
  logLevel: 'warning',
});

if (!process.argv.includes('--back-end') && existsSync('vite.config.ts')) await (await import('vite')).build();
