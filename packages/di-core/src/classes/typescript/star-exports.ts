import { isInPackage, type Modules } from './modules.ts';
import type { SourceModule } from './source-module.ts';

/** An `export * from` whose names cannot be listed here: that of a package, or of a file that is not read. */
export interface UnlistedExport {
  importer: string;
  specifier: string;
}

/** What a module passes on through `export *`. Each module behind it is read once, and only when a name needs that. */
export class StarExports {
  readonly unlisted: UnlistedExport[] = [];
  readonly #holders = new Map<string, SourceModule>();
  readonly #rest: Iterator<SourceModule>;

  constructor(barrel: SourceModule, modules: Modules) {
    this.#rest = this.#walk(barrel, modules, new Set([barrel]));
  }

  /** The module that exports the name itself. Where there is none, `unlisted` is complete. */
  holderOf(name: string): SourceModule | undefined {
    while (!this.#holders.has(name)) {
      const { done, value: module } = this.#rest.next();
      if (done) break;
      for (const exported of module.exports.keys())
        if (!this.#holders.has(exported)) this.#holders.set(exported, module);
    }
    return this.#holders.get(name);
  }

  *#walk(barrel: SourceModule, modules: Modules, seen: Set<SourceModule>): Generator<SourceModule> {
    for (const specifier of barrel.reexportedModules) {
      const path = modules.resolve(barrel.path, specifier);
      const isPackage = path === undefined || (isInPackage(path) && !specifier.startsWith('.'));
      const module = isPackage ? undefined : modules.load(path);
      if (!module || module.exports.size + module.reexportedModules.length === 0) {
        this.unlisted.push({ importer: barrel.path, specifier });
      } else if (!seen.has(module)) {
        seen.add(module);
        yield module;
        yield* this.#walk(module, modules, seen);
      }
    }
  }
}
