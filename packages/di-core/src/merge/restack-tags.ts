import { STAYING, TagMover } from '../compiler/moving-tags.ts';
import type { Definition, Tag } from '../model/definition.ts';
import type { Chains } from './layer-order.ts';

/** A service whose decorators change. */
interface Decorated {
  id: string;
  original: Definition;
}

const MARK = 'container.decorator';

/** Returns to each original the tags that its layers have and do not declare, the outer chains' first. */
export function takeBackTags(services: readonly Decorated[], dumped: Chains): void {
  const isTaken = ({ name, origin }: Tag): boolean =>
    name !== MARK && !STAYING.has(name) && (origin.kind === 'dump' || origin.kind === 'decoration');
  for (const { id, original } of outerFirst(services, dumped)) {
    const layers = new Set(dumped.get(id));
    for (const { name, definition } of layers) {
      for (const nested of dumped.get(name) ?? []) layers.add(nested);
      const taken = definition.tags.filter(isTaken);
      definition.tags = definition.tags.filter(
        (tag) => !isTaken(tag) && (tag.name !== MARK || tag.attributes.id !== id),
      );
      original.tags = [...original.tags, ...taken.map((tag) => asDeclared(tag, original))];
    }
    original.movedTags = undefined;
  }
}

function asDeclared(tag: Tag, { movedTags = [] }: Definition): Tag {
  return movedTags.find(({ name, origin }) => name === tag.name && origin.source === tag.origin.source) ?? tag;
}

/** Decorators of a decorator come last, so that the tags go on to the outermost layer of all. */
export function handOverTags(services: readonly Decorated[], wanted: Chains): void {
  const mover = new TagMover();
  for (const { id, original } of outerFirst(services, wanted)) {
    const decorators = wanted.get(id) ?? [];
    const originalId = decorators[0]?.decoration.innerId;
    if (originalId !== undefined) mover.startChain(id, original, originalId);
    for (const { name, definition } of decorators) mover.addLayer(id, definition, name);
  }
  mover.finish();
}

function outerFirst(services: readonly Decorated[], chains: Chains): Decorated[] {
  const decorators = new Set([...chains.values()].flat().map(({ name }) => name));
  return services.toSorted((a, b) => Number(decorators.has(a.id)) - Number(decorators.has(b.id)));
}
