import type { Graph } from '../types.ts';

/** What was compared with an app's dump, and so how far it can be trusted. `undefined` where the graph has none. */
export function dumpCaveat({ project: { dump } }: Graph): string | undefined {
  if (dump?.status !== 'fresh' && dump?.status !== 'doubtful') return undefined;
  const compared =
    'The debug dump was compared with what the app’s files state outright: classes, arguments, calls, tags, aliases, decorators, parameters and bundles.';
  return dump.status === 'doubtful'
    ? `${compared} None contradicts it, but there are signs that it may be out of date.`
    : `${compared} None contradicts it. A deleted line, a bundle’s config and a compiler pass cannot be compared, so it may still be out of date.`;
}
