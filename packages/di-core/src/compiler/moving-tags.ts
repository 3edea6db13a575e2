import type { Definition, Tag } from '../model/definition.ts';
import { isKind } from '../model/value.ts';
import { isBefore } from '../model/version.ts';
import type { Compilation } from './compilation.ts';

const CONTAINER_TAGS = ['container.do_not_inline', 'container.service_locator', 'container.service_subscriber'];
const FRAMEWORK_TAGS = ['kernel.event_subscriber', 'kernel.event_listener', 'kernel.locale_aware', 'kernel.reset'];

/** The tags that the container is told describe what a class does; `undefined` where it is told of none. */
export function behaviorDescribingTags({ builder, settings }: Compilation): Set<string> | undefined {
  const stated = builder.parameters.get('container.behavior_describing_tags')?.value;
  if (stated !== undefined && isKind(stated, 'array')) return new Set(stated.items.map((item) => String(item.value)));
  // FrameworkBundle sets that parameter to a list of its own.
  if (settings.framework && !isBefore(settings.version, 5, 3)) return new Set([...CONTAINER_TAGS, ...FRAMEWORK_TAGS]);
  return undefined;
}

/** The tags that stay on a service when it is decorated. */
export function tagsThatStay(compilation: Compilation): Set<string> {
  const byDefault = [...CONTAINER_TAGS, 'proxy', 'container.service_subscriber.locator'];
  return behaviorDescribingTags(compilation) ?? new Set(byDefault);
}

/** A decorator takes the tags of the layer inside it. Its own tags of a name replace all those of that name. */
export function moveTags(
  inner: Definition,
  decorator: Definition,
  innerName: string,
  staying: ReadonlySet<string>,
): void {
  const moving = inner.tags.filter((tag) => !staying.has(tag.name));
  const own = new Set(decorator.tags.map((tag) => tag.name));
  const moved = (tag: Tag): Tag =>
    tag.origin.kind === 'decoration'
      ? tag
      : { ...tag, origin: { kind: 'decoration', via: innerName, source: tag.origin.source } };
  const lost = moving.filter((tag) => tag.origin.kind !== 'decoration');
  if (lost.length > 0) inner.movedTags = [...(inner.movedTags ?? []), ...lost];
  inner.tags = inner.tags.filter((tag) => staying.has(tag.name));
  decorator.tags = [...moving.filter((tag) => !own.has(tag.name)).map(moved), ...decorator.tags];
}
