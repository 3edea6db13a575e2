const DI = 'Symfony\\Component\\DependencyInjection\\Attribute\\';
const CONTRACTS = 'Symfony\\Contracts\\Service\\Attribute\\';
const DOCTRINE = 'Doctrine\\ORM\\Mapping\\';

const TAG_QUERY = 'indexAttribute defaultIndexMethod defaultPriorityMethod exclude excludeSelf';

/**
 * The attributes that we understand: the namespace and the constructor's parameter names, in order. They are listed
 * here so that they can be read in a project whose `vendor/` is not installed.
 */
export const ATTRIBUTE_SIGNATURES = {
  AsAlias: [DI, 'id public when target'],
  AsCallable: [DI, 'tags id lazy target'],
  AsDecorator: [DI, 'decorates priority onInvalid within around'],
  AsTagDecorator: [DI, 'tag priority onInvalid within around'],
  AsTaggedItem: [DI, 'index priority before after'],
  Autoconfigure: [
    DI,
    'tags calls bind lazy public shared autowire properties configurator constructor resourceTags factory',
  ],
  AutoconfigureResourceTag: [DI, 'name attributes'],
  AutoconfigureTag: [DI, 'name attributes'],
  Autowire: [DI, 'value service expression env param lazy'],
  AutowireCallable: [DI, 'callable service method lazy'],
  AutowireClassMap: [DI, 'tag indexAttribute exclude'],
  AutowireDecorated: [DI, ''],
  AutowireInline: [DI, 'class arguments calls properties parent lazy'],
  AutowireIterator: [DI, `tag ${TAG_QUERY}`],
  AutowireLocator: [DI, `services ${TAG_QUERY}`],
  AutowireMethodOf: [DI, 'service lazy'],
  AutowireServiceClosure: [DI, 'service'],
  Exclude: [DI, ''],
  Lazy: [DI, 'lazy'],
  MapDecorated: [DI, ''],
  TaggedIterator: [DI, `tag ${TAG_QUERY}`],
  TaggedLocator: [DI, `tag ${TAG_QUERY}`],
  Target: [DI, 'name'],
  When: [DI, 'env'],
  WhenNot: [DI, 'env'],
  Required: [CONTRACTS, 'priority'],
  SubscribedService: [CONTRACTS, 'key type nullable attributes'],

  AsCommand: ['Symfony\\Component\\Console\\Attribute\\', 'name description aliases hidden'],
  AsController: ['Symfony\\Component\\HttpKernel\\Attribute\\', ''],
  AsCronTask: ['Symfony\\Component\\Scheduler\\Attribute\\', 'expression timezone jitter arguments schedule method'],
  AsDoctrineListener: ['Doctrine\\Bundle\\DoctrineBundle\\Attribute\\', 'event priority connection'],
  AsEntityListener: [
    'Doctrine\\Bundle\\DoctrineBundle\\Attribute\\',
    'event method lazy entityManager entity priority',
  ],
  AsEventListener: ['Symfony\\Component\\EventDispatcher\\Attribute\\', 'event method priority dispatcher'],
  AsMessage: ['Symfony\\Component\\Messenger\\Attribute\\', 'transport'],
  AsMessageHandler: ['Symfony\\Component\\Messenger\\Attribute\\', 'bus fromTransport handles method priority'],
  AsMonologProcessor: ['Monolog\\Attribute\\', 'channel handler method priority'],
  AsPeriodicTask: [
    'Symfony\\Component\\Scheduler\\Attribute\\',
    'frequency from until jitter arguments schedule method',
  ],
  AsSchedule: ['Symfony\\Component\\Scheduler\\Attribute\\', 'name'],
  AsTargetedValueResolver: ['Symfony\\Component\\HttpKernel\\Attribute\\', 'name'],
  AsTwigComponent: ['Symfony\\UX\\TwigComponent\\Attribute\\', 'name template'],
  AsLiveComponent: ['Symfony\\UX\\LiveComponent\\Attribute\\', 'name template'],
  AsTwigFilter: ['Twig\\Attribute\\', 'name'],
  AsTwigFunction: ['Twig\\Attribute\\', 'name'],
  AsTwigTest: ['Twig\\Attribute\\', 'name'],
  Embeddable: [DOCTRINE, ''],
  Entity: [DOCTRINE, ''],
  MappedSuperclass: [DOCTRINE, ''],
  Route: ['Symfony\\Component\\Routing\\Attribute\\', 'path'],
  WithMonologChannel: ['Monolog\\Attribute\\', 'channel'],
} as const;

export type AttributeName = keyof typeof ATTRIBUTE_SIGNATURES;
