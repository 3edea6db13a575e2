import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import type { NativeClass } from '../classes/php/running/native-class.ts';
import { expandGlob, isGlob } from '../files/glob.ts';
import { inLoadOrder } from '../files/load-order.ts';
import { LIMITS } from '../model/limits.ts';
import { toArray, toBoolean, toText } from '../php/conversions.ts';
import { defineMethods, type Given } from '../php/method-table.ts';
import { NativeObject } from '../php/native-object.ts';
import { type Call, known, PhpObject, type PhpValue, Unknown } from '../php/values.ts';
import type { Following } from './following.ts';
import { CONFIG } from './symfony-names.ts';

const FINDER = 'Symfony\\Component\\Finder\\Finder';
const GLOB_RESOURCE = `${CONFIG}\\Resource\\GlobResource`;

interface FileInfo {
  path: string;
  /** The folder that was searched. */
  top: string;
  isFolder: boolean;
}

interface Found extends FileInfo {
  depth: number;
}

/** Symfony's `Finder`, with which bundles look for translations and mappings. It lists in the order of the names. */
class Finder extends PhpObject {
  readonly code: Following;
  readonly folders: string[] = [];
  readonly names: PhpValue[] = [];
  readonly tests: ((found: Found) => boolean)[] = [];
  /** Why its result is not known. */
  doubt: Unknown | undefined;

  constructor(code: Following) {
    super(FINDER);
    this.code = code;
  }

  override call(method: string, call: Call): PhpValue {
    const body = FINDER_METHODS.get(method);
    try {
      if (!body) throw new Unknown(`Finder::${call.name}() is not evaluated`);
      return body(this, call) ?? this;
    } catch (error) {
      if (!(error instanceof Unknown)) throw error;
      this.doubt = error.consequence();
      return this;
    }
  }

  override entries(): [string, PhpValue][] {
    if (this.doubt) throw this.doubt;
    const isNamed = ({ path }: Found): boolean =>
      this.names.length === 0 || this.names.some((name) => this.fits(name, path));
    return this.folders
      .flatMap((top) => this.#below(top, top, 0))
      .filter((found) => isNamed(found) && this.tests.every((test) => test(found)))
      .map((found) => [found.path, fileInfoOf(found)]);
  }

  /** A pattern is a glob, or a regular expression between delimiters. */
  fits(pattern: PhpValue, path: string): boolean {
    const text = toText(pattern);
    if (!/^([/#~]).*\1[a-z]*$/is.test(text)) return picomatch.isMatch(basename(path), text);
    return toBoolean(this.code.program.invoke('preg_match', text, basename(path)));
  }

  #below(top: string, folder: string, depth: number): Found[] {
    const entries = depth > LIMITS.nesting ? [] : this.code.context.files.list(folder);
    this.code.program.run.spend(entries.length);
    return entries
      .filter(({ name }) => !name.startsWith('.'))
      .flatMap(({ path, isFolder, isLink }) => [
        { path, top, isFolder, depth },
        ...(isFolder && !isLink ? this.#below(top, path, depth + 1) : []),
      ]);
  }
}

const valuesOf = ([given = null]: Given): PhpValue[] => toArray(known(given)).values();

const keeping =
  (test: (found: Found, given: Given, finder: Finder) => boolean) =>
  (finder: Finder, given: Given): void => {
    finder.tests.push((found) => test(found, given, finder));
  };

/** `condition` is a number, or one after a comparison such as '<='. */
function isAtDepth(depth: number, condition: PhpValue): boolean {
  const [, sign = '', limit] = /^\s*([<>=]*)\s*(\d+)/.exec(toText(condition)) ?? [];
  if (depth === Number(limit)) return sign === '' || sign.includes('=');
  return sign.startsWith(depth < Number(limit) ? '<' : '>');
}

const FINDER_METHODS = defineMethods<Finder>({
  'in(dirs)': ({ code: { context }, folders }, given) => {
    for (const written of valuesOf(given)) {
      const path = resolve(context.files.root, toText(written));
      folders.push(...(isGlob(path) && !context.files.isFolder(path) ? expandGlob(context.files, path).paths : [path]));
    }
  },
  'name(patterns)': ({ names }, given) => {
    names.push(...valuesOf(given));
  },
  'notName(patterns)': keeping(({ path }, given, finder) => !valuesOf(given).some((name) => finder.fits(name, path))),
  'files()': keeping(({ isFolder }) => !isFolder),
  'directories()': keeping(({ isFolder }) => isFolder),
  'depth(levels)': keeping(({ depth }, given) => valuesOf(given).every((condition) => isAtDepth(depth, condition))),
  'exclude(dirs)': keeping(({ top, path }, given) =>
    valuesOf(given).every((name) => !`/${relative(top, path)}/`.includes(`/${toText(name)}/`)),
  ),
  'filter(closure)': keeping((found, [closure = null], { code }) =>
    toBoolean(code.program.invoke(closure, fileInfoOf(found))),
  ),
  'count()': (finder) => finder.entries().length,
  'hasResults()': (finder) => finder.entries().length > 0,
  'getIterator()': () => {},
  'sortByName()': () => {},
  'followLinks()': () => {},
  'ignoreUnreadableDirs()': () => {},
});

function fileInfoOf(found: FileInfo): PhpObject {
  return new NativeObject('SplFileInfo', FILE_METHODS, found);
}

const FILE_METHODS = defineMethods<FileInfo>({
  '__toString()': ({ path }) => path,
  'getPathname()': ({ path }) => path,
  'getRealPath()': ({ path }) => path,
  'getPath()': ({ path }) => dirname(path),
  'getFilename()': ({ path }) => basename(path),
  'getBasename(suffix)': ({ path }, [suffix = null]) => basename(path, toText(suffix)),
  'getFilenameWithoutExtension()': ({ path }) => basename(path, extname(path)),
  'getExtension()': ({ path }) => extname(path).slice(1),
  'getRelativePathname()': ({ top, path }) => relative(top, path),
  'getRelativePath()': ({ top, path }) => relative(top, join(path, '..')),
  'isDir()': ({ isFolder }) => isFolder,
  'isFile()': ({ isFolder }) => !isFolder,
});

/** Symfony's `GlobResource`. Bundles mostly hand it to the container, and some go through its files. */
class GlobResource extends PhpObject {
  readonly #code: Following;
  readonly #given: Given;

  constructor(code: Following, given: Given) {
    super(GLOB_RESOURCE);
    this.#code = code;
    this.#given = given;
  }

  override call(method: string): PhpValue | undefined {
    return method === 'getiterator' ? this : undefined;
  }

  override entries(): [string, PhpValue][] | undefined {
    const [prefix = null, pattern = null, recursive = null, ...exclusions] = this.#given;
    if (exclusions.some((it) => it !== undefined && toBoolean(it))) return undefined;
    const { files, settings } = this.#code.context;
    const top = resolve(files.root, toText(prefix));
    const found = expandGlob(files, top + toText(pattern), { recursive: toBoolean(recursive) });
    this.#code.program.run.spend(found.paths.length);
    return inLoadOrder(found, settings.version).map((path) => [path, fileInfoOf({ path, top, isFolder: false })]);
  }
}

export function finderClasses(code: Following): Record<string, NativeClass> {
  const create = (): Finder => new Finder(code);
  return {
    [FINDER]: { create, methods: defineMethods({ 'create()': create }) },
    [GLOB_RESOURCE]: { create: (call) => new GlobResource(code, call.arguments.values()) },
  };
}
