import { resolve } from 'node:path';
import { providerOf } from '../../compiler/output/providers.ts';
import type { Packages } from '../../config/packages.ts';
import type { ProjectFiles } from '../../files/project-files.ts';
import { walkFiles } from '../../files/walk-files.ts';
import type { Graph } from '../../graph/types.ts';
import type { Settings } from '../../model/settings.ts';

export interface CodeFile {
  /** Absolute. */
  path: string;
  /** As the graph names it. */
  file: string;
  /** `text` is config or a template, in which only words are looked for. */
  language: 'php' | 'typescript' | 'text';
  provider: 'app' | 'vendor';
}

export interface CodeRoots {
  files: ProjectFiles;
  packages: Packages;
  settings: Settings;
}

const PHP = /\.(?:php|module|inc|install|theme|profile|engine)$|[\\/]bin[\\/]console$/i;
const SCRIPT = /(?<!\.d|\.test|\.spec)\.[cm]?[jt]sx?$/i;
const TEXT = /\.(?:ya?ml|xml|twig)$/i;
/** Tests do not make a service used, `sites` holds passwords, and the rest is installed, generated or no code. */
const SKIPPED =
  /^(?:[Tt]ests?|__tests__|[Ff]ixtures|vendor|node_modules|var|dist|sites|translations|css|js|images|docs?)$/;

/** The project's own files, the code of its platform's packages, and the classes of its services. */
export function listCodeFiles({ files, packages, settings }: CodeRoots, { nodes }: Graph): CodeFile[] {
  const [pattern, language] = settings.dialect.namesClassesByModule
    ? [SCRIPT, 'typescript' as const]
    : [PHP, 'php' as const];
  const enabled = new Set(packages.all.map(({ folder }) => folder));
  const paths = new Set<string>();
  for (const folder of new Set([files.root, ...enabled])) {
    const found = walkFiles(files, folder, {
      skip: ({ name, path, isFolder }) =>
        isFolder
          ? SKIPPED.test(name) || enabled.has(path) || packages.switchedOff.has(path)
          : !pattern.test(name) && !TEXT.test(name),
    });
    for (const { path } of found) paths.add(path);
  }
  const script = resolve(files.root, 'bin/console');
  if (files.isFile(script)) paths.add(script);
  for (const { classSource } of nodes) if (classSource) paths.add(resolve(files.root, classSource.file));

  return [...paths].flatMap((path): CodeFile | [] => {
    const file = files.nameOf(path);
    const provider = file.includes('node_modules/') ? 'vendor' : (providerOf(file, settings).provider ?? 'app');
    if (pattern.test(path)) return { path, file, language, provider };
    return provider === 'app' && TEXT.test(path) ? { path, file, language: 'text', provider } : [];
  });
}

/** Tells the files whose every use of an id or a parameter is in the graph. A bundle's config may stand beside services. */
export function isServiceFile({ nodes, parameters }: Graph): (file: string) => boolean {
  const declaring = new Set([...nodes, ...parameters].map(({ source }) => source?.file));
  return (file) => declaring.has(file) && !file.includes('/packages/');
}
