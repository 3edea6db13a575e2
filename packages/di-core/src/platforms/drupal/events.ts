import { eventAliasesOf } from '../../analysis/events/event-aliases.ts';
import { findTaggedListeners } from '../../analysis/events/listener-tags.ts';
import type { EventConventions } from '../../analysis/events/registration.ts';
import { findSubscribers } from '../../analysis/events/subscribers.ts';
import { servicesTagged } from '../../analysis/events/tag-values.ts';
import { findHooks, markIfHook } from './hooks.ts';

/** Drupal runs Symfony's pass under its own name for the subscriber tag, once the unused services are gone. */
export const DRUPAL_EVENTS: EventConventions = {
  findListeners(compilation) {
    const { builder } = compilation;
    const aliases = eventAliasesOf(builder);
    const subscribers = servicesTagged(builder, ['event_subscriber', 'kernel.event_subscriber'])
      .filter(({ definition }) => !definition.unused)
      // It carries over only the first of a service's tags.
      .map((service) => ({ ...service, tags: service.tags.slice(0, 1) }));
    // In a container that the kernel has built, each hook is a tag too.
    const tagged = findTaggedListeners(compilation, aliases).map(markIfHook);
    return [...findHooks(compilation), ...tagged, ...findSubscribers(compilation, aliases, subscribers)];
  },
};
