import { isDependency } from '../edge-kinds.ts';
import type { GraphIndex } from '../graph-index.ts';
import { innerIdOwner } from '../query/inner-ids.ts';
import type { GraphNode, Tag } from '../types.ts';
import { bypassAdvice, callersOf, innerUseOf } from './chain-callers.ts';
import { droppedTags } from './dropped-tags.ts';
import { declaredName, mention, shortClassName } from './names.ts';
import { code, listed, type Note, type Phrase, say, service } from './phrase.ts';

/** What decoration did to a service: to its id, its class, its tags and what it is given. */
export function decorationNotes(index: GraphIndex, node: GraphNode): Note[] {
  return [
    decorated(index, node),
    renamed(index, node),
    tagsMovedAway(index, node),
    tagsReceived(node),
    droppedInner(index, node),
    deprecatedLayer(index, node),
    ...bypasses(index, node),
  ].filter((note) => note !== undefined);
}

function classOf(index: GraphIndex, id: string): Phrase {
  const className = index.nodes.get(id)?.class;
  return className && className !== declaredName(index, id) ? say` (class ${code(shortClassName(className))})` : [];
}

function decorated(index: GraphIndex, { id }: GraphNode): Note | undefined {
  const outermost = index.chain(id)?.layers[0]?.service;
  if (outermost === undefined) return undefined;
  const declared = index.declaredAs(id);
  const before = declared && declared.id !== id ? describeOriginal(index, declared) : [];
  return {
    topic: 'decorated',
    tone: 'info',
    title: 'This id gives you a decorator',
    text: say`${code(id)} is decorated, so it is now an alias of the outermost decorator, ${mention(index, outermost)}${classOf(index, outermost)}.${before}`,
  };
}

function describeOriginal(index: GraphIndex, { id, kind }: GraphNode): Phrase {
  if (kind === 'external' || kind === 'missing') return say` What it decorates is not in this input.`;
  return say` What was declared under this id${classOf(index, id)} lives on as ${service(id)}.`;
}

function renamed(index: GraphIndex, node: GraphNode): Note | undefined {
  const { id, declaredId } = node;
  if (declaredId !== undefined) {
    const outermost = index.resolve(declaredId);
    return {
      topic: 'renamed',
      tone: 'info',
      title: 'Renamed by decoration',
      text: say`This is what was declared as ${code(declaredId)}. Decoration renamed it ${code(id)} and made it private. Whoever asks for ${service(declaredId)} now gets ${mention(index, outermost)}${classOf(index, outermost)}.`,
    };
  }
  const decorator = index.nodes.get(innerIdOwner(index, id) ?? '');
  if (!decorator || node.kind !== 'alias') return undefined;
  const next = index.resolve(id);
  return {
    topic: 'renamed',
    tone: 'info',
    title: 'An id made by decoration',
    text: say`The decorator ${mention(index, decorator.id)} receives the next layer under this id. That layer is ${mention(index, next)}${classOf(index, next)}.`,
  };
}

function tagNames(tags: readonly Tag[]): Phrase {
  return listed([...new Set(tags.map((tag) => tag.name))].map(code));
}

function tagsMovedAway(index: GraphIndex, node: GraphNode): Note | undefined {
  const inner = (index.chain(node.id) && index.declaredAs(node.id)) || node;
  const dropped = droppedTags(index, inner);
  const movedTags = inner.movedTags?.filter((moved) => !dropped.some(({ tag }) => tag === moved)) ?? [];
  const { id } = inner;
  if (movedTags.length === 0) return undefined;
  const names = new Set(movedTags.map((tag) => tag.name));
  const holder = index
    .chainsThrough(id)
    .flatMap(({ layers }) =>
      layers
        .slice(
          0,
          layers.findIndex((layer) => layer.service === id),
        )
        .reverse(),
    )
    .find((layer) => {
      const outer = index.nodes.get(layer.service);
      return outer?.tags?.some((tag) => names.has(tag.name));
    });
  return {
    topic: 'moved-tags',
    tone: 'info',
    title: 'Its tags moved to the decorator',
    text: say`Decoration moved ${tagNames(movedTags)} to the outermost decorator${holder ? say`, ${mention(index, holder.service)}` : ''}, so that whoever collects the tag gets the whole chain.`,
  };
}

function tagsReceived({ tags = [] }: GraphNode): Note | undefined {
  const received = tags.filter(({ name, origin }) => origin?.kind === 'decoration' && name !== 'container.decorator');
  if (received.length === 0) return undefined;
  const from = [...new Set(received.flatMap((tag) => tag.origin?.via ?? []))].map((id) => service(id));
  return {
    topic: 'moved-tags',
    tone: 'info',
    title: 'It took over tags',
    text: say`The outermost decorator takes the tags of what it wraps, so ${tagNames(received)} moved here${from.length > 0 ? say` from ${listed(from)}` : ''}.`,
  };
}

function layersInside(index: GraphIndex, id: string): string[] {
  const layers = index.chainsThrough(id)[0]?.layers.map((layer) => layer.service) ?? [];
  return layers.slice(layers.indexOf(id) + 1);
}

function droppedInner(index: GraphIndex, { id }: GraphNode): Note | undefined {
  const inside = layersInside(index, id);
  if (inside[0] === undefined || innerUseOf(index, id, inside[0]) !== 'dropped') return undefined;
  return {
    topic: 'dropped-inner',
    tone: 'warning',
    title: 'It drops its inner service',
    text: say`This decorator is never given the next layer, so it replaces ${listed(inside.map((layer) => mention(index, layer)))} instead of wrapping.`,
    advice: say`If it should pass calls on, give it ${code('@.inner')} as an argument.`,
  };
}

function deprecatedLayer(index: GraphIndex, { id }: GraphNode): Note | undefined {
  const deprecated = layersInside(index, id).filter((layer) => index.nodes.get(layer)?.deprecated);
  if (deprecated.length === 0) return undefined;
  return {
    topic: 'deprecated-layer',
    tone: 'info',
    title: 'It wraps a deprecated layer',
    text: say`A decorator does not inherit a deprecation, but building it builds ${listed(deprecated.map((layer) => mention(index, layer)))}, which warns.`,
  };
}

function bypasses(index: GraphIndex, { id }: GraphNode): Note[] {
  const used = new Set(index.edgesFrom(id).flatMap((edge) => (isDependency(edge) ? [index.resolve(edge.to)] : [])));
  return [...used].flatMap((layer): Note[] => {
    const entries = index.chainsThrough(layer).flatMap((chain) => {
      const place = chain.layers.findIndex(({ service }) => service === layer);
      const caller = callersOf(index, chain, place).find((candidate) => candidate.id === id);
      return caller?.reason ? [{ chain, reason: caller.reason }] : [];
    });
    return entries.slice(0, 1).map(({ chain, reason }) => ({
      topic: 'bypass',
      tone: 'warning',
      title: 'It bypasses a decorator',
      text: reason,
      advice: bypassAdvice(index, chain.id, [id]),
    }));
  });
}
