<?php
/**
 * Compiles a container with the real Symfony and prints what came out, in the
 * shape of the expected.json files that check-graph.mjs compares against.
 *
 *   php symfony-facts.php app DIR [ENV]   config/services.* and src/ (App\), every pass, and the dumper
 *   php symfony-facts.php files DIR       every config file in path order; parents and decoration only
 *   php symfony-facts.php drupal DIR      the same for *.services.yml; needs Drupal's loader
 *
 * Uses Debian's php-symfony (5.4) unless SYMFONY_AUTOLOAD names another autoloader.
 */

use Symfony\Component\Config\FileLocator;
use Symfony\Component\Config\Loader\DelegatingLoader;
use Symfony\Component\Config\Loader\LoaderResolver;
use Symfony\Component\DependencyInjection\Argument;
use Symfony\Component\DependencyInjection\ChildDefinition;
use Symfony\Component\DependencyInjection\Compiler;
use Symfony\Component\DependencyInjection\ContainerBuilder;
use Symfony\Component\DependencyInjection\Definition;
use Symfony\Component\DependencyInjection\Loader;
use Symfony\Component\DependencyInjection\Reference;

error_reporting(E_ALL & ~E_DEPRECATED & ~E_USER_DEPRECATED);
foreach (getenv('SYMFONY_AUTOLOAD') ? [getenv('SYMFONY_AUTOLOAD')] : array_map(
    fn ($name) => "Symfony/Component/$name/autoload.php",
    ['DependencyInjection', 'Config', 'Yaml', 'Finder', 'ExpressionLanguage'],
) as $autoloader) {
    require_once $autoloader;
}

function pass(Closure $run): Compiler\CompilerPassInterface
{
    return new class($run) implements Compiler\CompilerPassInterface {
        public function __construct(private Closure $run) {}
        public function process(ContainerBuilder $container): void { ($this->run)($container); }
    };
}

final class Facts
{
    private const BOOKKEEPING_TAGS = ['container.decorator', 'container.ignore_attributes', '_provider'];

    public array $parents = [];
    public array $decorators = [];

    /** $deep: classes were read and parameters resolved, so values are comparable too. */
    public function __construct(private ContainerBuilder $c, private bool $deep, private array $unknown = []) {}

    /** Records, before the passes erase them, who has which parent and who decorates what. */
    public function watch(): void
    {
        $config = $this->c->getCompilerPassConfig();
        $config->addPass(pass(fn () => $this->recordParents()), Compiler\PassConfig::TYPE_BEFORE_OPTIMIZATION, 101);
        $passes = [];
        foreach ($config->getOptimizationPasses() as $pass) {
            if ($pass instanceof Compiler\DecoratorServicePass) $passes[] = pass(fn () => $this->recordDecorators());
            $passes[] = $pass;
            if ($pass instanceof Compiler\CheckCircularReferencesPass) $passes[] = pass(fn () => $this->recheckCycles());
        }
        $config->setOptimizationPasses($passes);
    }

    /** Symfony's check skips a service that it first meets through a lazy edge. Without those edges it sees every cycle. */
    public function recheckCycles(): void
    {
        $graph = $this->c->getCompiler()->getServiceReferenceGraph();
        $edges = array_merge(...array_map(fn ($node) => $node->getOutEdges(), array_values($graph->getNodes())));
        $graph->clear();
        foreach ($edges as $edge) {
            [$from, $to] = [$edge->getSourceNode(), $edge->getDestNode()];
            if (!$edge->isLazy() && !$edge->isWeak()) $graph->connect($from->getId(), $from->getValue(), $to->getId(), $to->getValue());
        }
        (new Compiler\CheckCircularReferencesPass())->process($this->c);
    }

    public function recordParents(): void
    {
        foreach ($this->c->getDefinitions() as $id => $d) {
            if ($d instanceof ChildDefinition) $this->parents[$id] = $d->getParent();
        }
    }

    public function recordDecorators(): void
    {
        foreach ($this->c->getDefinitions() as $id => $d) {
            $d->setFile($id); // survives renaming: tells which declaration a compiled id came from
            if ($on = $d->getDecoratedService()) $this->decorators[$id] = ['of' => $on[0], 'inner' => $on[1] ?: "$id.inner", 'priority' => $on[2]];
        }
    }

