// The library's declarations, as one file that imports nothing. Its types derive from schemas and lie among the
// solver's, so each is spelt out: its users need neither zod nor anything that our inner types name.
import { readFileSync } from 'node:fs';
import { format } from 'prettier';
import ts from 'typescript';

class Speller {
  readonly #program: ts.Program;
  readonly #checker: ts.TypeChecker;
  /** The types that the library exports. */
  readonly #names = new Map<ts.Type, string>();

  constructor(program: ts.Program) {
    this.#program = program;
    this.#checker = program.getTypeChecker();
  }

  exportedTypes(entry: string): string[] {
    const checker = this.#checker;
    const exported = checker
      .getExportsOfModule(checker.getSymbolAtLocation(this.#program.getSourceFile(entry)!)!)
      .map((symbol) => ({
        name: symbol.name,
        symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      }))
      .filter(({ symbol }) => !(symbol.flags & ts.SymbolFlags.Value))
      .map((one) => ({ ...one, type: checker.getDeclaredTypeOfSymbol(one.symbol) }));
    for (const { type, name } of exported) this.#names.set(type, name);
    return exported.map(({ name, symbol, type }) => {
      const text = this.#spell(type);
      return `${this.#comment(symbol)}export ${text.startsWith('{') ? `interface ${name}` : `type ${name} =`} ${text}`;
    });
  }

  #comment(symbol: ts.Symbol): string {
    const text = ts.displayPartsToString(symbol.getDocumentationComment(this.#checker));
    return text && `/** ${text} */\n`;
  }

  #refer = (type: ts.Type): string => this.#names.get(type) ?? this.#spell(type);

  /** A field or a parameter. */
  #member = (symbol: ts.Symbol): string => {
    const type = this.#checker.getTypeOfSymbol(symbol);
    const isOptional = symbol.flags & ts.SymbolFlags.Optional;
    const text = this.#refer(isOptional && type.isUnion() ? this.#checker.getNonNullableType(type) : type);
    return `${this.#comment(symbol)}${symbol.name}${isOptional ? '?' : ''}: ${text}`;
  };

  #spell(type: ts.Type): string {
    const checker = this.#checker;
    if (type.isUnion() && !(type.flags & ts.TypeFlags.Boolean))
      return type.types.map((one) => `(${this.#refer(one)})`).join(' | ');
    if (!(type.flags & ts.TypeFlags.StructuredType) || type.isUnion()) return checker.typeToString(type);
    const items = (): string[] => checker.getTypeArguments(type as ts.TypeReference).map(this.#refer);
    if (checker.isTupleType(type)) return `[${items().join(', ')}]`;
    if (checker.isArrayType(type)) return `${type.symbol.name === 'Array' ? '' : 'readonly '}(${items()[0]})[]`;
    const declared = type.symbol?.declarations?.[0];
    if (
      declared &&
      type.symbol.flags & ts.SymbolFlags.Interface &&
      this.#program.isSourceFileDefaultLibrary(declared.getSourceFile())
    )
      return checker.typeToString(type);
    const [call] = type.getCallSignatures();
    if (call) return `(${call.parameters.map(this.#member).join(', ')}) => ${this.#refer(call.getReturnType())}`;
    const indexes = checker
      .getIndexInfosOfType(type)
      .map((index) => `[key: ${this.#refer(index.keyType)}]: ${this.#refer(index.type)}`);
    return `{\n${[...type.getProperties().map(this.#member), ...indexes].join(';\n')}\n}`;
  }
}

/** The entry's own functions and classes, which may name only the types that it exports. */
function exportedValues(entry: string): string[] {
  const { outputText } = ts.transpileDeclaration(readFileSync(entry, 'utf8'), {});
  const { statements } = ts.createSourceFile(entry, outputText, ts.ScriptTarget.Latest, true);
  return statements
    .filter((one) => ts.isFunctionDeclaration(one) || ts.isClassDeclaration(one))
    .map((one) => one.getFullText());
}

export function declarationsOf(entry: string): Promise<string> {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const types = new Speller(ts.createProgram([entry], { ...options, types: [] })).exportedTypes(entry);
  return format([...types, ...exportedValues(entry)].join('\n\n'), {
    parser: 'typescript',
    singleQuote: true,
    printWidth: 120,
  });
}
