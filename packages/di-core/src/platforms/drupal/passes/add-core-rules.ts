import type { Compilation } from '../../../compiler/compilation.ts';
import { autoconfigureTags } from '../../../compiler/framework/type-rules.ts';

const TYPES_BY_TAG = {
  event_subscriber: '~/EventDispatcher/EventSubscriberInterface Drupal/Core/Routing/RouteSubscriberBase',
  logger_aware: 'Psr/Log/LoggerAwareInterface',
  queue_factory: 'Drupal/Core/Queue/QueueFactoryInterface',
};

/** Registers the autoconfiguration that core's service provider would. */
export function addCoreRules({ builder }: Compilation): void {
  autoconfigureTags(builder, TYPES_BY_TAG);
}
