// The library's type declarations: those of its entry, and of whatever they name in turn.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import ts from 'typescript';

export function writeTypes(entry: string, folder: string): void {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const program = ts.createProgram([entry], {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, '.').options,
    types: [],
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  });
  const sources = new Set([entry]);
  for (const source of sources) {
    program.emit(program.getSourceFile(source), (_, text) => {
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (fileName.startsWith('.')) sources.add(posix.join(posix.dirname(source), fileName));
      }
      const target = join(folder, source.replace(/\.ts$/, '.d.ts'));
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text.replace(/\.ts(['"])/g, '.js$1'));
    });
  }
}
