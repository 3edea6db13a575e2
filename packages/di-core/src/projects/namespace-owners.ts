import { type Autoload, knownPackages, readComposer } from '../classes/php/composer.ts';
import { providerOf } from '../compiler/output/providers.ts';
import type { LoadContext } from '../config/context.ts';
import { bundlesOf } from '../dump/bundles.ts';
import type { GraphNode } from '../graph/types.ts';

export type Owner = Pick<GraphNode, 'provider' | 'package'>;

/** Tells whose a class is from its namespace, without opening it. */
export function namespaceOwners({ builder, files, settings }: LoadContext): (className: string) => Owner | undefined {
  const owners = new Map<string, Owner>();
  const add = (namespace: string, owner: Owner): void => void owners.set(namespace.replace(/\\$/, ''), owner);
  const addAll = ({ psr4, psr0 }: Autoload, owner: Owner): void => {
    for (const [namespace] of [...psr4, ...psr0]) add(namespace, owner);
  };

  // From the weakest evidence to the strongest. A dump's container is named after the kernel's class.
  const bundles = bundlesOf(builder).map(({ namespace, folder }) => ({
    namespace,
    owner: folder === undefined ? { provider: 'vendor' as const } : providerOf(`${folder}/`, settings),
  }));
  const kernel = String(builder.parameters.get('kernel.container_class')?.value ?? 'App').split('_')[0] ?? 'App';
  if (!bundles.some(({ namespace, owner }) => owner.provider === 'vendor' && namespace.startsWith(`${kernel}\\`))) {
    add(kernel, { provider: 'app' });
  }
  for (const { namespace, owner } of bundles) add(namespace, owner);
  for (const { name, autoload } of knownPackages(files)) addAll(autoload, { provider: 'vendor', package: name });
  addAll(readComposer(files).autoload, { provider: 'app' });

  return (className) => {
    for (let end = className.length; end > 0; end = className.lastIndexOf('\\', end - 1)) {
      const owner = owners.get(className.slice(0, end));
      if (owner) return owner;
    }
    const name = symfonyPackageOf(className);
    return name === undefined ? undefined : { provider: 'vendor', package: name };
  };
}

/** Symfony names its packages after their namespaces. A component's bridges to other products follow no rule. */
function symfonyPackageOf(className: string): string | undefined {
  const [, kind, name] =
    /^Symfony\\(Component|Bundle|Bridge|Contracts)\\((?:Security\\)?\w+)\\(?!Bridge\\)/.exec(className) ?? [];
  if (name === undefined) return undefined;
  const suffix = kind === 'Bridge' || kind === 'Contracts' ? `-${kind}` : '';
  return `symfony/${name.replace(/\\|(?<=[a-z])(?=[A-Z])/g, '-')}${suffix}`.toLowerCase();
}
