import { hasTag } from '../../../model/definition.ts';
import type { Compilation, Pass } from '../../compilation.ts';
import { usesFramework } from '../../framework/type-rules.ts';
import { classNameOf } from '../../wiring/service-class.ts';

const SUBSCRIBER = 'Symfony\\Component\\EventDispatcher\\EventSubscriberInterface';

/** Listeners are registered after decoration, so the class that a subscriber's tag ends up on must be a subscriber. */
export function checkSubscribers(compilation: Compilation): void {
  if (usesFramework(compilation.settings)) checkSubscribersTagged('kernel.event_subscriber')(compilation);
}

export function checkSubscribersTagged(tagName: string): Pass {
  return (compilation) => {
    const { builder, classes } = compilation;
    for (const [id, definition] of builder.where((it) => hasTag(it, tagName) && !it.abstract?.value)) {
      const tag = definition.tags.find(({ name }) => name === tagName);
      const className = tag && classNameOf(compilation, definition);
      if (!tag || className === undefined || classes.isSubtype(className, SUBSCRIBER) !== 'no') continue;
      const { kind, via, source } = tag.origin;
      const isMoved = kind === 'decoration';
      builder.report({
        severity: 'error',
        code: 'invalid-definition',
        message: `"${definition.declaredId ?? id}" ${isMoved ? `takes over the tag "${tagName}" from "${via}"` : `has the tag "${tagName}"`}, but ${className} is no EventSubscriberInterface.`,
        hint: isMoved
          ? 'A decorator takes the tags of what it decorates. Implement the interface there, or move the listeners to a service of their own.'
          : 'Implement the interface, or remove the tag.',
        ids: [id],
        source: (isMoved ? definition.decorates?.origin.source : source) ?? definition.source,
      });
    }
  };
}
