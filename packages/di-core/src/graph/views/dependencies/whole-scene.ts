import { hiddenByFilters } from '../filtered.ts';
import type { LensInput } from '../lens.ts';
import type { Scene } from '../scene.ts';
import { serviceNode } from '../service-node.ts';
import { linkEdge } from './link-edge.ts';
import type { DependencyOptions } from './options.ts';

/** Every service with what it needs. The busiest come first, so that they outlast a fold. */
export function wholeScene({ index, visible }: LensInput, { links }: DependencyOptions): Scene | undefined {
  const services = index.graph.nodes.filter(({ id }) => index.resolve(id) === id).map(({ id }) => id);
  const linkCount = (id: string): number => links.of(id, 'needs').length + links.of(id, 'users').length;
  const ids = new Set(services.filter((id) => visible.has(id)).sort((a, b) => linkCount(b) - linkCount(a)));
  if (ids.size === 0) return undefined;
  const between = [...ids].flatMap((id) => links.of(id, 'needs').filter(({ to }) => ids.has(to)));
  return {
    key: 'whole',
    caption: 'arrows point at what is needed',
    layout: { kind: 'layered', direction: 'right' },
    nodes: [...ids].map((id) => serviceNode(index, id)),
    edges: between.map((link) => ({ ...linkEdge(link), label: undefined })),
    hidden: [hiddenByFilters(services.length - ids.size)],
  };
}
