import { basename, dirname, join, relative, sep } from 'node:path';
import { GLOBAL_MODULE, isProjectModule, parseExportName } from '../../classes/typescript/export-name.ts';
import { camelCase, type Identifiers } from './identifiers.ts';
import { group, quote } from './syntax.ts';

export interface ImportSettings {
  /** The project's folder, and the absolute path of the generated file. */
  root: string;
  output: string;
  /** The package that holds the runtime. */
  library: string;
  /** The project imports './a.ts' rather than './a.js'. */
  keepsExtensions: boolean;
  /** Whether a module's exports must be taken from its default one. */
  isPlainCommonJs(module: string): boolean;
  /** `undefined` where the name cannot be imported. */
  targetOf(name: string): { module: string; exported: string } | undefined;
}

interface Imported {
  local: string;
  isValue: boolean;
}

/** Collects what a generated module uses, and imports only that. */
export class Imports {
  readonly #settings: ImportSettings;
  readonly #identifiers: Identifiers;
  /** By specifier and export. */
  readonly #modules = new Map<string, Map<string, Imported>>();

  constructor(settings: ImportSettings, identifiers: Identifiers) {
    this.#settings = settings;
    this.#identifiers = identifiers;
  }

  /** The local name of a class or a function; `undefined` where it cannot be imported. */
  use(name: string, as: 'value' | 'type'): string | undefined {
    const target = this.#settings.targetOf(name);
    if (!target) return undefined;
    if (target.module === GLOBAL_MODULE) return `globalThis.${target.exported}`;
    if (as === 'value' && target.exported !== 'default' && this.#settings.isPlainCommonJs(target.module)) {
      const whole = (): string => this.#identifiers.claim(camelCase(basename(target.module)));
      return `${this.#add(this.#specifierOf(target.module), 'default', as, whole)}.${target.exported}`;
    }
    const wanted = parseExportName(name)?.name ?? target.exported;
    const claim = (): string => this.#identifiers.claim(wanted === 'default' ? 'Default' : wanted);
    return this.#add(this.#specifierOf(target.module), target.exported, as, claim);
  }

  canImport(name: string): boolean {
    return this.#settings.targetOf(name) !== undefined;
  }

  runtime(name: string, as: 'value' | 'type' = 'value'): string {
    return this.#add(`${this.#settings.library}/runtime`, name, as, () => name);
  }

  /** Packages first, then the project's files. */
  print(): string[] {
    const rank = (specifier: string): string => `${Number(specifier.startsWith('.'))}${specifier}`;
    return [...this.#modules]
      .sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
      .map(([specifier, names]) => {
        const hasValues = [...names.values()].some(({ isValue }) => isValue);
        const parts = [...names]
          .sort(([a], [b]) => (a < b ? -1 : 1))
          .map(([exported, { local, isValue }]) => {
            return `${hasValues && !isValue ? 'type ' : ''}${exported}${exported === local ? '' : ` as ${local}`}`;
          });
        return `${group(hasValues ? 'import {' : 'import type {', parts, '}')} from ${quote(specifier)};`;
      });
  }

  #add(specifier: string, exported: string, as: 'value' | 'type', claim: () => string): string {
    const names = this.#modules.get(specifier) ?? new Map<string, Imported>();
    const imported = names.get(exported) ?? { local: claim(), isValue: false };
    imported.isValue ||= as === 'value';
    this.#modules.set(specifier, names.set(exported, imported));
    return imported.local;
  }

  #specifierOf(module: string): string {
    if (!isProjectModule(module)) return module;
    const { root, output, keepsExtensions } = this.#settings;
    const path = relative(dirname(output), join(root, module)).replaceAll(sep, '/');
    const emitted =
      keepsExtensions && !/\.d\.[cm]?ts$/.test(path) ? path : path.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');
    return emitted.startsWith('../') ? emitted : `./${emitted}`;
  }
}
