import { dirname, join, sep } from 'node:path';
import type { ProjectFiles } from '../../files/project-files.ts';
import { LIMITS } from '../../model/limits.ts';
import { shortName } from '../../php/names.ts';
import { type Autoload, mergeAutoloads, readComposer } from './composer.ts';

const DECLARED_NAME = /\b(?:class|interface|trait|enum)\s+([\w\x80-\uffff]+)/gi;
/** The start of a namespace, such as that of one Symfony component. */
const FAMILY = /^(?:[^\\]+\\){0,3}/;
const CLASSMAP_LINE = /^\s*'([^']+)' => \$(vendorDir|baseDir) \. '([^']+)',$/gm;

type Classmap = Map<string, { isInVendor: boolean; file: string }>;

/** Says which files may declare a class, as Composer's autoloader would. Each map is read when first needed. */
export class Autoloader {
  readonly #files: ProjectFiles;
  /** Namespaces known from elsewhere than Composer, such as a `resource` rule. */
  readonly #added: Autoload = { psr4: [], psr0: [], classmap: [], files: [] };
  #installed: Autoload | undefined;
  #generatedClassmap: Classmap | undefined;
  readonly #vendorByFamily = new Map<string, Autoload>();
  readonly #classmaps = new Map<Autoload, Map<string, string[]>>();

  constructor(files: ProjectFiles) {
    this.#files = files;
  }

  addNamespace(prefix: string, folder: string): void {
    const { psr4 } = this.#added;
    if (!psr4.some(([one, path]) => one === prefix && path === folder)) psr4.push([prefix, folder]);
  }

  /** Existing files, the likeliest first. */
  *filesFor(className: string): Iterable<string> {
    const own = readComposer(this.#files).autoload;
    yield* this.#byConvention(own, className);
    yield* this.#byConvention(this.#vendorNear(className), className);
    yield* this.#byConvention(this.#added, className);
    const generated = this.#generated;
    const entry = generated.get(className);
    const listed =
      entry && join(entry.isInVendor ? readComposer(this.#files).vendorFolder : this.#files.root, entry.file);
    if (listed && this.#files.isFile(listed)) yield listed;
    // The project's own classes may be newer than the generated map.
    for (const autoload of generated.size > 0 ? [own] : [own, this.#vendor]) {
      yield* this.#classmapOf(autoload).get(shortName(className).toLowerCase()) ?? [];
    }
  }

  /** The path that the project's own namespaces give a class, where no file is there and no package shares them. */
  missingFile(className: string): string | undefined {
    const fits = ([prefix]: [string, string]): boolean => prefix !== '' && className.startsWith(prefix);
    const own = [...readComposer(this.#files).autoload.psr4, ...this.#added.psr4].filter(fits);
    const [prefix, folder] = own.sort(([a], [b]) => b.length - a.length)[0] ?? [];
    if (!prefix || !folder || !this.#files.isFolder(folder) || this.#vendor.psr4.some(fits)) return undefined;
    const [existing] = this.filesFor(className);
    if (existing !== undefined) return undefined;
    // Packages of the project's own maker may share its namespace without being installed, each in a folder of its own.
    const rest = className.slice(prefix.length);
    const maker = `${prefix.split('\\')[0]?.toLowerCase()}/`;
    const mayBeShared = readComposer(this.#files).required.some((name) => name.startsWith(maker));
    const isElsewhere =
      mayBeShared && rest.includes('\\') && !this.#files.isFolder(join(folder, rest.split('\\')[0] ?? ''));
    return isElsewhere ? undefined : pathOf(folder, rest);
  }

  /** The files that Composer always loads, which may declare constants. */
  eagerFiles(): string[] {
    const paths = [...readComposer(this.#files).autoload.files, ...this.#vendor.files];
    return paths.filter((path) => this.#files.isFile(path));
  }

  get #vendor(): Autoload {
    this.#installed ??= mergeAutoloads(readComposer(this.#files).packages.map(({ autoload }) => autoload));
    return this.#installed;
  }

  /** Of hundreds of packages, those whose namespace may fit a class. */
  #vendorNear(className: string): Autoload {
    const family = FAMILY.exec(className)?.[0] ?? '';
    let near = this.#vendorByFamily.get(family);
    if (!near) {
      const { psr4, psr0, classmap, files } = this.#vendor;
      const mayFit = (rule: [string, string]): boolean => rule[0].startsWith(family) || family.startsWith(rule[0]);
      near = { psr4: psr4.filter(mayFit), psr0, classmap, files };
      this.#vendorByFamily.set(family, near);
    }
    return near;
  }

  get #generated(): Classmap {
    if (!this.#generatedClassmap) {
      const { vendorFolder } = readComposer(this.#files);
      const path = join(vendorFolder, 'composer', 'autoload_classmap.php');
      this.#generatedClassmap = (this.#files.isFile(path) && this.#files.facts(path, scanClassmap)) || new Map();
    }
    return this.#generatedClassmap;
  }

  *#byConvention(autoload: Autoload, className: string): Iterable<string> {
    for (const path of conventionalPaths(autoload, className)) {
      if (this.#files.isFile(path)) yield path;
      // A class that is missing now may be written next.
      else if (this.#files.isFolder(dirname(path))) this.#files.folders.add(dirname(path));
    }
  }

  /** Files by the short names, in lower case, that they seem to declare. */
  #classmapOf(autoload: Autoload): Map<string, string[]> {
    let map = this.#classmaps.get(autoload);
    if (map) return map;
    map = new Map();
    for (const path of this.#sourcesBelow([...autoload.classmap, ...autoload.files])) {
      for (const name of this.#files.facts(path, declaredNames) ?? []) {
        const paths = map.get(name) ?? [];
        if (paths.at(-1) !== path) paths.push(path);
        map.set(name, paths);
      }
    }
    this.#classmaps.set(autoload, map);
    return map;
  }

  #sourcesBelow(paths: string[]): string[] {
    const sources = paths.filter((path) => this.#files.isFile(path));
    const folders = [...paths];
    for (const folder of folders) {
      if (sources.length > LIMITS.files) break;
      for (const { name, path, isFolder, isLink } of this.#files.list(folder)) {
        if (isFolder && !isLink) folders.push(path);
        else if (!isFolder && /\.(?:php|inc)$/.test(name)) sources.push(path);
      }
    }
    return sources;
  }
}

function conventionalPaths({ psr4, psr0 }: Autoload, className: string): string[] {
  const paths = fitting(psr4, className).map(([prefix, folder]) => pathOf(folder, className.slice(prefix.length)));
  for (const [, folder] of fitting(psr0, className)) {
    const short = shortName(className);
    paths.push(pathOf(folder, className.slice(0, -short.length) + short.replaceAll('_', '\\')));
  }
  return paths;
}

/** The longest prefix first. */
function fitting(rules: Autoload['psr4'], className: string): Autoload['psr4'] {
  const found = rules.filter((rule) => className.startsWith(rule[0]));
  return found.length > 1 ? found.sort((a, b) => b[0].length - a[0].length) : found;
}

function declaredNames(text: string): string[] {
  return Array.from(text.matchAll(DECLARED_NAME), ([, name = '']) => name.toLowerCase());
}

/** By class: the path from the vendor folder or from the project's. */
function scanClassmap(text: string): Classmap {
  const classmap: Classmap = new Map();
  for (const [, name = '', base, file = ''] of text.matchAll(CLASSMAP_LINE)) {
    classmap.set(name.replaceAll('\\\\', '\\'), { isInVendor: base === 'vendorDir', file });
  }
  return classmap;
}

function pathOf(folder: string, relativeName: string): string {
  // `join` would normalise the whole path, which takes as long as looking for the file.
  const below = relativeName.replace(/^\\/, '').replaceAll('\\', sep);
  return `${folder}${folder.endsWith(sep) ? '' : sep}${below}.php`;
}
