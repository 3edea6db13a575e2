import { serviceType } from '../../../classes/type-names.ts';
import type { Compilation } from '../../../compiler/compilation.ts';
import { classNameOf } from '../../../compiler/wiring/service-class.ts';
import type { Definition } from '../../../model/definition.ts';
import type { Origin } from '../../../model/origin.ts';
import { listOf, reference, type Value } from '../../../model/value.ts';

interface Layer {
  id: string;
  definition: Definition;
  priority: number;
  origin: Origin;
}

/** Up to 11.2: each `http_middleware` is given the next as its first argument, down to the basic kernel. */
export function stackMiddlewares(compilation: Compilation): void {
  const layers = byClassInTies(compilation, 'http_middleware');
  const ids = chain(layers, 'http_kernel.basic', ({ definition, origin }, next) =>
    prepend(definition, reference(next), origin),
  );
  giveToKernel(compilation, ids, 'array');
}

/** From 11.3: it is given the next through an alias, and as a closure where it asks for one. */
export function stackMiddlewaresByAlias(compilation: Compilation): void {
  const { builder, classes } = compilation;
  const layers = tagged(compilation, 'http_middleware')
    .reverse()
    .sort((a, b) => a.priority - b.priority);
  const ids = chain(layers, 'http_kernel.basic', ({ id, definition, origin }, next) => {
    const inner = `${id}.http_middleware_inner`;
    builder.setAlias(inner, { target: next, origin, conditional: definition.conditional });
    const type = classes.method(classNameOf(compilation, definition) ?? '', '__construct')?.parameters[0]?.type;
    const takesClosure = serviceType(type).split('|').includes('Closure');
    prepend(definition, takesClosure ? { ...reference(inner), as: 'closure' } : reference(inner), origin);
  });
  giveToKernel(compilation, ids, 'iterator');
}

/** The proxies of the session's storage are stacked in the same way, and 'session_handler' names the outermost. */
export function stackSessionHandlers(compilation: Compilation): void {
  const { builder } = compilation;
  const storage = 'session_handler.storage';
  const source = builder.definitions.get(storage)?.source;
  if (builder.definitions.has('session_handler') || !builder.has(storage)) return;
  const layers = byClassInTies(compilation, 'session_handler_proxy');
  const [target = storage] = chain(layers, storage, ({ definition, origin }, next) =>
    prepend(definition, reference(next), origin),
  );
  builder.setAlias('session_handler', { target, origin: { kind: 'defaults', via: 'Drupal', source } });
}

/** Links layers that are given innermost first. Gives all ids, outermost first. */
function chain(layers: readonly Layer[], innermost: string, link: (layer: Layer, next: string) => void): string[] {
  const ids = [innermost];
  for (const layer of layers) {
    link(layer, ids[0] ?? innermost);
    ids.unshift(layer.id);
  }
  return ids;
}

function giveToKernel({ builder }: Compilation, ids: readonly string[], kind: 'array' | 'iterator'): void {
  const kernel = builder.definitions.get('http_kernel');
  const [outermost] = ids;
  if (!outermost || !/\\StackedHttpKernel$/.test(kernel?.class?.value ?? '') || !kernel) return;
  const origin: Origin = { kind: 'defaults', via: 'the tag "http_middleware"', source: kernel.source };
  const all = { ...listOf(ids.map((id) => reference(id))), kind };
  kernel.arguments = [reference(outermost), all].map((value, key) => ({ key, value, origin }));
}

/** Drupal sorts the definitions along with their priorities, and PHP compares those by their class first. */
function byClassInTies(compilation: Compilation, tag: string): Layer[] {
  const classOf = ({ definition }: Layer): string => definition.class?.value ?? '';
  return tagged(compilation, tag).sort(
    (a, b) => a.priority - b.priority || Number(classOf(a) > classOf(b)) - Number(classOf(a) < classOf(b)),
  );
}

function tagged({ builder }: Compilation, name: string): Layer[] {
  return [...builder.definitions].flatMap(([id, definition]): Layer | [] => {
    const tag = definition.tags.find((it) => it.name === name);
    if (!tag) return [];
    const origin: Origin = { kind: 'defaults', via: `the tag "${name}"`, source: tag.origin.source };
    return { id, definition, priority: Number(tag.attributes.priority) || 0, origin };
  });
}

function prepend(definition: Definition, value: Value, origin: Origin): void {
  const shifted = definition.arguments.map((item) =>
    typeof item.key === 'number' ? { ...item, key: item.key + 1 } : item,
  );
  definition.arguments = [{ key: 0, value, origin }, ...shifted];
}
