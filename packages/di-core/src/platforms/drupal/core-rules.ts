import { autoconfigureTags } from '../../compiler/framework/type-rules.ts';
import type { Builder } from '../../model/builder.ts';

const TYPES_BY_TAG = {
  event_subscriber: '~/EventDispatcher/EventSubscriberInterface Drupal/Core/Routing/RouteSubscriberBase',
  logger_aware: 'Psr/Log/LoggerAwareInterface',
  queue_factory: 'Drupal/Core/Queue/QueueFactoryInterface',
};

/** Registers the autoconfiguration of core's service provider, for where that is not installed. */
export function addCoreRules(builder: Builder): void {
  autoconfigureTags(builder, TYPES_BY_TAG);
}
