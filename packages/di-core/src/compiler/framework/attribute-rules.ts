import type { AttributeName } from '../../classes/attribute-signatures.ts';

export interface AttributeRule {
  /** The first tag takes the attribute's arguments. */
  tags: string[];
  /** The arguments that the tag spells differently. With `null`, the tag takes no arguments at all. */
  renamed?: Record<string, string> | null;
  /** It may also stand on a public method, which the tag then names. */
  onMethods?: boolean;
  /** The first release of Symfony in which it gives these tags. */
  since?: readonly [major: number, minor: number];
}

const TWIG: AttributeRule = { tags: ['twig.attribute_extension', 'twig.runtime'], renamed: null, onMethods: true };
/** A class that holds data is no service, even where a `resource` rule finds it. */
const DATA: AttributeRule = { tags: ['container.excluded'], renamed: null, since: [7, 3] };

/** The tags that FrameworkBundle and the usual bundles give for an attribute. */
export const ATTRIBUTE_RULES: Partial<Record<AttributeName, AttributeRule>> = {
  AsCommand: { tags: ['console.command'], renamed: { name: 'command' }, since: [7, 3] },
  AsController: { tags: ['controller.service_arguments'] },
  AsCronTask: { tags: ['scheduler.task'], onMethods: true },
  AsDoctrineListener: { tags: ['doctrine.event_listener'] },
  AsEntityListener: { tags: ['doctrine.orm.entity_listener'], renamed: { entityManager: 'entity_manager' } },
  AsEventListener: { tags: ['kernel.event_listener'], onMethods: true },
  AsLiveComponent: { tags: ['twig.component', 'controller.service_arguments'], renamed: { name: 'key' } },
  AsMessage: DATA,
  AsMessageHandler: {
    tags: ['messenger.message_handler'],
    renamed: { fromTransport: 'from_transport' },
    onMethods: true,
  },
  AsMonologProcessor: { tags: ['monolog.processor'], onMethods: true },
  AsPeriodicTask: { tags: ['scheduler.task'], onMethods: true },
  AsSchedule: { tags: ['scheduler.schedule_provider'] },
  AsTargetedValueResolver: { tags: ['controller.targeted_value_resolver'] },
  AsTwigComponent: { tags: ['twig.component'], renamed: { name: 'key' } },
  AsTwigFilter: TWIG,
  AsTwigFunction: TWIG,
  AsTwigTest: TWIG,
  Embeddable: DATA,
  Entity: DATA,
  MappedSuperclass: DATA,
  Route: { tags: ['controller.service_arguments'], renamed: null, onMethods: true, since: [7, 3] },
  WithMonologChannel: { tags: ['monolog.logger'] },
};
