import type { GraphIndex } from '../graph-index.ts';
import { perGraph } from '../per-graph.ts';
import type { GraphNode, Item, Tag, Value } from '../types.ts';

/** Services that each handle a request or a message, and hand it to the next. */
export interface MiddlewareStack {
  kind: 'http' | 'messenger';
  /** The tag that its lens shows it under. */
  tag: string;
  /** The service that is called: the HTTP kernel, or a bus. */
  id: string;
  /** The first runs first. */
  layers: { id: string; priority?: number }[];
  /** What the last one calls. */
  core?: string;
  /** Where not, it is sorted by priority alone, and a tie may fall either way. */
  isExact: boolean;
}

type Carrier = GraphNode & { tag: Tag };

const HTTP_TAG = 'http_middleware';
const BUS_TAG = 'messenger.bus';

export const middlewareStacks = perGraph((index: GraphIndex): MiddlewareStack[] => {
  // Decoration moves a tag outward, but the middleware was wired to the definition that had it.
  const carrying = (name: string): Carrier[] =>
    index.graph.nodes
      .filter(({ tags }) => tags?.some((it) => it.name === name))
      .flatMap((node) => {
        const tag = node.abstract ? undefined : node.tags?.find((it) => it.name === name);
        const original = node.decorates && index.chainsThrough(node.id)[0]?.layers.at(-1)?.service;
        return tag ? { ...(index.nodes.get(original ?? '') ?? node), tag } : [];
      });
  const stacks = [httpStack(index, carrying(HTTP_TAG)), ...carrying(BUS_TAG).map((bus) => busStack(index, bus))];
  return stacks.filter(({ layers }) => layers.length > 0);
});

/** The stacks that a service heads, or is a layer of. */
export function stacksOf(index: GraphIndex, id: string): MiddlewareStack[] {
  const end = index.resolve(id);
  return middlewareStacks(index).filter((stack) =>
    [stack, ...stack.layers].some((part) => index.resolve(part.id) === end),
  );
}

/** Each middleware is given the next as its first argument, so a higher priority is further out. */
function httpStack(index: GraphIndex, members: readonly Carrier[]): MiddlewareStack {
  const nameOf = (node: GraphNode): string => node.declaredId ?? node.id;
  const byEnd = new Map(members.map((node) => [index.resolve(nameOf(node)), node]));
  const nextOf = (node: GraphNode): string => index.resolve(referenceIn(firstArgument(node)) ?? '');
  const inner = new Set(members.map((node) => byEnd.get(nextOf(node))));
  const wired = new Set(members.filter((node) => !inner.has(node)).slice(0, 1));
  for (const node of wired) wired.add(byEnd.get(nextOf(node)) ?? node);

  const isExact = wired.size === members.length;
  const layers = (isExact ? [...wired] : members).map((node) => {
    return { id: nameOf(node), priority: Number(node.tag.attributes?.priority ?? 0) || 0 };
  });
  if (!isExact) layers.sort((a, b) => b.priority - a.priority);
  return { kind: 'http', tag: HTTP_TAG, id: 'http_kernel', layers, core: 'http_kernel.basic', isExact };
}

/** Until its compiler pass has run, a bus's middleware stands in a parameter. */
function busStack(index: GraphIndex, bus: GraphNode): MiddlewareStack {
  const id = bus.declaredId ?? bus.id;
  const wired = itemsIn(firstArgument(bus)).flatMap(({ value }) => referenceIn(value) ?? []);
  const listed = itemsIn(index.graph.parameters.find(({ name }) => name === `${id}.middleware`)?.value)
    .map(({ value }) => itemsIn(value).find(({ key }) => key === 'id')?.value)
    .filter((name) => typeof name === 'string')
    .map((name) => (index.nodes.has(`messenger.middleware.${name}`) ? `messenger.middleware.${name}` : name));
  const layers = (wired.length > 0 ? wired : listed).map((layer) => ({ id: layer }));
  return { kind: 'messenger', tag: BUS_TAG, id, layers, isExact: true };
}

function firstArgument(node: GraphNode): Value | undefined {
  return node.arguments?.find(({ key }) => key === 0)?.value;
}

function itemsIn(value: Value | undefined): Item[] {
  return typeof value === 'object' && value !== null && 'items' in value ? value.items : [];
}

function referenceIn(value: Value | undefined): string | undefined {
  return typeof value === 'object' && value?.kind === 'reference' ? value.id : undefined;
}
