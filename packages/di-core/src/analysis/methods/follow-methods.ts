import type { ClassIndex } from '../../classes/class-index.ts';
import type { GraphIndex } from '../../graph/graph-index.ts';
import type { Chain, ChainMethods, GraphNode, Handling } from '../../graph/types.ts';
import { Decorator, type Sources } from './layer-handling.ts';

const NOT_READ: Handling = { does: 'unknown', reason: 'not-read' };
const PASSING = new Set<Handling['does']>(['passes', 'wraps', 'conditional']);

/** For each chain whose methods are known: what each layer does with each of its methods. It pauses at each chain. */
export function* followMethods(sources: Sources, index: GraphIndex): Generator<void, ChainMethods[]> {
  const followed: ChainMethods[] = [];
  for (const chain of index.graph.chains) {
    yield;
    followed.push(methodsOf(sources, index, chain));
  }
  return followed.filter(({ methods }) => methods.length > 0);
}

function methodsOf(sources: Sources, index: GraphIndex, { id, layers }: Chain): ChainMethods {
  const { classes } = sources;
  const decorators = layers.slice(0, -1).map(({ service }, at) => {
    const node = index.nodes.get(service);
    return node?.class && classes.find(node.class)
      ? new Decorator(sources, index, node, layers[at + 1]?.service ?? '')
      : undefined;
  });
  const original = index.nodes.get(layers.at(-1)?.service ?? '');
  // A layer may ask for more than the chain's type, so the innermost one names it best.
  const asked = [...decorators.toReversed().flatMap((decorator) => decorator?.innerTypes ?? []), id];
  const types = asked.filter((type) => classes.find(type));

  const methods = new Map<string, { name: string; type?: string }>();
  const injecting = new Set(original?.calls?.map(({ method }) => method));
  const add = (className: string, type?: string, counts: (name: string) => boolean = () => true): void => {
    for (const { name, visibility, static: isStatic } of classes.methods(className)) {
      const isCalled = visibility === 'public' && !isStatic && (!name.startsWith('__') || name === '__invoke');
      if (isCalled && !injecting.has(name) && !methods.has(name.toLowerCase()) && counts(name))
        methods.set(name.toLowerCase(), { name, type });
    }
  };
  for (const type of types) add(type, type);
  if (original?.class) add(original.class, types.length === 0 ? original.class : undefined);
  if (methods.size === 0) {
    // The type was not read, but what a layer passes on to it must be one of its methods.
    for (const [at, decorator] of decorators.entries()) {
      const className = index.nodes.get(layers[at]?.service ?? '')?.class;
      if (decorator && className) add(className, asked[0], (name) => PASSING.has(decorator.handlingOf(name).does));
    }
  }

  return {
    chain: id,
    methods: [...methods.values()].map(({ name, type }) => ({
      name,
      type,
      layers: [...decorators.map((it) => it?.handlingOf(name) ?? NOT_READ), originalHandling(classes, original, name)],
    })),
  };
}

function originalHandling(classes: ClassIndex, original: GraphNode | undefined, name: string): Handling {
  const className = original?.class ?? '';
  const method = classes.method(className, name) ?? classes.method(className, '__call');
  if (method) return { does: 'original', source: method.source };
  // A factory may make any class of the type that is stated.
  return classes.hasAllMembers(className) && !original?.factory ? { does: 'absent' } : NOT_READ;
}
