import { basename, dirname, join, resolve } from 'node:path';
import { formatOf, readerFor } from '../config/readers.ts';
import { environmentOfDump } from '../dump/dump-files.ts';
import { ProjectFiles } from '../files/project-files.ts';
import { LIMITS } from '../model/limits.ts';
import { candidatesBelow, isForeignFolder } from '../platforms/config-files.ts';
import { environmentsIn } from '../platforms/environments.ts';
import { platformOfApplication, platformOfFile, platformOfFiles, platformOfPackage } from '../platforms/index.ts';
import { loose } from '../platforms/loose/index.ts';
import type { Platform } from '../platforms/platform.ts';
import { codeConfigAt } from './code-config/code-config.ts';
import { type FindOptions, type Project, ProjectError } from './project.ts';
import { PROJECT_FILE } from './project-file/project-file.ts';
import { snapshotAt } from './snapshot-files.ts';

/** What a path holds: one project, or several where it is a folder of projects. */
export function findProjects(input: string, { mayRunCode = false, known }: FindOptions = {}): Project[] {
  const path = resolve(input);
  // What cannot be read is reported when the project is compiled.
  const files = new ProjectFiles(path, () => {}, known);
  if (files.isFile(path)) return [codeConfigAt(path, mayRunCode) ?? singleFile(files.quiet(dirname(path)), path)];
  if (!files.isFolder(path)) throw new ProjectError(`"${input}" does not exist.`);

  const owner = platformOfPackage(files);
  if (owner) return [{ ...folderProject(files, owner), kind: owner.kind === 'symfony' ? 'folder' : owner.kind }];
  const app = appAt(files);
  if (app) return [app];
  const hasSettings = files.isFile(join(path, PROJECT_FILE));
  const apps = hasSettings || files.isFile(join(path, 'composer.json')) ? [] : appsBelow(files, path, 2);
  if (apps.length > 0) return apps;

  const candidates = candidatesBelow(files, path);
  const platform = platformOfFiles(files, candidates) ?? (hasSettings ? loose : undefined);
  if (platform) return [folderProject(files, platform)];
  const dumps = candidates.flatMap((file) => dumpAt(files, file.path) ?? []);
  // The only dump of a folder goes by the folder's name, which is what was typed.
  if (dumps.length > 0) return dumps.map((dump) => (dumps.length === 1 ? { ...dump, name: basename(path) } : dump));
  throw new ProjectError(
    `"${input}" holds no service config. Name a project's folder, a service file or a debug dump.`,
  );
}

function folderProject(files: ProjectFiles, platform: Platform): Project {
  const { root } = files;
  const environments = platform.environments(files);
  return { name: basename(root), kind: platform.kind, platform: platform.name, path: root, root, environments };
}

function singleFile(files: ProjectFiles, path: string): Project {
  const recorded = dumpAt(files, path) ?? snapshotAt(files, path);
  if (recorded) return recorded;
  if (!readerFor(formatOf(path)))
    throw new ProjectError(`"${basename(path)}" is not a service file, a debug dump or a snapshot.`);
  const platform = platformOfFile(path, files.read(path, LIMITS.configFileBytes)?.text ?? '');
  return {
    name: basename(path),
    kind: platform.rootOfFile ? platform.kind : 'file',
    platform: platform.name,
    path,
    root: platform.rootOfFile?.(path) ?? files.root,
    environments: environmentsIn(files, [{ path, onlyIfServices: false }]),
  };
}

function dumpAt(files: ProjectFiles, path: string): Project | undefined {
  const environment = environmentOfDump(files, path);
  if (environment === undefined) return undefined;
  return { name: basename(path), kind: 'dump', path, root: dirname(path), environments: [environment] };
}

function appAt(files: ProjectFiles): Project | undefined {
  const platform = platformOfApplication(files);
  return platform && folderProject(files, platform);
}

function appsBelow(files: ProjectFiles, folder: string, levels: number): Project[] {
  return files.list(folder).flatMap(({ name, path, isFolder }) => {
    // A bundle's 'Resources/config/services.xml' has the shape of an app, but is none.
    if (!isFolder || name.startsWith('.') || name === 'Resources' || isForeignFolder(name)) return [];
    return appAt(files.quiet(path)) ?? (levels > 1 ? appsBelow(files, path, levels - 1) : []);
  });
}