    public function read(): array
    {
        $facts = ['services' => [], 'aliases' => [], 'chains' => []];
        foreach ($this->c->getDefinitions() as $id => $d) {
            if ($this->isListed($id) && !$d->hasTag('container.excluded') && !isset($this->unknown[$d->getFile() ?? $id])) $facts['services'][$id] = $this->service($id, $d);
        }
        foreach ($this->c->getAliases() as $id => $alias) {
            if ($this->isListed($id) && 'service_container' !== (string) $alias) {
                $facts['aliases'][$id] = ['resolvesTo' => $this->name($this->resolve($id)), 'public' => $alias->isPublic(), 'deprecated' => $alias->isDeprecated()];
            }
        }
        foreach (array_unique(array_column($this->decorators, 'of')) as $id) {
            if ($this->isListed($id) && $this->c->hasAlias($id)) $facts['chains'][$id] = $this->layers($id);
        }

        return $facts;
    }

    private function service(string $id, Definition $d): array
    {
        $declared = $d->getFile() ?? $id;
        $facts = ['class' => $d->getClass() ? ltrim($d->getClass(), '\\') : null, 'public' => $d->isPublic(), 'abstract' => $d->isAbstract(), 'lazy' => $d->isLazy(),
            'shared' => $d->isShared(), 'synthetic' => $d->isSynthetic(), 'deprecated' => $d->isDeprecated(), 'parent' => $this->parents[$declared] ?? null];
        if (!$this->deep) {
            for ($p = $facts['parent']; $p; $p = $this->parents[$p] ?? null) {
                if (isset($this->unknown[$p])) return ['parent' => $facts['parent']];
            }
            if (!$facts['class'] || str_contains($facts['class'], '%')) unset($facts['class']);

            return $facts + ['usesAtLeast' => $this->uses($d)];
        }
        $facts['tags'] = [];
        foreach (array_diff_key($d->getTags(), array_flip(self::BOOKKEEPING_TAGS)) as $name => $all) {
            foreach ($all as $attributes) $facts['tags'][] = [$name, (object) $attributes];
        }
        if ($d->isAbstract()) return $facts;

        return $facts + [
            'arguments' => $this->arguments($d->getArguments(), $this->constructor($d)),
            'calls' => array_map(fn ($call) => [$call[0], $this->arguments($call[1], null)], $d->getMethodCalls()),
            'properties' => (object) array_map($this->value(...), $d->getProperties()),
            'usesAtLeast' => $this->uses($d),
        ];
    }

    private function constructor(Definition $d): ?ReflectionMethod
    {
        return !$d->getFactory() && $d->getClass() && class_exists($d->getClass()) ? (new ReflectionClass($d->getClass()))->getConstructor() : null;
    }

    /** By position; a value that merely repeats the parameter's default may be left out. */
    private function arguments(array $arguments, ?ReflectionMethod $method): object
    {
        $parameters = $method?->getParameters() ?? [];
        $positions = array_flip(array_column($parameters, 'name'));
        $out = [];
        foreach ($arguments as $key => $value) {
            $parameter = $parameters[$key = $positions[$key] ?? $key] ?? null;
            $isDefault = $parameter?->isDefaultValueAvailable() && $parameter->getDefaultValue() === $value;
            $out[$key] = $isDefault ? ['default' => $this->value($value)] : $this->value($value);
        }
        ksort($out);

        return (object) $out;
    }

    private function value(mixed $v): mixed
    {
        $items = fn (array $values) => array_map(fn ($k) => [$k, $this->value($values[$k])], array_keys($values));
        if (is_string($v) && preg_match('/^%([^%\s]+)%$/', $v, $name) && $this->c->hasParameter($name[1]) && is_array($this->c->getParameter($name[1]))) {
            $v = $this->c->getParameter($name[1]);
        }
        if ($v instanceof Reference) {
            $id = $this->resolve((string) $v);
            if ('.' !== $id[0] || !$this->c->hasDefinition($id)) return ['ref' => $id];
            $v = $this->c->getDefinition($id);
        }
        if ($v instanceof Definition) {
            $first = $v->getArguments()[0] ?? null;

            return match (true) {
                'current' === $v->getFactory() => $this->value($first[0]) + ['as' => 'lazy'],
                ['Closure', 'fromCallable'] === $v->getFactory() => $this->value(is_array($first) ? $first[0] : $first) + ['as' => 'callable'],
                is_array($v->getFactory()) && 'withContext' === $v->getFactory()[1] => $this->value($v->getFactory()[0]),
                $v->hasTag('container.service_locator') => ['locator' => $items(array_map(fn ($c) => $c instanceof Argument\ServiceClosureArgument ? $c->getValues()[0] : $c, $first))],
                default => ['new' => $v->getClass(), 'arguments' => $this->arguments($v->getArguments(), $this->constructor($v))],
            };
        }

        return match (true) {
            $v instanceof Argument\ServiceClosureArgument => $this->value($v->getValues()[0]) + ['as' => 'closure'],
            $v instanceof Argument\ServiceLocatorArgument => ['locator' => $items($v->getValues())],
            $v instanceof Argument\IteratorArgument => ['iterator' => $items($v->getValues())],
            $v instanceof Symfony\Component\ExpressionLanguage\Expression => ['expression' => (string) $v],
            is_array($v) => ['array' => $items($v)],
            is_string($v) => $this->c->getParameterBag()->unescapeValue($this->c->resolveEnvPlaceholders($v, '%%env(%s)%%')),
            is_object($v) => ['any' => true],
            default => $v,
        };
    }

