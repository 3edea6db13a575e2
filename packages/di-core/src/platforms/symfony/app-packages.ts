import { basename, join } from 'node:path';
import type { ConfigFile, Package } from '../../config/packages.ts';
import { formatOf } from '../../config/readers.ts';
import { compareNaturally } from '../../files/natural-order.ts';
import type { ProjectFiles } from '../../files/project-files.ts';
import { candidatesBelow, configIn, filesNamed, rootPackage } from '../config-files.ts';
import { environmentsIn } from '../environments.ts';

const certain = (path: string): ConfigFile => ({ path, onlyIfServices: false });
const found = (path: string): ConfigFile => ({ path, onlyIfServices: true });

/** The config that a kernel loads by convention, in its order. */
export function appPackages(files: ProjectFiles, environment: string): Package[] {
  const config = join(files.root, 'config');
  const services = filesNamed(files, config, 'services');
  if (services.length === 0 && files.isFolder(join(files.root, 'app', 'config')))
    return legacyAppPackages(files, environment);
  const packages = [join(config, 'packages'), join(config, 'packages', environment)].flatMap((folder) =>
    configIn(files, folder, (name) => !name.startsWith('.') && formatOf(name) !== 'json').sort(compareNaturally),
  );
  const paths = [...packages, ...services, ...filesNamed(files, config, `services_${environment.toLowerCase()}`)];
  return [rootPackage(files, paths.map(certain))];
}

/** Before Symfony 4 an app kept services in bundles of its own, whose definitions its config may override. */
function legacyAppPackages(files: ProjectFiles, environment: string): Package[] {
  const config = join(files.root, 'app', 'config');
  const [entry = []] = [`config_${environment}`, 'config', 'services']
    .map((stem) => filesNamed(files, config, stem))
    .filter((paths) => paths.length > 0);
  const bundles = new Map<string, Package>();
  for (const top of ['src', 'app/bundles', 'plugins']) {
    for (const { path, name } of candidatesBelow(files, join(files.root, top))) {
      const end = name.search(/Resources\/config\/|(?<=Bundle\/)Config\/services\./);
      if (end < 0) continue;
      const folder = join(files.root, top, name.slice(0, end), '.');
      const bundle = bundles.get(folder) ?? { name: basename(folder), folder, config: [] };
      bundle.config.push(found(path));
      bundles.set(folder, bundle);
    }
  }
  return [...bundles.values(), rootPackage(files, entry.map(certain))];
}

/** An app always has 'prod', and others wherever a file or folder is named after one. */
export function appEnvironments(files: ProjectFiles): string[] {
  const folder = join(files.root, 'config');
  const byFolder = files.list(join(folder, 'packages')).filter((entry) => entry.isFolder);
  const byFile = [...files.list(folder), ...files.list(join(files.root, 'app', 'config'))].flatMap(
    ({ path }) => /^(?:services|config)_([\w-]+)\./.exec(basename(path))?.[1] ?? [],
  );
  const config = appPackages(files, 'dev').flatMap((it) => it.config);
  return environmentsIn(files, config, ['prod', ...byFolder.map((entry) => entry.name), ...byFile]);
}
