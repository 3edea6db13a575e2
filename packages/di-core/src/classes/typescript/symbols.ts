import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import type { Node } from 'oxc-parser';
import { GLOBAL_MODULE, isProjectModule, parseExportName } from './export-name.ts';
import { baseName } from './generic-name.ts';
import { isInPackage, type Modules } from './modules.ts';
import { type Borrowed, type Declaration, isClass, type SourceModule } from './source-module.ts';
import { StarExports } from './star-exports.ts';
import type { ScopedType } from './type-scope.ts';

/** What a name stands for, once imports and re-exports have been followed. */
export interface NamedSymbol {
  /** Canonical: the module that declares it, relative to the project, or the package that exports it. */
  name: string;
  /** The name to import from that module; absent where it is not exported. */
  exported?: string;
  /** Absent where the declaration cannot be read. */
  module?: SourceModule;
  declarations: readonly Declaration[];
  /** It exists even where its declaration cannot be read: a global, or an export of an installed package. */
  external?: boolean;
  /** For `import * as x`, and a package's default import: finds a member. */
  member?: (name: string) => NamedSymbol | undefined;
}

/** The module of our own decorators and markers, which are known by name and never read. */
const LIBRARY = 'di-explorer';
const LIBRARY_SPECIFIER = /^(?:di-explorer|@di-explorer\/core)(?:\/runtime)?$/;

export function libraryName(symbol: NamedSymbol | undefined): string | undefined {
  return symbol?.name.startsWith(`${LIBRARY}#`) ? symbol.name.slice(LIBRARY.length + 1) : undefined;
}

export function globalName(symbol: NamedSymbol | undefined): string | undefined {
  return symbol?.name.startsWith(`${GLOBAL_MODULE}#`) ? symbol.name.slice(GLOBAL_MODULE.length + 1) : undefined;
}

/** Follows names to their declarations. */
export class Symbols {
  readonly modules: Modules;
  /** Each type that has been named as a type argument, by that name. */
  readonly typeArguments = new Map<string, ScopedType>();
  readonly #starExports = new Map<SourceModule, StarExports>();
  readonly #byName = new Map<string, NamedSymbol | undefined>();

  constructor(modules: Modules) {
    this.modules = modules;
  }

  /** Takes any spelling that an import in the project's root could use. Type arguments play no part. */
  find(text: string): NamedSymbol | undefined {
    if (!this.#byName.has(text)) this.#byName.set(text, this.#lookUp(baseName(text)));
    return this.#byName.get(text);
  }

  /** An identifier, or a path through a namespace import, as a type or as an expression. */
  resolve(module: SourceModule, node: Node): NamedSymbol | undefined {
    if (node.type === 'Identifier') return this.inScope(module, node.name) ?? external(GLOBAL_MODULE, node.name);
    if (node.type === 'TSQualifiedName') return this.resolve(module, node.left)?.member?.(node.right.name);
    if (node.type === 'TSImportType' && node.qualifier?.type === 'Identifier') {
      return this.#borrow(module.path, { specifier: node.source.value, imported: node.qualifier.name }, new Set());
    }
    if (node.type !== 'MemberExpression' || node.computed) return undefined;
    return this.resolve(module, node.object)?.member?.(node.property.name);
  }

  inScope(module: SourceModule, local: string, seen = new Set<string>()): NamedSymbol | undefined {
    const borrowed = module.imports.get(local);
    if (borrowed) return this.#borrow(module.path, borrowed, seen) ?? this.#unresolved(module, borrowed);
    const declarations = module.declarations.get(local);
    if (!declarations) return undefined;
    const exported = module.exportOf(local);
    const name = `${moduleName(module.file)}#${exported === undefined || exported === 'default' ? local : exported}`;
    return { name, exported, module, declarations };
  }

  #lookUp(text: string): NamedSymbol | undefined {
    const parsed = parseExportName(text);
    if (!parsed?.module) return undefined;
    if (parsed.module === GLOBAL_MODULE) return external(GLOBAL_MODULE, parsed.name);
    const importer = this.modules.rootImporter;
    const found = this.#borrow(importer, { specifier: parsed.module, imported: parsed.name }, new Set());
    if (found) return found;
    const path = this.modules.resolve(importer, parsed.module);
    const module = path === undefined ? undefined : this.modules.load(path);
    return module?.declarations.has(parsed.name) ? this.inScope(module, parsed.name) : undefined;
  }

