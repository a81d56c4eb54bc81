// Describes the public API of a built package, from its declarations.
//
// API Extractor does not fit: it leaves out `declare module` and `declare global`, which hold our
// matchers, and it prints the names of types that are not exported.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const HEADER = `// The public API, made from the build by \`npm run api\`. Do not edit it.
// A type that is not exported is named after the first export that uses it, as in \`when_1\`.`;

/** Each entry point's name, and the file of declarations that an `import` of it gets. */
function entryPointsOf(root) {
  const { name, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  return Object.entries(exports)
    .filter(([, target]) => target.import)
    .map(([path, target]) => ({
      name: name + path.slice(1),
      file: join(root, target.import.replace(/\.js$/, '.d.ts')),
    }))
    .sort(byName);
}

const byName = (a, b) => (a.name < b.name ? -1 : 1);

const statementOf = (declaration) =>
  ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;

const isPrivateMember = (node) =>
  ts.isPropertyDeclaration(node) || ts.isMethodDeclaration(node)
    ? ts.isPrivateIdentifier(node.name) ||
      (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0
    : false;

class Report {
  #printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  /** What the report calls each top-level symbol. */
  #names = new Map();
  #printed = new Set();
  #program;
  #checker;
  #dist;

  constructor(root, entryPoints) {
    const options = { module: 'preserve', target: 'es2022', types: [] };
    this.#program = ts.createProgram(
      entryPoints.map(({ file }) => file),
      ts.convertCompilerOptionsFromJson(options, root).options,
    );
    this.#checker = this.#program.getTypeChecker();
    this.#dist = join(root, 'dist').replaceAll('\\', '/');
    for (const { name, symbol } of entryPoints.flatMap(({ file }) => this.#exportsOf(file)))
      if (!this.#names.has(symbol)) this.#names.set(symbol, name === 'default' ? '_default' : name);
  }

  /** The lines that describe one entry point. */
  describe({ name, file }) {
    const exports = this.#exportsOf(file);
    return [
      `// ===== ${name} =====`,
      ['export {', ...exports.map((each) => `    ${each.name},`), '};'].join('\n'),
      ...exports.flatMap(({ symbol }) => this.#declare(symbol, this.#names.get(symbol))),
      ...this.#augmentationsOf(this.#program.getSourceFile(file)).flatMap((node) => {
        const title = `// Adds to the types of: ${node.name.text}`;
        return this.#printed.has(node) ? title : [title, ...this.#print([node], node.name.text)];
      }),
    ];
  }

  #resolve(symbol) {
    return symbol.flags & ts.SymbolFlags.Alias ? this.#checker.getAliasedSymbol(symbol) : symbol;
  }

  #exportsOf(file) {
    const source = this.#program.getSourceFile(file);
    if (!source) throw new Error(`${file} is missing. Build the package first.`);
    // An entry point that is imported only for its effects may not be a module.
    const module = this.#checker.getSymbolAtLocation(source);
    return (module ? this.#checker.getExportsOfModule(module) : [])
      .map((symbol) => ({ name: symbol.name, symbol: this.#resolve(symbol) }))
      .sort(byName);
  }

  #isInPackage(node) {
    return node.getSourceFile().fileName.startsWith(this.#dist);
  }

  /** Each `declare module` and `declare global` in a file, and in the chunks that it imports. */
  #augmentationsOf(source, seen = new Set()) {
    if (!source || seen.has(source) || !this.#isInPackage(source)) return [];
    seen.add(source);
    return source.statements.flatMap((node) => {
      if (node.moduleSpecifier) {
        const imported = this.#checker.getSymbolAtLocation(node.moduleSpecifier);
        return this.#augmentationsOf(imported?.declarations[0].getSourceFile(), seen);
      }
      return ts.isAmbientModule(node) ? [node] : [];
    });
  }

  /** The symbol that a name refers to, if the package declares it at the top level of a file. */
  #topLevelSymbol(identifier) {
    const found = this.#checker.getSymbolAtLocation(identifier);
    const symbol = found && this.#resolve(found);
    const isTopLevel = (node) =>
      this.#isInPackage(node) &&
      !ts.isAmbientModule(node) &&
      statementOf(node).parent?.kind === ts.SyntaxKind.SourceFile;
    return symbol?.declarations?.some(isTopLevel) ? symbol : undefined;
  }

  #declare(symbol, owner) {
    return this.#print(symbol.declarations.map(statementOf), owner);
  }

  /** Prints statements that are not yet in the report, and then the private types that they use. */
  #print(statements, owner) {
    const used = [];
    const rename = (identifier) => {
      const symbol = this.#topLevelSymbol(identifier);
      if (!symbol) return identifier;
      if (!this.#names.has(symbol)) {
        const count = [...this.#names.values()].filter((name) => name.startsWith(`${owner}_`));
        this.#names.set(symbol, `${owner}_${count.length + 1}`);
        used.push(symbol);
      }
      return ts.factory.createIdentifier(this.#names.get(symbol));
    };
    const visit = (node) => {
      if (isPrivateMember(node)) return undefined;
      return ts.isIdentifier(node) ? rename(node) : ts.visitEachChild(node, visit, undefined);
    };
    const texts = statements
      .filter((node) => !this.#printed.has(node))
      .map((node) => {
        this.#printed.add(node);
        return this.#printer.printNode(ts.EmitHint.Unspecified, visit(node), node.getSourceFile());
      });
    return [...texts, ...used.flatMap((symbol) => this.#declare(symbol, owner))];
  }
}

/** @param root A folder with a package.json and a `dist`. */
export function apiReport(root) {
  const entryPoints = entryPointsOf(root);
  const report = new Report(root, entryPoints);
  return `${[HEADER, ...entryPoints.flatMap((entry) => report.describe(entry))].join('\n\n')}\n`;
}
