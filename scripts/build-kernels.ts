// Compiles the solver's AssemblyScript kernels into a module that carries them as text, so they need no file of their own.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const SOURCES = 'src-main/solver/kernels/assembly';
const OUTPUT = 'src-main/solver/kernels/binary.generated.ts';
// Warning 112 is about vectors that cross into JavaScript, which none do.
const FLAGS =
  '--disableWarning 112 -O3 --enable simd --runtime minimal --exportRuntime --uncheckedBehavior always --noAssert --use abort=';

const hash = createHash('sha256').update(FLAGS);
for (const file of readdirSync(SOURCES).sort()) hash.update(readFileSync(`${SOURCES}/${file}`));
const heading = `// Compiled from sources with the hash ${hash.digest('hex')}\n`;

if (!existsSync(OUTPUT) || !readFileSync(OUTPUT, 'utf8').startsWith(heading)) {
  const { main } = await import('assemblyscript/asc');
  const { error } = await main([`${SOURCES}/index.ts`, '--outFile', 'kernels.wasm', ...FLAGS.split(' ')], {
    stderr: process.stderr,
    writeFile: (_, binary) =>
      writeFileSync(OUTPUT, `${heading}export const BINARY: string = '${Buffer.from(binary).toString('base64')}';\n`),
  });
  if (error) throw error;
}
