import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import type { ProjectFiles } from '../../files/project-files.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import type { Source } from '../../model/origin.ts';
import type { ClassInfo, ClassReader, Instantiation, StaticValue } from '../class-info.ts';
import { GLOBAL_MODULE, isProjectModule, parseExportName } from './export-name.ts';
import { baseName } from './generic-name.ts';
import { Modules } from './modules.ts';
import { readClass } from './read-class.ts';
import { readSignature, type Signature, signatureNodeOf } from './read-signature.ts';
import { isClass, propertyName } from './source-module.ts';
import { readExpression, readMember, readSymbol } from './static-values.ts';
import { type NamedSymbol, Symbols } from './symbols.ts';
import { findToken, symbolSeenFrom } from './tokens.ts';
import { canonicalInstanceName } from './type-arguments.ts';

/** Where to import a class or a function from. */
export interface ImportTarget {
  /** Relative to the project, or a package. */
  module: string;
  exported: string;
}

/** The parent of a class whose declaration cannot be read. */
export const UNREAD_PARENT = '#(unread)';

const SOURCE_FILE = /\.(?:m?[jt]s|[jt]sx)$/i;
const NOT_SERVICES = /\.(?:d|test|spec|stories)\.\w+$|[\\/](?:__tests__|__mocks__)[\\/]/i;

/** Reads TypeScript and JavaScript declarations without a type checker, and without running them. */
export class TypeScriptReader implements ClassReader {
  readonly #symbols: Symbols;

  constructor(files: ProjectFiles, report: (diagnostic: Diagnostic) => void) {
    this.#symbols = new Symbols(new Modules(files, report));
  }

  get root(): string {
    return this.#symbols.modules.files.root;
  }

  /** Whether the files that have been read import './a.ts' rather than './a.js' or './a'. */
  importsWithTypeScriptExtensions(): boolean {
    const specifiers = this.#symbols.modules.ofProject().flatMap(({ imports }) => [...imports.values()]);
    return specifiers.some(({ specifier }) => /^\..*\.m?tsx?$/.test(specifier));
  }

  /** The file that is named for a class of the project's own, which it does not declare. */
  missingFile(name: string): string | undefined {
    const module = parseExportName(baseName(name))?.module;
    return module && isProjectModule(module) ? module : undefined;
  }

