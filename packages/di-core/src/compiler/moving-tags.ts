import type { Definition, Tag } from '../model/definition.ts';

/**
 * The tags that stay on a service when it is decorated. The parameter `container.behavior_describing_tags` plays no
 * part: Symfony has removed it by the time that it applies decorators.
 */
const STAYING = new Set([
  'container.do_not_inline',
  'container.service_locator',
  'container.service_subscriber',
  'container.service_subscriber.locator',
  'proxy',
]);

/** A decorator takes the tags of the layer inside it. Its own tags of a name replace all those of that name. */
export function moveTags(inner: Definition, decorator: Definition, innerName: string): void {
  const moving = inner.tags.filter((tag) => !STAYING.has(tag.name));
  const own = new Set(decorator.tags.map((tag) => tag.name));
  const moved = (tag: Tag): Tag =>
    tag.origin.kind === 'decoration'
      ? tag
      : { ...tag, origin: { kind: 'decoration', via: innerName, source: tag.origin.source } };
  const lost = moving.filter((tag) => tag.origin.kind !== 'decoration');
  if (lost.length > 0) inner.movedTags = [...(inner.movedTags ?? []), ...lost];
  inner.tags = inner.tags.filter((tag) => STAYING.has(tag.name));
  decorator.tags = [...moving.filter((tag) => !own.has(tag.name)).map(moved), ...decorator.tags];
}