    private function uses(Definition $d): array
    {
        $ids = [];
        $walk = function ($v) use (&$walk, &$ids) {
            if ($v instanceof Reference) $ids[] = $this->resolve((string) $v);
            elseif ($v instanceof Argument\ArgumentInterface) $walk($v->getValues());
            elseif (is_array($v)) array_map($walk, $v);
        };
        $walk([$d->getArguments(), $d->getMethodCalls(), $d->getProperties(), $d->getFactory(), $d->getConfigurator()]);
        $ids = array_filter(array_unique($ids), fn ($id) => $this->isListed($id) && $this->c->has($id));
        sort($ids);

        return $ids;
    }

    /** What a caller goes through, outermost first: [compiled id, decoration priority or null]. */
    private function layers(string $id): array
    {
        $layers = [];
        while ($this->c->hasDefinition($id = $this->resolve($id)) && !isset($seen[$id])) {
            $seen[$id] = true;
            $declared = $this->c->getDefinition($id)->getFile() ?? $id;
            $decorator = $this->decorators[$declared] ?? null;
            $layers[] = [isset($this->unknown[$declared]) ? '?' : $this->name($id), $decorator['priority'] ?? null];
            if (!$decorator) break;
            $id = $decorator['inner'];
        }

        return $layers;
    }

    private function resolve(string $id): string
    {
        for ($hops = 0; $this->c->hasAlias($id) && $hops < 200; ++$hops) $id = (string) $this->c->getAlias($id);

        return $id;
    }

    private function name(string $id): string
    {
        $unknown = $this->c->hasDefinition($id) && isset($this->unknown[$this->c->getDefinition($id)->getFile()]);

        return '.' === $id[0] || $unknown ? '?' : $id;
    }

    private function isListed(string $id): bool
    {
        return '.' !== $id[0] && 'service_container' !== $id;
    }
}

function loader(ContainerBuilder $c, string $dir, string $env): DelegatingLoader
{
    $locator = new FileLocator($dir);

    return new DelegatingLoader(new LoaderResolver(array_map(
        fn ($class) => new $class($c, $locator, $env),
        array_filter([Loader\XmlFileLoader::class, Loader\YamlFileLoader::class, Loader\IniFileLoader::class, Loader\PhpFileLoader::class, Loader\GlobFileLoader::class, Loader\DirectoryLoader::class], class_exists(...)),
    )));
}

function loadApp(string $dir, string $env): ContainerBuilder
{
    spl_autoload_register(function ($class) use ($dir) {
        if (str_starts_with($class, 'App\\') && is_file($file = "$dir/src/".strtr(substr($class, 4), '\\', '/').'.php')) require $file;
    });
    $c = new ContainerBuilder();
    $c->setParameter('kernel.environment', $env);
    $c->setParameter('kernel.debug', 'prod' !== $env);
    foreach (glob("$dir/config/{services,services_$env}.{yaml,yml,xml,php}", GLOB_BRACE) as $file) loader($c, $dir, $env)->load($file);

    return $c;
}

/** Inlines and writes the container as a kernel does. Symfony refuses some containers only then. */
function dumpApp(string $dir, string $env): void
{
    $c = loadApp($dir, $env);
    $c->compile();
    $dumper = new Symfony\Component\DependencyInjection\Dumper\PhpDumper($c);
    // Before 6.2, proxies came from a bridge. Its code plays no part, only that there is one.
    if (!class_exists(Symfony\Component\DependencyInjection\LazyProxy\PhpDumper\LazyServiceDumper::class)) {
        $dumper->setProxyDumper(new class() implements Symfony\Component\DependencyInjection\LazyProxy\PhpDumper\DumperInterface {
            public function isProxyCandidate(Definition $definition): bool { return $definition->isLazy(); }
            public function getProxyFactoryCode(Definition $definition, string $id, string $factoryCode): string { return ''; }
            public function getProxyCode(Definition $definition): string { return ''; }
        });
    }
    $dumper->dump();
}

