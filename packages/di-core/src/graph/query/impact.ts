import { mayCollect } from '../../model/collected-tags.ts';
import { groupBy } from '../../model/group-by.ts';
import { isInventedId } from '../../model/invented-id.ts';
import { isDependency } from '../edge-kinds.ts';
import { namesOf } from '../explain/aliases.ts';
import type { GraphIndex } from '../graph-index.ts';
import type { CodeFacts, CodeUse, Edge, GraphNode } from '../types.ts';
import { listeningOf } from './events.ts';
import { itemsOf } from './node-items.ts';

export const ENTRY_ROLES = ['controller', 'command', 'listener', 'handler'] as const;

/** Where the application is entered. */
export type EntryRole = (typeof ENTRY_ROLES)[number];

export interface Affected {
  id: string;
  /** The service that it needs, one step nearer to the one that is gone. */
  through: string;
  role?: EntryRole;
}

/** What would happen without a service. */
export interface Impact {
  /** For a decorator, the id whose callers would simply get the next layer. */
  leavesChain?: string;
  /** The services that could no longer be built or do their work, the nearest first. */
  fails: Affected[];
  /** The services that would go on, with an optional dependency or a member of a collection less. */
  loses: Affected[];
  /** The fetches in code that would throw. */
  failsInCode: CodeUse[];
}

const ROLE_TAGS: Record<EntryRole, RegExp> = {
  controller: /^controller\.service_arguments$/,
  command: /^(?:console|drush)\.command$/,
  listener: /event[_.](?:listener|subscriber)$|entity_listener$/,
  handler: /^messenger\.message_handler$/,
};

export function impactOf(index: GraphIndex, code: CodeFacts | undefined, id: string): Impact {
  // People who ask about a decorated id mean the definition that they wrote under it.
  const start = index.declaredAs(id);
  if (start?.decorates) return { leavesChain: start.decorates.id, fails: [], loses: [], failsInCode: [] };
  const fetches = groupBy(
    code?.uses.filter(({ kind, optional }) => kind === 'service' && !optional) ?? [],
    ({ name }) => name,
  );
  const byClass = groupBy(fetches.size > 0 ? index.graph.nodes : [], (node) =>
    node.abstract ? undefined : node.class,
  );

  const first = start?.id ?? id;
  const failing = new Map([[first, first]]);
  const losing = new Map<string, string>();
  const failsInCode: CodeUse[] = [];
  failing.forEach((cause, gone) => {
    const through = isInventedId(gone) ? cause : gone;
    const fail = (user: string): void => void (failing.has(user) || failing.set(user, through));
    const names = namesOf(index, gone);
    for (const name of names) {
      for (const edge of index.edgesTo(name)) {
        if (!isDependency(edge)) continue;
        const controller = controllerBehind(index, edge);
        if (controller !== undefined) fail(controller);
        else if (failing.has(edge.from)) continue;
        else if (!isDispensable(index, edge)) fail(edge.from);
        else if (!losing.has(edge.from)) losing.set(edge.from, through);
      }
    }
    // A child needs its parent's definition, not what that definition needs.
    for (const { from, kind } of index.edgesTo(gone)) {
      if (kind === 'decorates' || (kind === 'parent' && (gone === first || index.nodes.get(gone)?.abstract)))
        fail(from);
    }
    for (const use of fetches.size > 0 ? names.flatMap((name) => fetches.get(name) ?? []) : []) {
      failsInCode.push(use);
      for (const node of (use.class && byClass.get(use.class)) || []) fail(node.id);
    }
  });

  function listed(found: ReadonlyMap<string, string>): Affected[] {
    const affected: Affected[] = [];
    found.forEach((through, user) => {
      const node = index.nodes.get(user);
      if (node && user !== first && !isInventedId(user) && !node.abstract)
        affected.push({ id: user, through, role: roleOf(index, node) });
    });
    return affected;
  }
  return { fails: listed(failing), loses: listed(losing).filter((user) => !failing.has(user.id)), failsInCode };
}

function roleOf(index: GraphIndex, { id, tags, class: className }: GraphNode): EntryRole | undefined {
  const byTag = tags && ENTRY_ROLES.find((role) => tags.some(({ name }) => ROLE_TAGS[role].test(name)));
  if (byTag) return byTag;
  if (listeningOf(index, id).length > 0) return 'listener';
  return className?.endsWith('Controller') ? 'controller' : undefined;
}

/** A compiler pass that collects a tag writes plain references, but would not write them for a service that is gone. */
function isDispensable(index: GraphIndex, { from, to, kind, via = '', lazy, optional }: Edge): boolean {
  if (optional || kind === 'tagged') return true;
  if (!lazy && !(kind === 'call' && /^(?:add|register)/.test(via))) return false;
  const [user, needed] = [index.nodes.get(from), index.nodes.get(index.resolve(to))];
  return Boolean(needed?.tags?.some(({ name }) => mayCollect(name)) && user?.provider !== 'app');
}

/** Symfony keeps the arguments of every action in one locator, under keys such as 'App\Home::index'. */
function controllerBehind(index: GraphIndex, { from, to }: Edge): string | undefined {
  const locator = isInventedId(from) && isInventedId(to) ? index.nodes.get(from) : undefined;
  if (!locator) return undefined;
  const entry = itemsOf(locator).find(
    ({ item: { value } }) => typeof value === 'object' && value?.kind === 'reference' && value.id === to,
  );
  const controller = /^(.+?)::?\w+$/.exec(String(entry?.item.key))?.[1];
  return controller !== undefined && index.nodes.has(controller) ? index.resolve(controller) : undefined;
}
