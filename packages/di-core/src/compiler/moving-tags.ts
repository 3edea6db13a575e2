import type { Definition, Tag } from '../model/definition.ts';
import type { Origin } from '../model/origin.ts';

/**
 * The tags that stay on a service when it is decorated. The parameter `container.behavior_describing_tags` plays no
 * part: Symfony has removed it by the time that it applies decorators.
 */
export const STAYING = new Set([
  'container.do_not_inline',
  'container.service_locator',
  'container.service_subscriber',
  'container.service_subscriber.locator',
  'proxy',
]);

interface DecoratedService {
  /** Where the original went. */
  originalId: string;
  outermost: Definition;
  outermostId: string;
}

/** A decorator takes the tags of the layer inside it. Its own tags of a name replace all those of that name. */
export class TagMover {
  readonly #decorated = new Map<string, DecoratedService>();
  /** The tags that each layer took, by name. They are handed on whole, so that a long chain takes linear time. */
  readonly #carried = new Map<Definition, Map<string, Tag[]>>();

  /** The service under `id` is about to get its first decorator. */
  startChain(id: string, original: Definition, originalId: string): void {
    this.#decorated.set(id, { originalId, outermost: original, outermostId: original.declaredId ?? id });
  }

  /** Nothing moves where `id` was declared as an alias. */
  addLayer(id: string, decorator: Definition, decoratorId: string): void {
    const service = this.#decorated.get(id);
    if (!service) return;
    this.move(service.outermost, service.outermostId, decorator);
    service.outermost = decorator;
    service.outermostId = decoratorId;
  }

  /** The decorator has the tags once `finish` has run. */
  move(inner: Definition, innerId: string, decorator: Definition): void {
    const carried = this.#takeFrom(inner, innerId);
    for (const { name } of decorator.tags) carried.delete(name);
    this.#carried.set(decorator, carried);
  }

  finish(): void {
    for (const [holder, carried] of this.#carried) holder.tags = [...[...carried.values()].flat(), ...holder.tags];
    for (const [id, { outermost, originalId }] of this.#decorated) {
      const origin: Origin = { kind: 'decoration', via: id, source: outermost.decorates?.origin.source };
      outermost.tags = [
        ...outermost.tags,
        { name: 'container.decorator', attributes: { id, inner: originalId }, origin },
      ];
    }
  }

  #takeFrom(inner: Definition, innerId: string): Map<string, Tag[]> {
    const carried = this.#carried.get(inner) ?? new Map<string, Tag[]>();
    this.#carried.delete(inner);
    const leaving = inner.tags.filter(({ name }) => !STAYING.has(name));
    if (leaving.length === 0) return carried;
    inner.tags = inner.tags.filter(({ name }) => STAYING.has(name));
    inner.movedTags = [...(inner.movedTags ?? []), ...leaving.filter(({ origin }) => origin.kind !== 'decoration')];
    for (const tag of leaving) {
      const origin: Origin = { kind: 'decoration', via: innerId, source: tag.origin.source };
      const moved = tag.origin.kind === 'decoration' ? tag : { ...tag, origin };
      carried.set(tag.name, [...(carried.get(tag.name) ?? []), moved]);
    }
    return carried;
  }
}
