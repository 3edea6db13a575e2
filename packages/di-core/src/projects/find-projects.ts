import { basename, dirname, join, resolve } from 'node:path';
import { isServiceConfig } from '../config/load.ts';
import { formatOf, readerFor } from '../config/readers.ts';
import { packageOf } from '../files/package-of.ts';
import { ProjectFiles } from '../files/project-files.ts';
import { LIMITS } from '../model/limits.ts';
import { codeConfigAt } from './code-config/code-config.ts';
import { composerType } from './composer-facts.ts';
import { appConfigFiles, candidatesBelow, drupalConfigFiles, filesNamed } from './config-files.ts';
import { environmentOfDump, findDump } from './dump-files.ts';
import { appEnvironments, environmentsIn } from './environments.ts';
import { type FindOptions, type Project, ProjectError, type ProjectKind } from './project.ts';
import { snapshotAt } from './snapshot-files.ts';

/** What a path holds: one project, or several where it is a folder of projects. */
export function findProjects(input: string, { mayRunCode = false }: FindOptions = {}): Project[] {
  const path = resolve(input);
  const files = filesAt(path);
  if (files.isFile(path)) return [codeConfigAt(path, mayRunCode) ?? singleFile(path)];
  if (!files.isFolder(path)) throw new ProjectError(`"${input}" does not exist.`);

  const app = appAt(path);
  if (app) return [app];
  const apps = files.isFile(join(path, 'composer.json')) ? [] : appsBelow(files, path, 2);
  if (apps.length > 0) return apps;

  const candidates = candidatesBelow(files, path);
  if (drupalConfigFiles(files, candidates).length > 0) return [folderProject(path, 'drupal', ['prod'])];
  if (!candidates.some((file) => isServiceConfig(files, file.path))) {
    const dumps = candidates.flatMap((file) => dumpAt(files, file.path) ?? []);
    // The only dump of a folder goes by the folder's name, which is what was typed.
    if (dumps.length > 0) return dumps.map((dump) => (dumps.length === 1 ? { ...dump, name: basename(path) } : dump));
    throw new ProjectError(
      `"${input}" holds no service config. Name a project's folder, a service file or a debug dump.`,
    );
  }
  const config = candidates.map((file) => ({ path: file.path, onlyIfServices: true }));
  return [folderProject(path, 'folder', environmentsIn(files, config))];
}

/** What cannot be read is reported when the project is compiled. */
function filesAt(root: string): ProjectFiles {
  return new ProjectFiles(root, () => {});
}

function folderProject(path: string, kind: ProjectKind, environments: string[]): Project {
  return { name: basename(path), kind, path, root: path, environments };
}

function singleFile(path: string): Project {
  const root = dirname(path);
  const files = filesAt(root);
  const recorded = dumpAt(files, path) ?? snapshotAt(files, path);
  if (recorded) return recorded;
  if (!readerFor(formatOf(path)))
    throw new ProjectError(`"${basename(path)}" is not a service file, a debug dump or a snapshot.`);
  const isTypeScript = namesTypeScript(files.read(path, LIMITS.configFileBytes)?.text ?? '');
  return {
    name: basename(path),
    kind: isTypeScript ? 'typescript' : 'file',
    path,
    root: isTypeScript ? packageOf(path) : root,
    environments: environmentsIn(files, [{ path, onlyIfServices: false }]),
  };
}

/** Config that names a class by module and export. */
function namesTypeScript(text: string): boolean {
  return /\.[cm]?[jt]sx?#[A-Za-z_$]/.test(text) && !/\w\\+[A-Z]/.test(text);
}

function dumpAt(files: ProjectFiles, path: string): Project | undefined {
  const environment = environmentOfDump(files, path);
  if (environment === undefined) return undefined;
  return { name: basename(path), kind: 'dump', path, root: dirname(path), environments: [environment] };
}

function appAt(path: string): Project | undefined {
  const files = filesAt(path);
  const kind = appKindOf(files);
  return kind && folderProject(path, kind, appEnvironments(files, appConfigFiles(files, 'dev')));
}

function appKindOf(files: ProjectFiles): 'symfony' | 'typescript' | undefined {
  const has = (name: string): boolean => files.isFile(join(files.root, name));
  const hasServices = filesNamed(files, join(files.root, 'config'), 'services').length > 0;
  if (!has('composer.json') && has('package.json') && (hasServices || has('di.config.ts'))) return 'typescript';
  // Early apps often left Composer's default type in place.
  const isLibrary = /bundle|library|plugin|module/.test(composerType(files, files.root) ?? '');
  if (isLibrary && !has('app/AppKernel.php') && !findDump(files, 'dev')) return undefined;
  if (has('composer.json') && has('config/bundles.php')) return 'symfony';
  const legacy = join(files.root, 'app', 'config');
  return hasServices || ['config', 'config_dev', 'services'].some((stem) => filesNamed(files, legacy, stem).length > 0)
    ? 'symfony'
    : undefined;
}

function appsBelow(files: ProjectFiles, folder: string, levels: number): Project[] {
  return files.list(folder).flatMap(({ name, path, isFolder }) => {
    // A bundle's 'Resources/config/services.xml' has the shape of an app, but is none.
    if (!isFolder || /^(?:\.|(?:node_modules|vendor|Resources)$)/.test(name)) return [];
    return appAt(path) ?? (levels > 1 ? appsBelow(files, path, levels - 1) : []);
  });
}
