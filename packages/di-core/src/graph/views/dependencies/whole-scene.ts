import { plural } from '../../../model/plural.ts';
import { countServices } from '../../query/names.ts';
import { hiddenByFilters } from '../filtered.ts';
import { foldPage, NODE_LIMIT } from '../fold.ts';
import type { LensInput } from '../lens.ts';
import { mapScene } from '../map/map-scene.ts';
import type { Scene } from '../scene.ts';
import { serviceNode } from '../service-node.ts';
import { linkEdge } from './link-edge.ts';
import type { DependencyOptions } from './options.ts';

/** Every service with what it needs. Where those are too many to follow, they fold into the Map's groups. */
export function wholeScene(input: LensInput, { links }: DependencyOptions): Scene | undefined {
  const { index, view, visible } = input;
  const services = index.graph.nodes.filter(({ id }) => index.resolve(id) === id).map(({ id }) => id);
  const linkCount = (id: string): number => links.of(id, 'needs').length + links.of(id, 'users').length;
  const ids = new Set(services.filter((id) => visible.has(id)).sort((a, b) => linkCount(b) - linkCount(a)));
  if (ids.size === 0) return undefined;
  if (ids.size > foldPage(view.open, 'all', NODE_LIMIT).limit) {
    const map = mapScene(input);
    const count = countServices(index.graph.nodes.filter(({ id }) => ids.has(id)));
    return map && { ...map, caption: `${plural(count, 'service')}, folded into groups · ${map.caption}` };
  }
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
