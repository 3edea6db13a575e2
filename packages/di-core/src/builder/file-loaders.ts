import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ContainerBuilder } from './container-builder.ts';

/** Finds a config file in the first of some folders that has it. */
export class FileLocator {
  readonly #folders: string[];

  constructor(folders: string | URL | readonly (string | URL)[] = []) {
    this.#folders = [folders].flat().map((folder) => (folder instanceof URL ? fileURLToPath(folder) : folder));
  }

  /** Where no folder has the file, the path in the first, so that the error can name it. */
  locate(name: string): string {
    const paths = this.#folders.map((folder) => resolve(folder, name));
    return paths.find((path) => existsSync(path)) ?? paths[0] ?? name;
  }
}

/** Symfony's way to call `builder.load()`. */
abstract class FileLoader {
  readonly #builder: ContainerBuilder;
  readonly #locator: FileLocator;
  protected abstract readonly format: string;

  constructor(builder: ContainerBuilder, locator = new FileLocator()) {
    this.#builder = builder;
    this.#locator = locator;
  }

  load(file: string, format: string = this.format): void {
    this.#builder.load(this.#locator.locate(file), format);
  }
}

export class YamlFileLoader extends FileLoader {
  protected readonly format = 'yaml';
}

export class XmlFileLoader extends FileLoader {
  protected readonly format = 'xml';
}

export class JsonFileLoader extends FileLoader {
  protected readonly format = 'json';
}

export class IniFileLoader extends FileLoader {
  protected readonly format = 'ini';
}
