import type { KernelAccess, Project } from '@di-explorer/core/projects';
import { CompileThread } from './compile-thread.ts';
import { ProjectFailure } from './failure.ts';
import { OpenProject, type ProjectSettings } from './open-project.ts';
import type { Provenance } from './tasks.ts';

const MAX_ID_LENGTH = 60;

/** The projects that one server offers, in the order in which they were opened. */
export class Catalog {
  readonly #projects = new Map<string, OpenProject>();
  readonly #settings: ProjectSettings;
  /** Recognising a folder may walk all of it. */
  readonly #finder: CompileThread;

  constructor(settings: ProjectSettings = {}) {
    this.#settings = settings;
    this.#finder = new CompileThread(settings);
  }

  get projects(): OpenProject[] {
    return [...this.#projects.values()];
  }

  get(id: string): OpenProject {
    const project = this.#projects.get(id);
    if (!project) throw new ProjectFailure('unknown-project', `No project "${id}" is open.`);
    return project;
  }

  at(path: string): OpenProject | undefined {
    return this.projects.find(({ project }) => project.path === path);
  }

  /** The projects at an absolute path. Refuses a path that holds none. */
  find(path: string): Promise<Project[]> {
    const projects = this.#finder.run('find', { path });
    this.#finder.release();
    return projects;
  }

  /** A project that is already open stays as it is. `kernel` runs its code, so only the command line may give one. */
  add(project: Project, provenance: Provenance = {}, kernel?: KernelAccess): OpenProject {
    const open =
      this.at(project.path) ??
      new OpenProject(this.#freeId(project.name), project, provenance, { ...this.#settings, kernel });
    this.#projects.set(open.id, open);
    return open;
  }

  remove(project: OpenProject): void {
    this.#projects.delete(project.id);
    project.close();
  }

  close(): void {
    for (const project of this.projects) this.remove(project);
    this.#finder.close();
  }

  #freeId(name: string): string {
    const words = name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z0-9]+/g);
    const slug = words?.join('-').slice(0, MAX_ID_LENGTH) ?? 'project';
    let id = slug;
    for (let count = 2; this.#projects.has(id); count++) id = `${slug}-${count}`;
    return id;
  }
}
