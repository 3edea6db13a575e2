import type { Builder } from '../../model/builder.ts';
import { createDefinition, type Definition, type Tag } from '../../model/definition.ts';
import type { Settings } from '../../model/settings.ts';
import { isBefore } from '../../model/version.ts';

/**
 * By tag: the types that FrameworkBundle and the usual bundles give it to. Common base classes stand beside their
 * interface, so that a class is recognised where `vendor/` is not installed. '~' is short for 'Symfony\Component'.
 */
export const FRAMEWORK_TYPES: Record<string, string> = {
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

/** Where the container is whole, the framework counts unless Composer's files list packages without it. */
export function usesFramework({ dialect, framework, isWhole, namesNoPackages, version }: Settings): boolean {
  return !dialect.hasOwnFramework && (framework || namesNoPackages || !isWhole) && !isBefore(version, 3, 3);
}

/** Has `autoconfigure` give each tag to the types that a table like `FRAMEWORK_TYPES` lists for it. */
export function autoconfigureTags(builder: Builder, typesByTag: Record<string, string>): void {
  for (const [name, types] of Object.entries(typesByTag)) {
    for (const type of types.split(/\s+/)) {
      const attributes: Tag['attributes'] = name === 'kernel.reset' ? { method: 'reset' } : {};
      const tags: Tag[] = [{ name, attributes, origin: { kind: 'autoconfigure' } }];
      autoconfigure(builder, type.replace('~', 'Symfony/Component').replaceAll('/', '\\'), { tags });
    }
  }
}

export function autoconfigure(builder: Builder, type: string, parts: Partial<Definition>): void {
  const known = builder.autoconfiguration.get(type) ?? [];
  builder.autoconfiguration.set(type, [...known, createDefinition(undefined, parts)]);
}
