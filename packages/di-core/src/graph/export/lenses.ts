import { aliasesOf } from '../explain/aliases.ts';
import { chainFor, explainChain } from '../explain/chain.ts';
import { familiesOf } from '../explain/family.ts';
import { shortClassName } from '../explain/names.ts';
import { counted } from '../explain/phrase.ts';
import type { GraphIndex } from '../graph-index.ts';
import { type Group, groupNodes } from '../query/groups.ts';
import { type Link, Links } from '../query/links.ts';
import { splitName } from '../query/names.ts';
import { neighbourhood } from '../query/neighbourhood.ts';
import type { Picture, PictureEdge, PictureNode, PicturePart } from './picture.ts';

export interface PictureOptions {
  /** Draws only what concerns this id. */
  select?: string;
  /** How many steps of dependencies to follow from the selected id, either way. Default: 1. */
  depth?: number;
}

type Drawn = Pick<Picture, 'direction' | 'parts' | 'caption'>;

/** With every edge, the map of a real app is a tangle. */
const MAP_EDGES = 2;

const LENSES = { decoration, inheritance, aliases, dependencies, map };

export type PictureLens = keyof typeof LENSES;

/** What a lens shows of a container. It has no parts where the lens has nothing to show. */
export function pictureOf(index: GraphIndex, lens: PictureLens, options: PictureOptions = {}): Picture {
  const { name, environment } = index.graph.project;
  const { caption, ...drawn } = LENSES[lens](index, options);
  return {
    ...drawn,
    title: `${lens.charAt(0).toUpperCase()}${lens.slice(1)} of ${options.select ?? name}`,
    caption: [name, environment, caption].filter(Boolean).join(' · '),
  };
}

/** Decoration where there is any, as in the explorer. */
export function defaultLens(index: GraphIndex, select: string | undefined): PictureLens {
  const isDecorated = select === undefined ? index.graph.chains.length > 0 : chainFor(index, select) !== undefined;
  return isDecorated ? 'decoration' : 'dependencies';
}

function decoration(index: GraphIndex, { select }: PictureOptions): Drawn {
  const chains = select === undefined ? index.graph.chains : [chainFor(index, select) ?? []].flat();
  const parts = chains.map(({ id }, place): PicturePart => {
    const layers = explainChain(index, id)?.layers ?? [];
    // A service can be a layer of several chains.
    const keyOf = (service: string): string => `${place} ${service}`;
    const nodes = new Map<string, PictureNode>();
    const edges: PictureEdge[] = [];
    for (const { id: layer, role, priority, position } of layers) {
      const badge = role === 'original' || role === 'stacked' ? role : `priority ${priority ?? 'unknown'}`;
      nodes.set(layer, { ...nodeOf(index, layer), id: keyOf(layer), badge });
      const next = layers[position];
      if (next) edges.push({ from: keyOf(layer), to: keyOf(next.id), kind: 'decorates' });
    }
    if (select === undefined) return { title: id, nodes: [...nodes.values()], edges };
    for (const layer of layers) {
      for (const { id: caller, skips } of layer.callers) {
        if (!nodes.has(caller)) nodes.set(caller, { ...nodeOf(index, caller), id: keyOf(caller) });
        const bypass = skips > 0 && { label: `skips ${counted(skips, 'layer')}`, tone: 'danger' as const };
        edges.push({ from: keyOf(caller), to: keyOf(layer.id), kind: 'dependency', ...bypass });
      }
    }
    return { nodes: [...nodes.values()], edges };
  });
  return { direction: 'down', parts, caption: 'a call runs from the top down' };
}

function inheritance(index: GraphIndex, { select }: PictureOptions): Drawn {
  const subject = select === undefined ? undefined : index.declaredAs(select)?.id;
  const parts = familiesOf(index)
    .filter(({ members }) => select === undefined || members.some(({ id }) => id === subject))
    .map(({ members }) => ({
      nodes: members.map(({ id }) => nodeOf(index, id, subject)),
      edges: members.flatMap(({ id, parent }): PictureEdge[] =>
        parent === undefined ? [] : [{ from: id, to: parent, kind: 'parent' }],
      ),
    }));
  return { direction: 'left', parts, caption: 'arrows point at the parent' };
}