function compileApp(string $dir, string $env): array
{
    $c = loadApp($dir, $env);
    $facts = new Facts($c, true);
    $facts->watch();
    $config = $c->getCompilerPassConfig();
    $config->addPass(pass(function () use ($c, $facts, &$out, &$declared) { [$out, $declared] = [$facts->read(), $c->getDefinitions()]; }), Compiler\PassConfig::TYPE_BEFORE_REMOVING);
    $config->setRemovingPasses([
        new Compiler\RemovePrivateAliasesPass(), new Compiler\RemoveAbstractDefinitionsPass(), new Compiler\RemoveUnusedDefinitionsPass(),
        new Compiler\AnalyzeServiceReferencesPass(), new Compiler\CheckExceptionOnInvalidReferenceBehaviorPass(), new Compiler\DefinitionErrorExceptionPass(),
    ]);
    $c->compile();
    // Symfony refuses the first in a pass that is left out above, and the second when the service is fetched.
    foreach ($c->getAliases() as $id => $alias) {
        if (!isset($declared[(string) $alias])) throw new RuntimeException("The public alias \"$id\" has no target.");
    }
    foreach ($c->getDefinitions() as $d) {
        if ($d->hasErrors()) throw new RuntimeException($d->getErrors()[0]);
    }
    dumpApp($dir, $env);
    foreach ($out['services'] as $id => &$service) {
        if (!$service['abstract']) $service['unused'] = !$c->hasDefinition($id);
        if ($service['unused'] ?? false) unset($service['arguments'], $service['calls'], $service['properties'], $service['usesAtLeast']);
    }

    return $out;
}

function compileFiles(string $dir, bool $drupal): array
{
    $c = $drupal ? new Drupal\Core\DependencyInjection\ContainerBuilder() : new ContainerBuilder();
    $files = array_keys(iterator_to_array(new RegexIterator(new RecursiveIteratorIterator(new RecursiveDirectoryIterator($dir)), '/\.(xml|ya?ml)$/')));
    sort($files, SORT_STRING);
    $c->registerExtension(new class() extends Symfony\Component\DependencyInjection\Extension\Extension {
        public function getAlias(): string { return 'monolog'; }
        public function getNamespace(): string { return 'http://symfony.com/schema/dic/monolog'; }
        public function load(array $configs, ContainerBuilder $container): void {}
    });
    foreach ($files as $file) {
        if (!$drupal) loader($c, $dir, 'dev')->load($file);
        elseif (str_ends_with($file, '.services.yml')) (new Drupal\Core\DependencyInjection\YamlFileLoader($c))->load($file);
    }
    $unknown = [];
    foreach ($c->getDefinitions() as $id => $d) {
        if (!$d->getClass() && !$d->isSynthetic() && preg_match('/^\w+(\\\\\w+)+$/', $id)) $d->setClass($id);
        foreach ([$d instanceof ChildDefinition ? $d->getParent() : null, $d->getDecoratedService()[0] ?? null] as $needed) {
            while ($needed && $c->hasAlias($needed)) $needed = (string) $c->getAlias($needed);
            if ($needed && !$c->has($needed)) $unknown[$needed] = $c->register($needed)->setArguments(array_fill(0, 20, null));
        }
    }
    $facts = new Facts($c, false, $unknown);
    $facts->recordParents();
    (new Compiler\ResolveChildDefinitionsPass())->process($c);
    $facts->recordDecorators();
    (new Compiler\DecoratorServicePass())->process($c);
    $out = $facts->read();
    foreach (array_keys($unknown) as $id) unset($out['aliases'][$id]['public']);

    return ['partial' => true] + $out;
}

function printFacts(array $facts): void
{
    $json = fn ($v) => json_encode($v, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_THROW_ON_ERROR);
    $sections = [];
    foreach ($facts as $section => $entries) {
        $lines = is_array($entries) ? array_map(fn ($id) => "\n    {$json((string) $id)}: {$json($entries[$id])}", array_keys($entries)) : null;
        $sections[] = "  {$json($section)}: ".(null === $lines ? $json($entries) : '{'.implode(',', $lines).($lines ? "\n  }" : '}'));
    }
    echo "{\n", implode(",\n", $sections), "\n}\n";
}

if (get_included_files()[0] === __FILE__) {
    [, $mode, $dir, $env] = $argv + [3 => 'dev'];
    try {
        printFacts('app' === $mode ? compileApp(realpath($dir), $env) : compileFiles(realpath($dir), 'drupal' === $mode));
    } catch (Throwable $e) {
        fwrite(STDERR, $e->getMessage()."\n");
        printFacts(['rejected' => (new ReflectionClass($e))->getShortName()]);
    }
}
