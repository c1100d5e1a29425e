import { join } from 'node:path';
import ts from 'typescript';
import { root } from './packages';

const printer = ts.createPrinter({ removeComments: true });
const format =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

function programOf(sources: string[]): ts.Program {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  return ts.createProgram(sources, ts.parseJsonConfigFileContent(config, ts.sys, root).options);
}

const isPrivate = ({ name, valueDeclaration }: ts.Symbol): boolean =>
  name.startsWith('#') ||
  (valueDeclaration !== undefined &&
    (ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Private) !== 0);

/** The dependency that declares a symbol, whose own version then says what the symbol is. */
const dependencyOf = ({ declarations }: ts.Symbol): string | undefined =>
  /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(
    declarations?.[0].getSourceFile().fileName ?? '',
  )?.[1];

/** An export as a caller sees it: a type's declaration, a value's type, or a class's members. */
function describe(checker: ts.TypeChecker, name: string, symbol: ts.Symbol): string {
  const dependency = dependencyOf(symbol);
  if (dependency) return `${name}: from ${dependency}`;
  const text = (type: ts.Type): string => checker.typeToString(type, undefined, format);
  const type = checker.getTypeOfSymbol(symbol);
  if (symbol.flags & ts.SymbolFlags.Class) {
    const members = checker
      .getDeclaredTypeOfSymbol(symbol)
      .getProperties()
      .filter((member) => !isPrivate(member))
      .map((member) => `${member.name}: ${text(checker.getTypeOfSymbol(member))}`);
    const constructors = type
      .getConstructSignatures()
      .map((signature) => `new ${checker.signatureToString(signature, undefined, format)}`);
    return [`class ${name}`, ...constructors, ...members].join('\n    ');
  }
  if (symbol.flags & ts.SymbolFlags.Value) return `${name}: ${text(type)}`;
  return (symbol.declarations ?? [])
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .join('\n')
    .replace(/^export /, '');
}

/** For each entry's source file, its exports by name with their declarations. */
export function apisOf(sources: string[]): Map<string, Map<string, string>> {
  const program = programOf(sources);
  const checker = program.getTypeChecker();
  const exportsOf = (source: string): [string, string][] => {
    const file = program.getSourceFile(source);
    const module = file && checker.getSymbolAtLocation(file);
    return (module ? checker.getExportsOfModule(module) : [])
      .sort((a, b) => a.name.localeCompare(b.name, 'en'))
      .map((symbol) => {
        const target =
          symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
        return [symbol.name, describe(checker, symbol.name, target)];
      });
  };
  return new Map(sources.map((source) => [source, new Map(exportsOf(source))]));
}
