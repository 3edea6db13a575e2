import { basename, join, relative, sep } from 'node:path';
import { CONTAINER_ID } from '../../compiler/alias-ends.ts';
import type { Origin } from '../../model/origin.ts';
import { type CollectionValue, unknownValue, type Value } from '../../model/value.ts';
import { define } from '../define.ts';
import { placeOf } from '../place-of.ts';
import type { ProjectContext } from '../platform.ts';
import type { Extension } from './extensions.ts';
import { namespaceOf } from './packages.ts';
import type { Site } from './site.ts';

const BY_KERNEL: Origin = { kind: 'defaults', via: 'the kernel' };

/** What DrupalKernel puts into the container before it reads any file. */
export function addKernelServices(context: ProjectContext, site: Site): void {
  const { builder, files } = context;
  setParameters(context, site);
  if (!site.core) return;
  const kernel = join(site.core, 'lib', 'Drupal', 'Core', 'DrupalKernel.php');
  if (files.isFile(kernel)) files.contribute(kernel, 'classes');
  const classes = { class_loader: undefined, kernel: 'Symfony\\Component\\HttpKernel\\KernelInterface' };
  for (const [id, name] of Object.entries(classes)) {
    const source = placeOf(files, kernel, `register('${id}'`);
    builder.setDefinition(id, define({ ...BY_KERNEL, source }, { class: name, synthetic: true, public: true }));
  }
  const aliases = {
    'Drupal\\Core\\DrupalKernelInterface': 'kernel',
    'Symfony\\Component\\DependencyInjection\\ContainerInterface': CONTAINER_ID,
  };
  for (const [id, target] of Object.entries(aliases)) {
    // Early kernels have neither.
    const source = placeOf(files, kernel, `setAlias(${id.split('\\').at(-1)}::class`);
    if (source) builder.setAlias(id, { target, origin: { ...BY_KERNEL, source } });
  }
}

function setParameters({ builder, files, settings }: ProjectContext, site: Site): void {
  const inSite = (path: string): string => relative(site.docroot, path).replaceAll(sep, '/');
  const describe = ({ name, type, folder }: Extension): [string, Value] => {
    const code = join(folder, `${name}.${type}`);
    const pathname = inSite(join(folder, `${name}.info.yml`));
    return [name, arrayOf(Object.entries({ type, pathname, filename: files.isFile(code) ? basename(code) : null }))];
  };
  const parameters: Record<string, Value> = {
    'kernel.environment': settings.environment,
    'app.root': `./${files.nameOf(site.docroot)}`.replace(/\/$/, ''),
    'site.path': 'sites/default',
    'container.modules': arrayOf(site.modules.map(describe)),
    'container.themes': arrayOf(site.themes.map(describe)),
    'container.namespaces': arrayOf(
      site.modules.map(namespaceOf).map(([name, path]) => [name.slice(0, -1), inSite(path)]),
    ),
    install_profile: site.enabled?.profile ?? unknownValue("the site's install profile"),
    'language.default_values': unknownValue("the site's default language"),
    persist_ids: unknownValue('the services that outlive a rebuild'),
  };
  for (const [name, value] of Object.entries(parameters)) builder.setParameter(name, { value, origin: BY_KERNEL });
}

function arrayOf(entries: [string, Value][]): CollectionValue {
  return { kind: 'array', items: entries.map(([key, value]) => ({ key, value })) };
}
