import { explainAccess } from '../../explain/access.ts';
import { aliasesOf, deprecationOf } from '../../explain/aliases.ts';
import type { GraphIndex } from '../../graph-index.ts';
import { splitName } from '../../query/names.ts';
import { hiddenByFilters } from '../filtered.ts';
import { foldPage, moreNode } from '../fold.ts';
import type { LensInput } from '../lens.ts';
import type { Scene, SceneEdge, SceneNode } from '../scene.ts';
import { serviceNode } from '../service-node.ts';
import { aliasIds } from './alias-groups.ts';
import { deprecatedUsers } from './deprecated-users.ts';

const PAGES = { aliases: 8, users: 3 };

/** Here the compiled name is the point, so a renamed id keeps it. */
function nameNode(index: GraphIndex, id: string): SceneNode {
  const node = { ...serviceNode(index, id), action: { select: id, focus: undefined } };
  const declared = index.nodes.get(id)?.declaredId;
  return declared === undefined ? node : { ...node, label: splitName(id).short, name: id, detail: `was ${declared}` };
}

function hopsBetween(index: GraphIndex, ids: ReadonlySet<string>): SceneEdge[] {
  return [...ids].flatMap((from): SceneEdge[] => {
    const target = index.nodes.get(from)?.target;
    if (target === undefined) return [];
    if (ids.has(target)) return [{ from, to: target, kind: 'alias' }];
    const rest = index.aliasPath(target);
    const hidden = rest.findIndex((id) => ids.has(id));
    return rest.slice(hidden, hidden + 1).map((to) => ({ from, to, kind: 'alias', label: `${hidden} hidden` }));
  });
}

/** The public service that keeps a private one alive, and its nearest user. A public alias is drawn anyway. */
function lifelineOf(index: GraphIndex, id: string, drawn: ReadonlySet<string>): Pick<Scene, 'nodes' | 'edges'> {
  const users = explainAccess(index, id).keptAliveBy?.filter((step) => !drawn.has(step)) ?? [];
  const ends = users.filter((_, at) => at === 0 || at === users.length - 1);
  const between = users.length - ends.length;
  return {
    nodes: ends.map((user) => ({ ...serviceNode(index, user), detail: 'keeps it alive' })),
    edges: ends.map((from, at) => ({
      from,
      to: ends[at + 1] ?? id,
      kind: 'dependency',
      label: at === 0 && between > 0 ? `via ${between} more` : undefined,
    })),
  };
}

/** Every name of the service that an id ends at, the id's own path marked, and the users of deprecated names. */
export function aliasScene({ index, view, visible }: LensInput, subject: string): Scene {
  const path = new Set(index.aliasPath(subject));
  const end = [...path].at(-1) ?? subject;
  const others = aliasesOf(index, end).flatMap(({ id }) => (path.has(id) ? [] : id));
  const passing = others.filter((id) => visible.has(id));
  const page = foldPage(view.open, end, PAGES.aliases);
  const kept = new Set([...path, ...passing.slice(0, page.limit)]);
  // In one order whatever the subject, so that a click moves no card.
  const ids = new Set([end, ...aliasesOf(index, end).map(({ id }) => id)].filter((id) => kept.has(id)));

  const nodes = [...ids].map((id) => nameNode(index, id));
  const edges = hopsBetween(index, ids).map(
    (edge): SceneEdge => (path.has(edge.from) ? { ...edge, tone: 'accent' } : edge),
  );
  let [filtered, folded] = [others.length - passing.length, 0];

  function fold(name: string, count: number, open: string[], edge: Omit<SceneEdge, 'from'>): void {
    if (count <= 0) return;
    const more = moreNode(name, count, open);
    nodes.push(more);
    edges.push({ ...edge, from: more.id });
    folded += count;
  }

  fold(end, passing.length - page.limit, page.next, { to: end, kind: 'alias' });
  for (const id of ids) {
    if (!deprecationOf(index.nodes.get(id))) continue;
    const all = deprecatedUsers(index, id);
    const users = all.filter((user) => visible.has(user));
    const { limit, next } = foldPage(view.open, `users:${id}`, PAGES.users);
    for (const user of users.slice(0, limit)) {
      nodes.push({ ...serviceNode(index, user), id: `${id}\n${user}`, detail: 'still uses it' });
      edges.push({ from: `${id}\n${user}`, to: id, kind: 'dependency', tone: 'danger' });
    }
    fold(`users:${id}`, users.length - limit, next, { to: id, kind: 'dependency' });
    filtered += all.length - users.length;
  }
  const lifeline = lifelineOf(index, subject, ids);

  return {
    key: `names of ${end}`,
    arrangement: view.open.join(),
    focus: subject,
    layout: { kind: 'tree', direction: 'right', roots: [end] },
    nodes: [...nodes, ...lifeline.nodes],
    edges: [...edges, ...lifeline.edges],
    hidden: [hiddenByFilters(filtered), { count: folded, reason: 'folded into “more”' }],
  };
}

/** All aliases that pass the filters, each with its way to the end. */
export function allAliasesScene({ index, visible }: LensInput): Scene | undefined {
  const passing = aliasIds(index).filter((id) => visible.has(id));
  const ids = new Set(passing.flatMap((id) => [index.resolve(id), id]));
  if (ids.size === 0) return undefined;
  return {
    key: 'all',
    layout: { kind: 'tree', direction: 'right' },
    nodes: [...ids].map((id) => nameNode(index, id)),
    edges: hopsBetween(index, ids),
    hidden: [hiddenByFilters(aliasIds(index).length - passing.length)],
  };
}