function aliases(index: GraphIndex, { select }: PictureOptions): Drawn {
  const named = index.graph.nodes.filter(({ id, kind }) => kind === 'alias' && !id.endsWith('.inner'));
  const ends = new Set((select === undefined ? named.map(({ id }) => id) : [select]).map((id) => index.resolve(id)));
  const drawn = new Set<string>();
  const parts = [...ends].flatMap((end): PicturePart[] => {
    const hops = aliasesOf(index, end);
    // Every member of a circle can be its end.
    if (hops.length === 0 || drawn.has(end)) return [];
    const ids = [end, ...hops.map(({ id }) => id)];
    for (const id of ids) drawn.add(id);
    const edges = ids.flatMap((id): PictureEdge[] => {
      const target = index.nodes.get(id)?.target;
      return target === undefined ? [] : [{ from: id, to: target, kind: 'alias' }];
    });
    return [{ nodes: ids.map((id) => nodeOf(index, id, select)), edges }];
  });
  return { direction: 'right', parts };
}

function dependencies(index: GraphIndex, { select, depth = 1 }: PictureOptions): Drawn {
  const links = new Links(index);
  const edgeOf = ({ from, to, edges }: Link): PictureEdge => ({
    from,
    to,
    kind: 'dependency',
    label: select === undefined ? undefined : (edges[0]?.tag ?? edges[0]?.via),
    dashed: edges.every(({ lazy, optional }) => lazy || optional),
  });
  const caption = 'arrows point at what is needed';
  if (select === undefined) {
    const edges = index.graph.nodes.flatMap(({ id }) => links.of(id, 'needs').map(edgeOf));
    const services = index.graph.nodes.filter(({ id, kind }) => kind !== 'alias' || index.resolve(id) === id);
    const nodes = services.map(({ id }) => nodeOf(index, id));
    return { direction: 'right', parts: nodes.length > 0 ? [{ nodes, edges }] : [], caption };
  }
  const centre = index.resolve(select);
  const { ids, branches, crossLinks } = neighbourhood(links, centre, { depth, sides: ['needs', 'users'] });
  const edges = [
    ...branches.map(edgeOf),
    ...crossLinks.map((link) => ({ ...edgeOf(link), label: undefined, faint: true })),
  ];
  return { direction: 'right', parts: [{ nodes: ids.map((id) => nodeOf(index, id, centre)), edges }], caption };
}

function map(index: GraphIndex, { select }: PictureOptions): Drawn {
  const groups = groupNodes(index, 'namespace');
  const idsIn = (group: Group): string[] => [...group.ids, ...group.groups.flatMap(idsIn)];
  const groupOf = new Map(groups.flatMap((group) => idsIn(group).map((id) => [id, group.key] as const)));
  const links = new Links(index);
  const edges = new Map<string, PictureEdge>();
  for (const link of index.graph.nodes.flatMap(({ id }) => links.of(id, 'needs'))) {
    const [from = '', to = ''] = [groupOf.get(link.from), groupOf.get(link.to)];
    const key = JSON.stringify([from, to]);
    const weight = (edges.get(key)?.weight ?? 0) + 1;
    if (from !== to) edges.set(key, { from, to, kind: 'dependency', weight, label: String(weight) });
  }
  const subject = select === undefined ? undefined : groupOf.get(select);
  const nodes = groups.map(({ key, label, size }): PictureNode => {
    return { id: key, shape: 'group', label, badge: String(size), subject: key === subject };
  });
  const heaviest = [...edges.values()].sort((a, b) => (b.weight ?? 0) - (a.weight ?? 0));
  const drawn = groups.flatMap(({ key }) => heaviest.filter(({ from }) => from === key).slice(0, MAP_EDGES));
  const parts = nodes.length > 0 ? [{ nodes, edges: drawn }] : [];
  return { direction: 'right', parts, caption: `each group with the ${MAP_EDGES} that it needs most` };
}

function nodeOf(index: GraphIndex, id: string, subject?: string): PictureNode {
  const node = index.nodes.get(id) ?? { id, kind: 'missing' };
  const name = node.declaredId ?? id;
  const { short, namespace } = splitName(name);
  const isKnown = node.kind === 'service' || node.kind === 'alias';
  const className = node.class && node.class !== name ? shortClassName(node.class) : undefined;
  return {
    id,
    service: id,
    shape: node.kind,
    label: short,
    detail: namespace || (isKnown ? className : node.kind),
    name,
    visibility: isKnown ? (node.public ? 'public' : 'private') : undefined,
    abstract: node.abstract,
    deprecated: node.deprecated !== undefined,
    unused: node.unused,
    problems: index.problemsOf(id).filter(({ severity }) => severity !== 'info').length,
    subject: id === subject,
  };
}
