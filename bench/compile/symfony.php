<?php
// Debian's Symfony on the benchmark's input: `compile APP` or `load DUMP`, as debug:container loads one.

use Symfony\Component\Config\FileLocator;
use Symfony\Component\DependencyInjection\ContainerBuilder;
use Symfony\Component\DependencyInjection\Loader\XmlFileLoader;
use Symfony\Component\DependencyInjection\Loader\YamlFileLoader;

error_reporting(E_ALL & ~E_DEPRECATED & ~E_USER_DEPRECATED);
ini_set('memory_limit', '-1');
foreach (['DependencyInjection', 'Config', 'Yaml', 'Finder'] as $component) {
    require_once "Symfony/Component/$component/autoload.php";
}

[, $task, $path] = $argv;
$container = new ContainerBuilder();
if ('compile' === $task) {
    spl_autoload_register(static function (string $class) use ($path): void {
        if (str_starts_with($class, 'App\\')) {
            require $path.'/src/'.strtr(substr($class, 4), '\\', '/').'.php';
        }
    });
    (new YamlFileLoader($container, new FileLocator("$path/config")))->load('services.yaml');
    $container->compile();
} else {
    (new XmlFileLoader($container, new FileLocator()))->load($path);
}

echo count($container->getDefinitions());
