import { basename, dirname, join } from 'node:path';
import { type ConfigNode, childOf, entriesOf, scalarOf, textOf } from '../../config/tree.ts';
import { readYaml } from '../../config/yaml/read-yaml.ts';
import type { ProjectFiles } from '../../files/project-files.ts';
import { type FoundFile, walkFiles } from '../../files/walk-files.ts';
import { isForeignFolder } from '../config-files.ts';

/** A module, a profile or a theme. */
export interface Extension {
  name: string;
  type: string;
  folder: string;
  /** Its `*.info.yml`. A folder of copied service files has none. */
  info?: string;
  services?: string;
}

const DECLARING = /^(.+)\.(?:info\.yml|services\.ya?ml(?:\.dist)?)$/i;
/** Drupal does not look into these. */
const UNSEARCHED = /^(?:src|lib|assets|css|files|images|js|misc|templates|includes|config|translations)$/;
/** From the weakest to the strongest: of two extensions with one name, the later place wins. */
const PLACES = [/(?:^|\/)core\//, /(?:^|\/)profiles\//, /(?:^|\/)sites\/all\//, /^(?!.*\bsites\/default\/)/, /^/];

/** The extensions below a folder, by name. */
export function findExtensions(files: ProjectFiles, start: string): Map<string, Extension> {
  const found = walkFiles(files, start, {
    skip: ({ name, path, isFolder }, below) => {
      if (!isFolder) return !DECLARING.test(name);
      // The other folders of 'sites' are other sites.
      if (/(?:^|\/)sites\/(?!(?:all|default)$)[^/]+$/.test(below)) return true;
      if (!UNSEARCHED.test(name) && !isForeignFolder(name)) return false;
      return !files.isFile(join(path, `${name}.info.yml`)) && !/(?:^|\/)modules\/config$/.test(below);
    },
  });
  const rank = ({ name }: FoundFile): number => PLACES.findIndex((place) => place.test(name));
  const ranked = found.toSorted((a, b) => rank(a) - rank(b));
  const infos = ranked.filter(({ name }) => name.endsWith('.info.yml'));
  const declared = new Set(infos.map(({ path }) => dirname(path)));
  const copied = ranked.filter(({ name, path }) => isModuleServices(name) && !declared.has(dirname(path)));
  const extensions = [
    ...copied.map(({ path }) => ({ name: nameOf(path), type: 'module', folder: dirname(path), services: path })),
    ...infos.map(({ path }) => describe(files, path)),
  ];
  return new Map(extensions.map((extension) => [extension.name, extension]));
}

/** Drush reads its own file, and those directly under 'sites' and in the scaffold are templates. */
export function isModuleServices(name: string): boolean {
  if (/(?:^|\/)(?:sites\/(?:[^/]+\/)?|assets\/scaffold\/.*)[^/]+$/.test(name)) return false;
  return /\.services\.ya?ml(?:\.dist)?$/i.test(name) && nameOf(name) !== 'drush';
}

/** What must be enabled for an extension to be, and whether every site has it. */
export function requirementsOf(files: ProjectFiles, { info }: Extension): Requirements {
  return (info && files.facts(info, scanRequirements)) || { dependencies: [], isRequired: false };
}

interface Requirements {
  dependencies: string[];
  isRequired: boolean;
}

function scanRequirements(text: string): Requirements {
  const { root } = readYaml('', text);
  // A dependency is written 'project:module (>=1.2)'.
  const nameIn = (node: ConfigNode): string | [] => /(\w+)\s*(?:\(.*)?$/.exec(textOf(node) ?? '')?.[1] ?? [];
  return {
    dependencies: entriesOf(childOf(root, 'dependencies'))?.flatMap(({ value }) => nameIn(value)) ?? [],
    isRequired: scalarOf(childOf(root, 'required')) === true,
  };
}

function describe(files: ProjectFiles, info: string): Extension {
  const [name, folder] = [nameOf(info), dirname(info)];
  const services = join(folder, `${name}.services.yml`);
  const type = files.facts(info, scanType) ?? 'module';
  return { name, type, folder, info, services: files.isFile(services) ? services : undefined };
}

/** Drupal too looks for this one line, and does not parse the file. */
function scanType(text: string): string | undefined {
  return /^type:\s*['"]?(\w+)/m.exec(text)?.[1];
}

function nameOf(path: string): string {
  return DECLARING.exec(basename(path))?.[1] ?? '';
}
