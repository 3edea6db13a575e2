import type {
  Class,
  Directive,
  Function as FunctionNode,
  ModuleExportName,
  Node,
  Program,
  PropertyKey,
  Statement,
  TSEnumDeclaration,
  TSInterfaceDeclaration,
  TSTypeAliasDeclaration,
  VariableDeclarator,
} from 'oxc-parser';
import type { Source } from '../../model/origin.ts';

export type Declaration =
  Class | FunctionNode | TSInterfaceDeclaration | TSTypeAliasDeclaration | TSEnumDeclaration | VariableDeclarator;

/** A name taken from another module; '*' is the whole module. */
export interface Borrowed {
  specifier: string;
  imported: string;
}

/** The names that one file declares, imports and exports. */
export class SourceModule {
  /** Absolute. */
  readonly path: string;
  /** The name that the graph uses. */
  readonly file: string;
  readonly program: Program;
  /** A type and a value may share a name, and interfaces merge. */
  readonly declarations = new Map<string, Declaration[]>();
  readonly imports = new Map<string, Borrowed>();
  /** Each export's local name, or where it is re-exported from. */
  readonly exports = new Map<string, string | Borrowed>();
  /** The specifiers of `export * from`. */
  readonly reexportedModules: string[] = [];
  readonly #text: string;
  readonly #lineStarts = [0];

  constructor(path: string, file: string, text: string, program: Program) {
    this.path = path;
    this.file = file;
    this.program = program;
    this.#text = text;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) this.#lineStarts.push(end + 1);
    for (const statement of program.body) this.#read(statement);
  }

  sourceOf({ start }: { start: number }): Source {
    let [low, high] = [0, this.#lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.#lineStarts[middle] ?? 0) <= start) low = middle;
      else high = middle - 1;
    }
    return { file: this.file, line: low + 1, column: start - (this.#lineStarts[low] ?? 0) + 1 };
  }

  textOf({ start, end }: { start: number; end: number }): string {
    return this.#text.slice(start, end);
  }

  /** Lines count from 1. */
  lineAt(line: number): string {
    return this.#text.slice(this.#lineStarts[line - 1] ?? this.#text.length, this.#lineStarts[line]);
  }

  /** The name under which other modules import a local one. */
  exportOf(local: string): string | undefined {
    if (this.exports.get(local) === local) return local;
    for (const [exported, target] of this.exports) if (target === local) return exported;
    return undefined;
  }

  /** Records what a statement declares, and gives the names. */
  declare(node: Node): string[] {
    switch (node.type) {
      case 'VariableDeclaration':
        return node.declarations.flatMap((declarator) => {
          this.#readDestructuredImport(declarator);
          if (declarator.id.type !== 'Identifier' || node.kind !== 'const') return [];
          return this.#add(
            declarator.id.name,
            declarator.init?.type === 'ClassExpression' ? declarator.init : declarator,
          );
        });
      case 'ClassDeclaration':
      case 'FunctionDeclaration':
      case 'TSDeclareFunction':
      case 'TSInterfaceDeclaration':
      case 'TSTypeAliasDeclaration':
      case 'TSEnumDeclaration':
        return [this.#add(node.id?.name ?? 'default', node)];
      default:
        return [];
    }
  }

  /** `const { Pool } = pg` is how an ES module names an export of CommonJS. */
  #readDestructuredImport({ id, init }: VariableDeclarator): void {
    const whole = init?.type === 'Identifier' ? this.imports.get(init.name) : undefined;
    if (id.type !== 'ObjectPattern' || !whole || whole.specifier.startsWith('.')) return;
    if (whole.imported !== 'default' && whole.imported !== '*') return;
    for (const it of id.properties) {
      if (it.type !== 'Property' || it.key.type !== 'Identifier' || it.value.type !== 'Identifier') continue;
      this.imports.set(it.value.name, { specifier: whole.specifier, imported: it.key.name });
    }
  }

  #add(name: string, declaration: Declaration): string {
    this.declarations.set(name, [...(this.declarations.get(name) ?? []), declaration]);
    return name;
  }

  #read(statement: Directive | Statement): void {
    switch (statement.type) {
      case 'ImportDeclaration':
        for (const entry of statement.specifiers) {
          const whole = entry.type === 'ImportDefaultSpecifier' ? 'default' : '*';
          const imported = entry.type === 'ImportSpecifier' ? textOf(entry.imported) : whole;
          this.imports.set(entry.local.name, { specifier: statement.source.value, imported });
        }
        break;
      case 'ExportNamedDeclaration': {
        for (const name of statement.declaration ? this.declare(statement.declaration) : [])
          this.exports.set(name, name);
        const specifier = statement.source?.value;
        for (const { local, exported } of statement.specifiers) {
          this.exports.set(textOf(exported), specifier ? { specifier, imported: textOf(local) } : textOf(local));
        }
        break;
      }
      case 'ExportDefaultDeclaration': {
        const { declaration } = statement;
        const [local] = declaration.type === 'Identifier' ? [declaration.name] : this.declare(declaration);
        this.exports.set('default', local ?? 'default');
        break;
      }
      case 'ExportAllDeclaration':
        if (!statement.exported) this.reexportedModules.push(statement.source.value);
        else this.exports.set(textOf(statement.exported), { specifier: statement.source.value, imported: '*' });
        break;
      default:
        this.declare(statement);
    }
  }
}

function textOf(name: ModuleExportName): string {
  return name.type === 'Identifier' ? name.name : name.value;
}

export function isClass(declaration: Declaration): declaration is Class {
  return declaration.type === 'ClassDeclaration' || declaration.type === 'ClassExpression';
}

/** `undefined` for a computed or a `#private` name, which config cannot refer to. */
export function propertyName({ key, computed }: { key: PropertyKey; computed: boolean }): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}
