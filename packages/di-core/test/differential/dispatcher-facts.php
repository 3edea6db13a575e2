<?php
/**
 * Builds the container of each project folder that is named, and prints what its real dispatchers would call, one JSON
 * document a line. A folder's classes stand in a namespace of their own, which its composer.json gives.
 */

use Symfony\Component\Config\FileLocator;
use Symfony\Component\DependencyInjection\ChildDefinition;
use Symfony\Component\DependencyInjection\Compiler\PassConfig;
use Symfony\Component\DependencyInjection\ContainerBuilder;
use Symfony\Component\DependencyInjection\Loader\YamlFileLoader;
use Symfony\Component\EventDispatcher\Attribute\AsEventListener;
use Symfony\Component\EventDispatcher\DependencyInjection\RegisterListenersPass;
use Symfony\Component\EventDispatcher\EventSubscriberInterface;

require __DIR__.'/symfony-facts.php';
if (!getenv('SYMFONY_AUTOLOAD')) require_once 'Symfony/Component/EventDispatcher/autoload.php';

/** A container with the rules that FrameworkBundle has for listeners. */
function listeningContainer(): ContainerBuilder
{
    $container = new ContainerBuilder();
    $container->setParameter('container.behavior_describing_tags', ['kernel.event_subscriber', 'kernel.event_listener']);
    $container->registerForAutoconfiguration(EventSubscriberInterface::class)->addTag('kernel.event_subscriber');
    $container->registerAttributeForAutoconfiguration(AsEventListener::class, function (ChildDefinition $definition, AsEventListener $attribute, Reflector $on) {
        $method = $on instanceof ReflectionMethod ? ['method' => $on->name] : [];
        $definition->addTag('kernel.event_listener', $method + get_object_vars($attribute));
    });
    $container->addCompilerPass(new RegisterListenersPass(), PassConfig::TYPE_BEFORE_REMOVING);

    return $container;
}

foreach (array_slice($argv, 1) as $folder) {
    $namespace = array_key_first(json_decode(file_get_contents("$folder/composer.json"), true)['autoload']['psr-4']);
    spl_autoload_register(function ($class) use ($folder, $namespace) {
        $file = "$folder/src/".substr($class, strlen($namespace)).'.php';
        if (str_starts_with($class, $namespace) && is_file($file)) require $file;
    });
    $container = listeningContainer();
    (new YamlFileLoader($container, new FileLocator("$folder/config")))->load('services.yaml');
    if (is_file("$folder/pass.php")) {
        $container->addCompilerPass(pass(function ($container) use ($folder) { require "$folder/pass.php"; }), PassConfig::TYPE_BEFORE_REMOVING, -1);
    }
    $container->compile();

    $calls = [];
    foreach (['event_dispatcher', 'side'] as $id) {
        foreach ($container->get($id)->getListeners() as $event => $listeners) {
            $calls["$id $event"] = array_map(fn ($listener) => $listener[0]::class.' '.$listener[1], $listeners);
        }
    }
    echo json_encode((object) $calls, JSON_THROW_ON_ERROR), "\n";
}
