import type { GraphNode } from '../../graph/types.ts';
import type { Settings } from '../../model/settings.ts';

/** Whose a service is, going by the file that declares it. */
export function providerOf(file: string, { dialect, ownerOf }: Settings): Pick<GraphNode, 'provider' | 'package'> {
  const owner = ownerOf?.(file);
  if (owner) return owner;
  const composerPackage = /(?:^|\/)vendor\/([^/]+\/[^/]+)\//.exec(file)?.[1];
  if (composerPackage !== undefined) return { provider: 'vendor', package: composerPackage };
  return dialect.ownerOf?.(file) ?? { provider: 'app' };
}