  #borrow(importer: string, { specifier, imported }: Borrowed, seen: Set<string>): NamedSymbol | undefined {
    const member = (name: string): NamedSymbol | undefined =>
      this.#borrow(importer, { specifier, imported: name }, new Set());
    if (imported === '*') return { name: specifier, declarations: [], member };
    const symbol = this.#borrowExport(importer, specifier, imported, seen);
    // The default import of CommonJS is the whole module, as in `import pg from 'pg'`.
    const isWholeModule = imported === 'default' && symbol?.external && !symbol.declarations.some(isClass);
    return isWholeModule ? { ...symbol, member } : symbol;
  }

  #borrowExport(importer: string, specifier: string, imported: string, seen: Set<string>): NamedSymbol | undefined {
    if (LIBRARY_SPECIFIER.test(specifier)) return external(LIBRARY, imported);
    if (isBuiltin(specifier))
      return external(specifier.replace(/^(?:node:)?/, 'node:'), builtinExport(specifier, imported));
    const path = this.modules.resolve(importer, specifier);
    if (path === undefined) return undefined;
    const module = this.modules.load(path);
    const found = module && this.#exported(module, imported, seen);
    // What a CommonJS file exports shows only when it runs.
    const isCommonJs = /\.c?js$/.test(path) && module?.exports.size === 0 && module.reexportedModules.length === 0;
    if (isCommonJs && !isInPackage(path)) return external(moduleName(module.file), imported);
    if (!isInPackage(path) || specifier.startsWith('.')) return found;
    const name = imported === 'default' && module && found ? this.#otherNameOf(module, found) : undefined;
    return { ...found, ...packaged(specifier, name ?? imported, found) };
  }

  /** A package may export one class both as its default and by name, and both must be one id. */
  #otherNameOf(module: SourceModule, { declarations }: NamedSymbol): string | undefined {
    const name = declarations.find(isClass)?.id?.name;
    return name && this.#exported(module, name, new Set())?.declarations === declarations ? name : undefined;
  }

  #exported(module: SourceModule, name: string, seen: Set<string>): NamedSymbol | undefined {
    const key = `${module.path}#${name}`;
    if (seen.has(key)) return undefined;
    seen.add(key);
    const target = module.exports.get(name);
    if (typeof target === 'string') return this.inScope(module, target, seen);
    if (target) return this.#borrow(module.path, target, seen);
    if (name === 'default' || module.reexportedModules.length === 0) return undefined;

    const stars = this.#starExports.get(module) ?? new StarExports(module, this.modules);
    this.#starExports.set(module, stars);
    const holder = stars.holderOf(name);
    if (holder) return this.#exported(holder, name, seen);
    let unread: NamedSymbol | undefined;
    for (const { importer, specifier } of stars.unlisted) {
      const found = this.#borrow(importer, { specifier, imported: name }, seen);
      if (found?.module) return found;
      unread ??= found;
    }
    return unread;
  }

  /** An import that leads nowhere still has a name, so that messages can point at it. */
  #unresolved(importer: SourceModule, { specifier, imported }: Borrowed): NamedSymbol {
    const { files } = this.modules;
    const module = specifier.startsWith('.')
      ? moduleName(files.nameOf(join(importer.path, '..', specifier)))
      : specifier;
    return { name: `${module}#${imported}`, declarations: [] };
  }
}

function moduleName(file: string): string {
  return isProjectModule(file) ? file : `./${file}`;
}

function external(module: string, name: string): NamedSymbol {
  return { name: `${module}#${name}`, exported: name, declarations: [], external: true };
}

/** The default export of 'node:events' is its `EventEmitter`. */
function builtinExport(specifier: string, imported: string): string {
  const whole = imported === 'default' ? process.getBuiltinModule(specifier) : undefined;
  return typeof whole === 'function' && Reflect.get(whole, whole.name) === whole ? whole.name : imported;
}

/** What a package exports keeps the package's name, since only that can be imported. */
function packaged(specifier: string, name: string, found: NamedSymbol | undefined): NamedSymbol {
  return { ...external(specifier, name), declarations: found?.declarations ?? [] };
}
