// Compiles the solver's AssemblyScript kernels into a module that carries them as text, so they need no file of their own.
import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';

const SOURCES = 'src-main/solver/kernels/assembly';
const OUTPUT = 'src-main/solver/kernels/binary.generated.ts';
const FLAGS = '-O3 --enable simd --runtime minimal --exportRuntime --uncheckedBehavior always --noAssert --use abort=';

const builtAt = existsSync(OUTPUT) ? statSync(OUTPUT).mtimeMs : 0;
if (readdirSync(SOURCES).some((file) => statSync(`${SOURCES}/${file}`).mtimeMs >= builtAt)) {
  const { main } = await import('assemblyscript/asc');
  const { error } = await main([`${SOURCES}/index.ts`, '--outFile', 'kernels.wasm', ...FLAGS.split(' ')], {
    stderr: process.stderr,
    writeFile: (_, binary) =>
      writeFileSync(OUTPUT, `export const BINARY: string = '${Buffer.from(binary).toString('base64')}';\n`),
  });
  if (error) throw error;
}
