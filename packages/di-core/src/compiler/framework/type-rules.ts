import type { Settings } from '../../model/settings.ts';
import { isBefore } from '../../model/version.ts';

/**
 * By tag: the types that FrameworkBundle and the usual bundles give it to. Common base classes stand beside their
 * interface, so that a class is recognised where `vendor/` is not installed. '~' is short for 'Symfony\Component'.
 */
const SYMFONY: Record<string, string> = {
  'assets.package': '~/Asset/PackageInterface',
  'config_cache.resource_checker': '~/Config/ResourceCheckerInterface',
  'console.command': '~/Console/Command/Command',
  'container.env_var_loader': '~/DependencyInjection/EnvVarLoaderInterface',
  'container.env_var_processor': '~/DependencyInjection/EnvVarProcessorInterface',
  'container.service_locator': '~/DependencyInjection/ServiceLocator',
  'container.service_subscriber': `Symfony/Contracts/Service/ServiceSubscriberInterface
    ~/DependencyInjection/ServiceSubscriberInterface Symfony/Bundle/FrameworkBundle/Controller/AbstractController`,
  'controller.argument_value_resolver': `~/HttpKernel/Controller/ValueResolverInterface
    ~/HttpKernel/Controller/ArgumentValueResolverInterface`,
  'controller.service_arguments': 'Symfony/Bundle/FrameworkBundle/Controller/AbstractController',
  data_collector: `~/HttpKernel/DataCollector/DataCollectorInterface ~/HttpKernel/DataCollector/DataCollector
    Symfony/Bundle/FrameworkBundle/DataCollector/AbstractDataCollector`,
  'doctrine.fixture.orm': 'Doctrine/Bundle/FixturesBundle/ORMFixtureInterface Doctrine/Bundle/FixturesBundle/Fixture',
  'doctrine.repository_service': `Doctrine/Bundle/DoctrineBundle/Repository/ServiceEntityRepositoryInterface
    Doctrine/Bundle/DoctrineBundle/Repository/ServiceEntityRepository`,
  'form.type': '~/Form/FormTypeInterface ~/Form/AbstractType',
  'form.type_extension': '~/Form/FormTypeExtensionInterface ~/Form/AbstractTypeExtension',
  'form.type_guesser': '~/Form/FormTypeGuesserInterface',
  'kernel.cache_clearer': '~/HttpKernel/CacheClearer/CacheClearerInterface',
  'kernel.cache_warmer': '~/HttpKernel/CacheWarmer/CacheWarmerInterface ~/HttpKernel/CacheWarmer/CacheWarmer',
  'kernel.event_subscriber': '~/EventDispatcher/EventSubscriberInterface',
  'kernel.locale_aware': 'Symfony/Contracts/Translation/LocaleAwareInterface',
  'kernel.reset': 'Symfony/Contracts/Service/ResetInterface',
  'messenger.message_handler': `~/Messenger/Handler/MessageHandlerInterface
    ~/Messenger/Handler/MessageSubscriberInterface ~/Messenger/Handler/BatchHandlerInterface`,
  'messenger.transport_factory': '~/Messenger/Transport/TransportFactoryInterface',
  'mime.mime_type_guesser': '~/Mime/MimeTypeGuesserInterface',
  'monolog.processor': 'Monolog/Processor/ProcessorInterface',
  'routing.route_loader': 'Symfony/Bundle/FrameworkBundle/Routing/RouteLoaderInterface',
  'security.voter': '~/Security/Core/Authorization/Voter/VoterInterface ~/Security/Core/Authorization/Voter/Voter',
  'serializer.encoder': '~/Serializer/Encoder/EncoderInterface ~/Serializer/Encoder/DecoderInterface',
  'serializer.normalizer': '~/Serializer/Normalizer/NormalizerInterface ~/Serializer/Normalizer/DenormalizerInterface',
  'twig.extension': 'Twig/Extension/ExtensionInterface Twig/Extension/AbstractExtension',
  'twig.loader': 'Twig/Loader/LoaderInterface',
  'twig.runtime': 'Twig/Extension/RuntimeExtensionInterface',
  'validator.constraint_validator': '~/Validator/ConstraintValidatorInterface ~/Validator/ConstraintValidator',
  'validator.initializer': '~/Validator/ObjectInitializerInterface',
};

const DRUPAL: Record<string, string> = {
  event_subscriber: '~/EventDispatcher/EventSubscriberInterface Drupal/Core/Routing/RouteSubscriberBase',
  logger_aware: 'Psr/Log/LoggerAwareInterface',
  queue_factory: 'Drupal/Core/Queue/QueueFactoryInterface',
};

/** A strict input is the whole container, so there the framework counts only if Composer's files name it. */
export function usesFramework({ dialect, framework, strict, version }: Settings): boolean {
  return dialect === 'symfony' && (framework || !strict) && !isBefore(version, 3, 3);
}

export function frameworkTagsByType(settings: Settings): [type: string, tag: string][] {
  const table = settings.dialect === 'drupal' ? DRUPAL : usesFramework(settings) ? SYMFONY : {};
  return Object.entries(table).flatMap(([tag, types]) =>
    types
      .split(/\s+/)
      .map((type): [string, string] => [type.replace('~', 'Symfony/Component').replaceAll('/', '\\'), tag]),
  );
}
