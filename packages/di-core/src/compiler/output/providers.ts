import type { GraphNode } from '../../graph/types.ts';
import type { Settings } from '../../model/settings.ts';

type Provider = Pick<GraphNode, 'provider' | 'package'>;

/** Whose a service is, going by the file that declares it. */
export function providerOf(file: string, { dialect, ownerOf }: Settings): Provider {
  const owner = ownerOf?.(file);
  if (owner) return owner;
  const composerPackage = /(?:^|\/)vendor\/([^/]+\/[^/]+)\//.exec(file)?.[1];
  if (composerPackage !== undefined) return { provider: 'vendor', package: composerPackage };
  return dialect.ownerOf?.(file) ?? { provider: 'app' };
}

/** The same, worked out once for each file. */
export function providersByFile(settings: Settings): (file: string) => Provider {
  const known = new Map<string, Provider>();
  return (file) => {
    let provider = known.get(file);
    if (!provider) {
      provider = providerOf(file, settings);
      known.set(file, provider);
    }
    return provider;
  };
}