  /** A class whose declaration cannot be read, as many a package's cannot, exists but has unknown members. */
  find(name: string): ClassInfo | undefined {
    const symbol = this.#symbols.find(name);
    if (!symbol) return undefined;
    const instance = symbol.name + name.slice(baseName(name).length);
    return readClass(symbol, this.#symbols, instance) ?? (symbol.external ? opaqueClass(symbol.name) : undefined);
  }

  /** The namespace plays no part: a file says what it exports. */
  discover(_namespace: string, _folder: string, files: readonly string[]): ClassInfo[] {
    return files
      .filter((path) => SOURCE_FILE.test(path) && !NOT_SERVICES.test(this.#symbols.modules.files.nameOf(path)))
      .flatMap((path) => {
        const module = this.#symbols.modules.load(path);
        if (!module) return [];
        return [...module.declarations.keys()].flatMap((local) => {
          const symbol = this.#symbols.inScope(module, local);
          return (symbol?.exported !== undefined && readClass(symbol, this.#symbols)) || [];
        });
      });
  }

  /** './src/limits.ts#MAX', or './src/level.ts#Level::Debug' for a static property or an enum member. */
  constant(name: string): StaticValue | undefined {
    const [owner = '', member] = name.split('::');
    const symbol = this.#symbols.find(owner);
    const scope = { symbols: this.#symbols, depth: 0 };
    if (!symbol) return undefined;
    // A member of an enum is typed as one, which its bare value is not. A `const enum` has no object to read it from.
    const isEnum = symbol.declarations.some((it) => it.type === 'TSEnumDeclaration' && !it.const);
    if (isEnum && member !== undefined && readMember(symbol, member, scope) !== undefined)
      return { kind: 'enum', name };
    return member === undefined ? readSymbol(symbol, scope) : readMember(symbol, member, scope);
  }

  staticResult(className: string, method: string): StaticValue | undefined {
    const symbol = this.#symbols.find(className);
    const member = symbol?.declarations
      .find(isClass)
      ?.body.body.find((each) => each.type === 'MethodDefinition' && each.static && propertyName(each) === method);
    if (member?.type !== 'MethodDefinition' || !symbol?.module) return undefined;
    const [statement] = member.value.body?.body ?? [];
    if (statement?.type !== 'ReturnStatement' || !statement.argument) return undefined;
    return readExpression(statement.argument, { symbols: this.#symbols, module: symbol.module, depth: 0 });
  }

  /** A user's own marker is a type alias, which is expanded where it is read. */
  parentInstantiation(): Instantiation | undefined {
    return undefined;
  }

  findFunction(name: string): Signature | undefined {
    const symbol = this.#symbols.find(name);
    const node = symbol?.declarations.map(signatureNodeOf).findLast((signature) => signature);
    return node && symbol?.module && readSignature(node, { symbols: this.#symbols, module: symbol.module, depth: 0 });
  }

  /** A path counts from the project's folder or, failing that, from the file. What is not found stays as written. */
  canonicalName(written: string, place?: Pick<Source, 'file'>): string {
    const [name = ''] = written.split(/<|::/, 1);
    const rest = written.slice(name.length);
    const file = place?.file;
    const fromFile = (): NamedSymbol | undefined =>
      file !== undefined && isProjectModule(name) ? this.#symbols.find(`./${posix.join(file, '..', name)}`) : undefined;
    const found = (this.#symbols.find(name) ?? fromFile())?.name;
    if (found === undefined) return written;
    if (rest.startsWith('<')) return canonicalInstanceName(found + rest, this.#symbols) ?? written;
    return findToken(found + rest, this.#symbols)?.id ?? found + rest;
  }

  isSymbol(name: string): boolean {
    return findToken(name, this.#symbols)?.unique !== undefined;
  }

  /** The id of the symbol that a place in code means, if that is beyond doubt. */
  symbolSeenFrom(path: string, line: number, description: string | undefined): string | undefined {
    const module = this.#symbols.modules.load(path);
    return module && symbolSeenFrom(module, line, description, this.#symbols);
  }

  isPlainCommonJs(module: string): boolean {
    return module !== GLOBAL_MODULE && !isBuiltin(module) && this.#symbols.modules.isPlainCommonJs(module);
  }

  /** The file that Node would run for a module, or the name of a module that has none. */
  runtimeModule(module: string): string | undefined {
    return module === GLOBAL_MODULE || isBuiltin(module) ? module : this.#symbols.modules.resolveToRun(module);
  }

  /** A class from its text alone, for one whose file is not known. Every part of it is placed at `source`. */
  readClassText(text: string, source: Source): ClassInfo | undefined {
    const module = this.#symbols.modules.parseText(`export default ${text}`, source);
    const [local] = module.declarations.keys();
    const symbol = local === undefined ? undefined : this.#symbols.inScope(module, local);
    return symbol && readClass(symbol, this.#symbols);
  }

  /** `undefined` where the name is not found or not exported. */
  importTarget(name: string): ImportTarget | undefined {
    const symbol = this.#symbols.find(name);
    const module = symbol && parseExportName(symbol.name)?.module;
    return module && symbol.exported !== undefined ? { module, exported: symbol.exported } : undefined;
  }

  /** The canonical name of the class or function that a file knows as `name`, if that is beyond doubt. */
  nameSeenFrom(path: string, name: string): string | undefined {
    const module = this.#symbols.modules.load(path);
    if (!module) return undefined;
    this.#symbols.modules.openFunctionBodies(module);
    const imported = [...module.imports].filter(([, { imported }]) => imported === name).map(([local]) => local);
    const candidates = [...new Set([name, ...imported])].flatMap((local) => this.#symbols.inScope(module, local) ?? []);
    const declared = module.declarations.get(name) ?? [];
    const isShadowed = declared.filter(isClass).length + Number(module.imports.has(name)) > 1;
    if (isShadowed || candidates.length > 1) return undefined;
    return (candidates[0] ?? this.#throughImports(module.imports.keys(), path, name))?.name;
  }

  /** A namespace import, or a default import under another name. */
  #throughImports(locals: Iterable<string>, path: string, name: string): NamedSymbol | undefined {
    const module = this.#symbols.modules.load(path);
    for (const local of locals) {
      const imported = module?.imports.get(local)?.imported;
      if (!module || (imported !== '*' && imported !== 'default')) continue;
      const symbol = this.#symbols.inScope(module, local);
      const found = symbol?.member?.(name) ?? symbol;
      if (found?.module && found.name.endsWith(`#${name}`)) return found;
    }
    return undefined;
  }
}

/** Its parent is unread too, which tells the class index that it may have any member and any ancestor. */
export function opaqueClass(name: string): ClassInfo {
  return {
    name,
    kind: 'class',
    parent: UNREAD_PARENT,
    interfaces: [],
    traits: [],
    attributes: [],
    methods: [],
    properties: [],
  };
}
