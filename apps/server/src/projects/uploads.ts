import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, sep, win32 } from 'node:path';
import { isOpenableFile } from '../access/file-names.ts';
import type { Catalog } from './catalog.ts';
import { ProjectFailure } from './failure.ts';
import type { OpenProject } from './open-project.ts';

/** One more upload closes the oldest. */
const KEPT_UPLOADS = 20;

/** Dropped files. Each lies alone in a private temporary folder, and can read nothing beyond it. */
export class Uploads {
  readonly #catalog: Catalog;
  /** By folder, oldest first. */
  readonly #projects = new Map<string, OpenProject[]>();

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  async open(givenName: string, bytes: Uint8Array): Promise<OpenProject[]> {
    const name = win32.basename(givenName).replace(/[\p{Cc}<>:"|?*]/gu, '_');
    if (!isOpenableFile(name)) {
      throw new ProjectFailure('nothing-to-read', `"${name}" is not a service file, a debug dump or a snapshot.`);
    }
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'di-explorer-upload-')));
    this.#projects.set(folder, []);
    try {
      await writeFile(join(folder, name), bytes);
      const found = await this.#catalog.find(join(folder, name));
      const projects = found.map((project) =>
        this.#catalog.add(project, { uploaded: true, readableFolders: [folder] }),
      );
      this.#projects.set(folder, projects);
      for (const old of [...this.#projects.keys()].slice(0, -KEPT_UPLOADS)) this.#discard(old);
      return projects;
    } catch (error) {
      this.#discard(folder);
      // The user knows the file by its name, not by where we put it.
      throw error instanceof ProjectFailure
        ? new ProjectFailure(error.reason, error.message.replaceAll(folder + sep, ''))
        : error;
    }
  }

  /** Synchronous, so that it can run as the process ends. */
  discardAll(): void {
    for (const folder of this.#projects.keys()) this.#discard(folder);
  }

  #discard(folder: string): void {
    for (const project of this.#projects.get(folder) ?? []) this.#catalog.remove(project);
    this.#projects.delete(folder);
    rmSync(folder, { recursive: true, force: true });
  }
}
