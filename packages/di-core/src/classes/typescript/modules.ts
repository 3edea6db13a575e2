import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import type { Node, OxcError, ParseResult } from 'oxc-parser';
import type { ResolverFactory } from 'oxc-resolver';
import type { ProjectFiles } from '../../files/project-files.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Source } from '../../model/origin.ts';
import { SourceModule } from './source-module.ts';

// Both are native addons, which a container that reads no source should not pay for.
const require = createRequire(import.meta.url);
const parser = (): typeof import('oxc-parser') => require('oxc-parser');
const resolvers = (): typeof import('oxc-resolver') => require('oxc-resolver');

const SCRIPT = /\.[cm]?[jt]sx?$/i;

export function isInPackage(path: string): boolean {
  return path.includes(`${sep}node_modules${sep}`);
}

/** One text by itself, for a look at its code that needs no other module. */
export function parseAlone(text: string): SourceModule {
  const parse = (name: string): ParseResult => parser().parseSync(name, text, { preserveParens: false });
  const plain = parse('module.ts');
  return new SourceModule('', '', text, (plain.errors.length > 0 ? parse('module.tsx') : plain).program);
}

/** Finds and parses a project's modules, each at most once. */
export class Modules {
  readonly files: ProjectFiles;
  readonly #report: (diagnostic: Diagnostic) => void;
  readonly #parsed = new Map<string, SourceModule | undefined>();
  readonly #resolved = new Map<string, string | undefined>();
  readonly #opened = new Set<SourceModule>();
  #resolver: ResolverFactory | undefined;
  #runResolver: ResolverFactory | undefined;

  constructor(files: ProjectFiles, report: (diagnostic: Diagnostic) => void) {
    this.files = files;
    this.#report = report;
  }

  /** The file that an import means, by TypeScript's rules: `paths`, '.js' for '.ts', and a package's declarations. */
  resolve(importer: string, specifier: string): string | undefined {
    const key = `${importer}\0${specifier}`;
    if (!this.#resolved.has(key)) this.#resolved.set(key, this.#resolve(importer, specifier));
    return this.#resolved.get(key);
  }

  #resolve(importer: string, specifier: string): string | undefined {
    this.files.noteOutsideRead();
    this.#resolver ??= new (resolvers().ResolverFactory)({
      tsconfig: 'auto',
      symlinks: false,
      conditionNames: ['types', 'import', 'node', 'default'],
      extensions: ['.ts', '.tsx', '.mts', '.d.ts', '.js', '.jsx', '.mjs'],
      extensionAlias: {
        '.js': ['.ts', '.tsx', '.d.ts', '.js'],
        '.mjs': ['.mts', '.d.mts', '.mjs'],
        '.jsx': ['.tsx', '.jsx'],
      },
    });
    const { path } = this.#resolver.resolveFileSync(importer, specifier);
    if (path && (!isInPackage(path) || specifier.startsWith('.'))) return path;
    return this.#resolver.resolveDtsSync(importer, specifier).path ?? path;
  }

  /** The code, where `resolve` may give its declarations. A package's real path is what Node knows it by. */
  resolveToRun(specifier: string): string | undefined {
    this.files.noteOutsideRead();
    this.#runResolver ??= new (resolvers().ResolverFactory)({
      conditionNames: ['node', 'import'],
      extensions: ['.js'],
    });
    return this.#runResolver.sync(this.files.root, specifier.replace(/\.d\.([cm]?)ts$/, '.$1js')).path;
  }

  /** The modules that have been read, but for those of packages. */
  ofProject(): SourceModule[] {
    return [...this.#parsed.values()].flatMap((module) => (module && !isInPackage(module.path) ? module : []));
  }

  parseText(text: string, source: Source): SourceModule {
    const { program } = parser().parseSync('class.js', text);
    return Object.assign(new SourceModule('', source.file, text, program), { sourceOf: () => source });
  }

  /** A module in the project's root that declares one alias, of this type. */
  parseType(type: string): SourceModule {
    const text = `type T = ${type}`;
    return new SourceModule(this.rootImporter, '', text, parser().parseSync('type.ts', text).program);
  }

  /** A file in the project's root, from which the modules that config names are resolved. */
  get rootImporter(): string {
    return join(this.files.root, 'di.config.ts');
  }

  /** Node may not find the named exports of such a module, but its default export always has them. */
  isPlainCommonJs(specifier: string): boolean {
    const path = this.resolveToRun(specifier);
    const text = path && /\.c?js$/.test(path) ? this.files.quiet().read(path, LIMITS.configFileBytes)?.text : undefined;
    return text !== undefined && !/^\s*(?:import|export)[\s{*]|__esModule/m.test(text);
  }

  /** `undefined` where the file is no script or does not parse, which costs one warning. */
  load(path: string): SourceModule | undefined {
    if (!this.#parsed.has(path)) this.#parsed.set(path, SCRIPT.test(path) ? this.#parse(path) : undefined);
    return this.#parsed.get(path);
  }

  /** Adds the types declared inside functions, where a container that is built in code may have its classes. */
  openFunctionBodies(module: SourceModule): void {
    if (this.#opened.has(module)) return;
    this.#opened.add(module);
    const topLevel = new Set<Node>([...module.declarations.values()].flat());
    const declare = (node: Node): void => {
      if (!topLevel.has(node)) module.declare(node);
    };
    const visitor = { ClassDeclaration: declare, TSInterfaceDeclaration: declare, TSTypeAliasDeclaration: declare };
    new (parser().Visitor)(visitor).visit(module.program);
  }

  #parse(path: string): SourceModule | undefined {
    const text = this.files.read(path, LIMITS.configFileBytes)?.text;
    if (text === undefined) return undefined;
    const { program, errors } = parser().parseSync(path, text, { preserveParens: false });
    const module = new SourceModule(path, this.files.nameOf(path), text, program);
    this.files.contribute(path, 'classes');
    const [error] = errors;
    if (!error) return module;
    if (!isInPackage(path)) this.#report(syntaxWarning(module, error));
    return program.body.length > 0 ? module : undefined;
  }
}

function syntaxWarning(module: SourceModule, { message, labels }: OxcError): Diagnostic {
  return {
    severity: 'warning',
    code: 'syntax-error',
    message: `The file "${module.file}" does not parse: ${message}`,
    hint: 'Its classes may be unknown until that is fixed.',
    source: module.sourceOf(labels[0] ?? { start: 0 }),
  };
}
