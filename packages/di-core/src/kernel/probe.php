<?php

/**
 * Builds an application's container with its own kernel, and reports what each extension and compiler pass did.
 *
 * di-explorer pipes this script to PHP, followed by one call of probe() or cleanUp(). Each message back is one line
 * on stdout: the request's token, then JSON. report.ts describes the messages.
 *
 * It must parse on PHP 7.4. Classes that extend Symfony's are anonymous, as those load only with the application.
 */

namespace DiExplorer;

use Symfony\Component\Config\Builder\ConfigBuilderGenerator;
use Symfony\Component\Config\Resource\FileResource;
use Symfony\Component\DependencyInjection\Alias;
use Symfony\Component\DependencyInjection\Argument;
use Symfony\Component\DependencyInjection\ChildDefinition;
use Symfony\Component\DependencyInjection\Compiler;
use Symfony\Component\DependencyInjection\ContainerBuilder;
use Symfony\Component\DependencyInjection\Definition;
use Symfony\Component\DependencyInjection\Extension;
use Symfony\Component\DependencyInjection\Loader\PhpFileLoader;
use Symfony\Component\DependencyInjection\Parameter;
use Symfony\Component\DependencyInjection\Reference;
use Symfony\Component\Dotenv\Dotenv;
use Symfony\Component\ExpressionLanguage\Expression;

/** The probe cannot start. The message is written for the user. */
final class CannotStart extends \RuntimeException
{
}

/** Calls a function with access to an object's protected members, or to the private ones of $class. */
function inside(object $object, \Closure $function, ?string $class = null)
{
    return \Closure::bind($function, $object, $class ?? $object)();
}

/** Turns definitions and their values into plain data. */
final class Describer
{
    private const INVALID_BEHAVIOURS = ['runtime-exception', null, 'null', 'ignore', 'ignore-uninitialized'];
    /** Autoconfiguration works by giving a service parents with such ids. */
    public const SCAFFOLDING = '/^\.?(abstract\.)?instanceof\./';

    /** The definitions that have or had an id, as [definition, id] by object id. Inlining one keeps it a reference. */
    public array $registered = [];
    /** The references that were pointed past aliases, as [reference, id as written] by object id. */
    public array $written = [];
    /** Adds what would be noise in the history: the ids of references as written, and Symfony's errors. */
    public bool $isForSnapshot = false;
    /** The objects in the last definition that a pass can change without touching that definition. */
    public array $parts = [];
    public array $references = [];
    private ContainerBuilder $container;

    public function __construct(ContainerBuilder $container)
    {
        $this->container = $container;
    }

    /** @param Definition|Alias $entry */
    public function entry(object $entry): array
    {
        $this->parts = $this->references = [];
        if ($entry instanceof Definition) {
            return $this->definition($entry);
        }
        $this->parts[] = $entry;

        return self::stated([
            'target' => (string) $entry,
            'public' => $entry->isPublic(),
            'deprecated' => self::deprecationOf($entry, '%alias_id%'),
        ]);
    }

    public function value($value)
    {
        if (\is_string($value)) {
            return $this->container->resolveEnvPlaceholders($value, '%%env(%s)%%');
        }
        if (\is_array($value)) {
            return ['kind' => 'array', 'items' => $this->items($value)];
        }
        if (\is_float($value) && !is_finite($value)) {
            return ['kind' => 'constant', 'name' => var_export($value, true)];
        }

        return null === $value || \is_scalar($value) ? $value : $this->object($value);
    }

    public function parentOf(?Definition $definition): ?string
    {
        while ($definition instanceof ChildDefinition) {
            $parent = $definition->getParent();
            if (!preg_match(self::SCAFFOLDING, $parent)) {
                return $parent;
            }
            $definition = $this->container->getDefinitions()[$parent] ?? null;
        }

        return null;
    }

    public static function decorationOf(Definition $definition): ?array
    {
        $decorated = $definition->getDecoratedService();

        return $decorated ? self::stated([
            'id' => $decorated[0],
            'innerId' => $decorated[1],
            'priority' => $decorated[2],
            'onInvalid' => self::INVALID_BEHAVIOURS[$decorated[3] ?? 1] ?? null,
        ]) : null;
    }

    private function definition(Definition $definition): array
    {
        $this->parts[spl_object_id($definition)] = $definition;
        $tags = [];
        foreach ($definition->getTags() as $name => $occurrences) {
            foreach ($occurrences as $attributes) {
                $tags[] = ['name' => (string) $name, 'attributes' => $this->items((array) $attributes)];
            }
        }
        if ($this->isForSnapshot && $definition->hasErrors() && !$definition->hasTag('container.error')) {
            $tags[] = ['name' => 'container.error', 'attributes' => []];
        }
        $call = fn (array $call) => ['method' => $call[0], 'arguments' => $this->items($call[1])]
            + self::stated(['returnsClone' => $call[2] ?? false]);

        return self::stated([
            'class' => $this->value($definition->getClass()),
            'parent' => $this->parentOf($definition),
            'file' => $this->value($definition->getFile()),
            'public' => $definition->isPublic(),
            'abstract' => $definition->isAbstract(),
            'lazy' => $definition->isLazy(),
            'synthetic' => $definition->isSynthetic(),
            'autowire' => $definition->isAutowired(),
            'autoconfigure' => $definition->isAutoconfigured(),
            'deprecated' => self::deprecationOf($definition, '%service_id%'),
            'decorates' => self::decorationOf($definition),
            'factory' => $this->value($definition->getFactory()),
            'configurator' => $this->value($definition->getConfigurator()),
            'arguments' => $this->items($definition->getArguments()),
            'properties' => $this->items($definition->getProperties()),
            'calls' => array_map($call, array_values($definition->getMethodCalls())),
            'tags' => $tags,
        ]) + ($definition->isShared() ? [] : ['shared' => false]);
    }

    private function items(array $values): array
    {
        $items = [];
        foreach ($values as $key => $value) {
            $items[] = ['key' => $this->value($key), 'value' => $this->value($value)];
        }

        return $items;
    }

    private function object($value)
    {
        if ($value instanceof Reference) {
            $this->references[] = $value;

            return self::stated([
                'kind' => 'reference',
                'id' => (string) $value,
                'onInvalid' => self::INVALID_BEHAVIOURS[$value->getInvalidBehavior()] ?? null,
                'written' => $this->isForSnapshot ? $this->written[spl_object_id($value)][1] ?? null : null,
            ]);
        }
        if ($value instanceof Definition) {
            return $this->inline($value);
        }
        if ($value instanceof Argument\AbstractArgument) {
            return ['kind' => 'abstract', 'text' => $value->getText()];
        }
        if ($value instanceof Argument\ArgumentInterface) {
            return $this->argument($value);
        }
        if ($value instanceof Expression) {
            return ['kind' => 'expression', 'text' => (string) $value];
        }
        if ($value instanceof Parameter) {
            return "%$value%";
        }
        if ($value instanceof \UnitEnum) {
            return ['kind' => 'enum', 'name' => \get_class($value).'::'.$value->name];
        }

        return ['kind' => 'unknown', 'reason' => 'A PHP '.(\is_object($value) ? nameOf($value).' object.' : 'resource.')];
    }

    private function inline(Definition $definition): array
    {
        $key = spl_object_id($definition);
        if (isset($this->registered[$key])) {
            return ['kind' => 'reference', 'id' => $this->registered[$key][1]];
        }
        static $open = [];
        if (isset($open[$key])) {
            return ['kind' => 'unknown', 'reason' => 'An inline service that contains itself.'];
        }
        $open[$key] = true;
        $described = $this->definition($definition);
        unset($open[$key]);

        return ['kind' => 'inline', 'definition' => (object) $described];
    }

    private function argument(Argument\ArgumentInterface $argument)
    {
        $this->parts[spl_object_id($argument)] = $argument;
        $values = $argument->getValues();
        if ($argument instanceof Argument\ServiceClosureArgument) {
            return ['kind' => 'closure', 'of' => $this->value($values[0] ?? null)];
        }
        if ($argument instanceof Argument\EnvClosureArgument) {
            return ['kind' => 'env-closure', 'text' => (string) $this->value($argument->getValue())];
        }
        $isLocator = $argument instanceof Argument\ServiceLocatorArgument;
        $tagged = $isLocator ? $argument->getTaggedIteratorArgument() : $argument;

        return ['kind' => $isLocator ? 'locator' : 'iterator', 'items' => $this->items($values)]
            + ($tagged instanceof Argument\TaggedIteratorArgument ? ['tagged' => self::tagQuery($tagged)] : []);
    }

    private static function tagQuery(Argument\TaggedIteratorArgument $query): array
    {
        return self::stated([
            'tag' => $query->getTag(),
            'indexBy' => $query->getIndexAttribute(),
            'exclude' => method_exists($query, 'getExclude') ? array_values($query->getExclude()) : null,
        ]) + (method_exists($query, 'excludeSelf') && !$query->excludeSelf() ? ['excludeSelf' => false] : []);
    }

    private static function deprecationOf(object $entry, string $placeholder): ?array
    {
        if (!$entry->isDeprecated()) {
            return null;
        }

        // Before Symfony 5.1 there is only a message.
        return method_exists($entry, 'getDeprecation') ? $entry->getDeprecation($placeholder) : ['message' => $entry->getDeprecationMessage($placeholder)];
    }

    private static function stated(array $fields): array
    {
        return array_filter($fields, fn ($field) => null !== $field && false !== $field && [] !== $field);
    }
}

/** The name of an object's class. That of an anonymous class holds a path and a zero byte. */
function nameOf(object $object): string
{
    return explode("\0", \get_class($object))[0];
}

/** Looks at the container between the steps of its build, and keeps what each step changed. */
final class History
{
    /** What tells one new definition from another. The rest shows where a later step changes it. */
    private const HEADLINE = ['class' => 1, 'target' => 1, 'parent' => 1, 'decorates' => 1, 'public' => 1];

    public array $steps = [];
    /** By id: [the entry, its description, its parts, their properties]. */
    private array $seen = [];

    public function begin(string $kind, object $actor, string $method, ?string $phase): void
    {
        $class = new \ReflectionObject($actor);
        $code = $class->hasMethod($method) && $class->getMethod($method)->getFileName() === $class->getFileName() ? $class->getMethod($method) : $class;
        $this->steps[] = [
            'kind' => $kind,
            'class' => nameOf($actor),
            'phase' => $phase,
            'file' => $code->getFileName() ?: null,
            'line' => $code->getStartLine() ?: null,
            'changes' => [],
        ];
    }

    /** Credits the current step with whatever has changed since the last look. */
    public function look(ContainerBuilder $container, Describer $describer): void
    {
        $entries = $container->getDefinitions() + $container->getAliases();
        $before = $this->seen;
        $changes = $moved = [];
        foreach ($entries as $id => $entry) {
            $last = $before[$id] ?? null;
            if ($last && $last[0] === $entry && self::isUntouched($last[2], $last[3])) {
                continue;
            }
            $id = (string) $id;
            $from = $describer->registered[spl_object_id($entry)][1] ?? $id;
            $isMoved = $from !== $id && self::isListed($id) && ($before[$from][0] ?? null) === $entry && ($entries[$from] ?? null) !== $entry;
            if ($isMoved) {
                $moved[$from] = true;
                $last = $before[$from];
            }
            $description = $describer->entry($entry);
            $this->seen[$id] = [$entry, $description, $describer->parts, array_map(fn ($part) => (array) $part, $describer->parts)];
            $changes[$id] = [$last, $entry, $description, $isMoved ? $from : null];
        }

        $step = &$this->steps[array_key_last($this->steps)]['changes'];
        foreach ($changes as $id => [$last, $entry, $description, $from]) {
            $id = (string) $id;
            // What stood under this id lives on under another, so this is a newcomer.
            $change = self::compare(null === $from && isset($moved[$id]) ? null : $last, $entry, $description, $from);
            if (!self::isListed($id)) {
                continue;
            }
            if ($entry instanceof Definition) {
                $describer->registered[spl_object_id($entry)] = [$entry, $id];
            }
            if ($change) {
                $step[] = ['id' => $id] + $change;
            }
        }
        foreach (array_diff_key($before, $entries) as $id => $last) {
            unset($this->seen[$id]);
            if (!isset($moved[$id]) && self::isListed((string) $id)) {
                $step[] = ['id' => (string) $id, 'action' => 'removed'];
            }
        }
    }

    public static function isListed(string $id): bool
    {
        return 'service_container' !== $id && !preg_match(Describer::SCAFFOLDING, $id);
    }

    /** Arrays that nothing has written to are compared by address, so this is quick. */
    private static function isUntouched(array $parts, array $properties): bool
    {
        foreach ($parts as $key => $part) {
            if ((array) $part !== $properties[$key]) {
                return false;
            }
        }

        return true;
    }

    private static function compare(?array $last, object $entry, array $after, ?string $from): ?array
    {
        if (!$last) {
            return ['action' => 'registered', 'after' => (object) array_intersect_key($after, self::HEADLINE)];
        }
        [$earlier, $before] = $last;
        $differing = [];
        foreach ($before + $after as $field => $unused) {
            [$old, $new] = [$before[$field] ?? null, $after[$field] ?? null];
            if ($old !== $new && serialize($old) !== serialize($new)) {
                $differing[$field] = true;
            }
        }
        if (!$differing && null === $from) {
            return null;
        }

        return [
            'action' => null !== $from ? 'renamed' : ($earlier === $entry ? 'changed' : 'replaced'),
            'from' => $from,
            'before' => (object) array_intersect_key($before, $differing),
            'after' => (object) array_intersect_key($after, $differing),
        ];
    }
}

/** Puts watchers between a container's extensions and passes, and gathers the report. */
final class Recorder
{
    private const PHASES = ['beforeOptimization', 'optimization', 'beforeRemoving', 'removing', 'afterRemoving'];
    /** The passes that only write files, some of them into the project. */
    private const WRITING_PASS = '/^Symfony\\\\.*(DumpPass|AddAnnotatedClassesToCachePass)$/';
    private const DUMP_PRIORITY = -255;

    private \Closure $send;
    private History $history;
    private ?ContainerBuilder $container = null;
    private ?Describer $describer = null;
    /** Finishes a record that was begun before the current pass. */
    private ?\Closure $afterPass = null;
    private int $passCount = 0;
    private int $passesBegun = 0;
    /** What the passes erase, by id. */
    private array $erased = ['parents' => [], 'decorations' => [], 'names' => [], 'hops' => []];
    private ?array $snapshot = null;
    private ?array $lateListeners = null;

    public function __construct(\Closure $send)
    {
        $this->send = $send;
        $this->history = new History();
    }

    public function attach(ContainerBuilder $container): void
    {
        $this->container ??= $container;
        $this->describer ??= new Describer($container);
    }

    public function begin(string $kind, object $actor, string $method, ?string $phase = null): void
    {
        $this->finishStep();
        $this->history->begin($kind, $actor, $method, $phase);
        ($this->send)(['type' => 'step', 'class' => nameOf($actor), 'done' => $this->passesBegun, 'total' => $this->passCount]);
    }

    /** Watchers stand between the passes and do not wrap them, since other code looks at the passes' classes. */
    public function watchPasses(): void
    {
        $config = $this->container->getCompilerPassConfig();
        $dumpPoint = self::watcher(fn () => $this->takeSnapshot());
        $config->addPass($dumpPoint, 'beforeRemoving', self::DUMP_PRIORITY);
        foreach (self::PHASES as $phase) {
            $passes = [];
            foreach ($config->{'get'.ucfirst($phase).'Passes'}() as $pass) {
                if ($pass === $dumpPoint) {
                    $passes[] = $pass;
                } elseif (!preg_match(self::WRITING_PASS, \get_class($pass))) {
                    array_push($passes, self::watcher(fn () => $this->beginPass($pass, $phase)), $pass);
                    ++$this->passCount;
                }
            }
            $config->{'set'.ucfirst($phase).'Passes'}($passes);
        }
    }

    /** All extensions run inside one pass, one after another. An empty extension before each tells them apart. */
    public function watchExtensions(): void
    {
        $mergePass = $this->container->getCompilerPassConfig()->getMergePass();
        $real = $this->container->getExtensions();
        $watchers = $all = [];
        foreach ([...array_keys($real), null] as $position => $name) {
            $alias = "di_explorer_watcher_$position";
            $all[$alias] = $watchers[$alias] = self::extensionWatcher($alias, function (string $method) use ($real, $name, $mergePass) {
                if (null === $name) {
                    $this->begin('merge', $mergePass, 'process');
                } elseif ('load' === $method || $real[$name] instanceof Extension\PrependExtensionInterface) {
                    // A bundle that is its own extension stands behind an adapter.
                    $bundle = preg_match('/\\\\BundleExtension$/', \get_class($real[$name]))
                        ? inside($real[$name], fn () => $this->subject ?? null)
                        : null;
                    $this->begin('load' === $method ? 'extension' : 'prepend', $bundle ?? $real[$name], $bundle ? "{$method}Extension" : $method);
                }
            });
            $all += null === $name ? [] : [$name => $real[$name]];
        }
        inside($this->container, function () use ($all, $watchers) {
            $this->extensions = $all;
            $this->extensionConfigs += array_map(fn () => [[]], $watchers);
        }, ContainerBuilder::class);
        $removeWatchers = fn () => inside($this->container, function () use ($watchers) {
            $this->extensions = array_diff_key($this->extensions, $watchers);
            $this->extensionConfigs = array_diff_key($this->extensionConfigs, $watchers);
        }, ContainerBuilder::class);
        $this->container->addCompilerPass(self::watcher($removeWatchers), 'beforeOptimization', \PHP_INT_MAX);
    }

    /** For a platform that adds its listeners only after the removing passes. */
    public function readLateListeners(): void
    {
        $calls = $this->describer->entry($this->container->findDefinition('event_dispatcher'))['calls'] ?? [];
        $this->lateListeners = array_values(array_filter($calls, fn (array $call) => 'addListener' === $call['method']));
    }

    public function report(?\Throwable $error): array
    {
        $this->finishStep();
        $files = get_included_files();
        $log = [];
        if ($this->container) {
            $this->snapshot ??= $this->describeContainer(false);
            $log = preg_grep('/: (Inlined|Removed) service "/', $this->container->getCompiler()->getLog());
            foreach ($this->container->getResources() as $resource) {
                if ($resource instanceof FileResource) {
                    $files[] = $resource->getResource();
                }
            }
        }

        return [
            'steps' => $this->history->steps,
            'container' => $this->snapshot,
            'lateListeners' => $this->lateListeners,
            'log' => implode("\n", $log),
            'files' => array_values(array_unique($files)),
            'failure' => $error ? self::describeFailure($error) : null,
        ];
    }

    private function finishStep(): void
    {
        if ($afterPass = $this->afterPass) {
            $this->afterPass = null;
            $afterPass();
        }
        if ($this->container && $this->history->steps) {
            $this->history->look($this->container, $this->describer);
        }
    }

    private function beginPass(object $pass, string $phase): void
    {
        ++$this->passesBegun;
        $this->begin('pass', $pass, 'process', $phase);
        if ($pass instanceof Compiler\ResolveChildDefinitionsPass) {
            $this->erased['parents'] += array_filter(array_map([$this->describer, 'parentOf'], $this->container->getDefinitions()));
        } elseif ($pass instanceof Compiler\DecoratorServicePass) {
            $this->recordDecorations();
        } elseif ($pass instanceof Compiler\ResolveReferencesToAliasesPass) {
            $this->recordAliasUse();
        }
    }

    /** Decoration renames definitions, so they are recognised by their objects afterwards. */
    private function recordDecorations(): void
    {
        $declared = [];
        foreach ($this->container->getDefinitions() as $id => $definition) {
            $decoration = Describer::decorationOf($definition);
            $declared[spl_object_id($definition)] = [$definition, (string) $id, $decoration ? $decoration + ['order' => \count($declared)] : null];
        }
        $this->afterPass = function () use ($declared) {
            foreach ($this->container->getDefinitions() as $id => $definition) {
                [, $name, $decoration] = $declared[spl_object_id($definition)] ?? [null, (string) $id, null];
                if ($name !== (string) $id && $this->container->hasAlias($name)) {
                    $this->erased['names'][$id] = $name;
                }
                if ($decoration && !$definition->getDecoratedService()) {
                    $this->erased['decorations'][$id] = $decoration;
                }
            }
        };
    }

    /** The pass replaces each reference in its place, so the lists from before and after it pair up. */
    private function recordAliasUse(): void
    {
        $this->erased['hops'] = array_map('strval', $this->container->getAliases());
        $referencesOf = function (Definition $definition): array {
            $this->describer->entry($definition);

            return $this->describer->references;
        };
        $before = array_map($referencesOf, $this->container->getDefinitions());
        $this->afterPass = function () use ($before, $referencesOf) {
            foreach (array_intersect_key($this->container->getDefinitions(), array_filter($before)) as $id => $definition) {
                $after = $referencesOf($definition);
                foreach (\count($after) === \count($before[$id]) ? $after : [] as $position => $reference) {
                    if ((string) $reference !== $written = (string) $before[$id][$position]) {
                        $this->describer->written[spl_object_id($reference)] = [$reference, $written];
                    }
                }
            }
        };
    }

    private function takeSnapshot(): void
    {
        $this->finishStep();
        $this->snapshot = $this->describeContainer(true);
    }

    private function describeContainer(bool $isWhole): array
    {
        $entries = [];
        $this->describer->isForSnapshot = true;
        foreach ($this->container->getDefinitions() + $this->container->getAliases() as $id => $entry) {
            if (preg_match(Describer::SCAFFOLDING, (string) $id)) {
                continue;
            }
            $name = $this->erased['names'][$id] ?? null;
            $entries[] = ['id' => (string) $id] + $this->describer->entry($entry) + array_filter([
                'declaredId' => $name,
                'parent' => $entry instanceof Definition ? $this->erased['parents'][$name ?? $id] ?? null : null,
                'decorated' => $this->erased['decorations'][$id] ?? null,
                'hop' => $this->erased['hops'][$id] ?? null,
            ]);
        }
        $this->describer->isForSnapshot = false;
        $bag = $this->container->getParameterBag();

        return [
            'steps' => \count($this->history->steps),
            'isWhole' => $isWhole,
            'entries' => $entries,
            'parameters' => $this->describer->value($bag->all())['items'],
            'areParametersResolved' => $bag->isResolved(),
        ];
    }

    private static function describeFailure(\Throwable $error): array
    {
        $places = [];
        for ($cause = $error; $cause; $cause = $cause->getPrevious()) {
            $frames = [['file' => $cause->getFile(), 'line' => $cause->getLine()], ...$cause->getTrace()];
            if (method_exists($cause, 'getParsedFile') && $cause->getParsedLine() > 0) {
                preg_match('/file "([^"]+)"/i', $error->getMessage(), $named);
                array_unshift($frames, ['file' => $named[1] ?? null, 'line' => $cause->getParsedLine()]);
            }
            $frames = array_filter($frames, fn ($frame) => isset($frame['file'], $frame['line']));
            $places = [...array_map(fn ($frame) => ['file' => $frame['file'], 'line' => $frame['line']], $frames), ...$places];
        }

        return ['class' => nameOf($error), 'message' => $error->getMessage(), 'places' => $places];
    }

    private static function watcher(\Closure $run): object
    {
        return new class($run) implements Compiler\CompilerPassInterface {
            private \Closure $run;

            public function __construct(\Closure $run)
            {
                $this->run = $run;
            }

            public function process(ContainerBuilder $container): void
            {
                ($this->run)();
            }
        };
    }

    private static function extensionWatcher(string $alias, \Closure $run): object
    {
        return new class($alias, $run) implements Extension\ExtensionInterface, Extension\PrependExtensionInterface {
            private string $alias;
            private \Closure $run;

            public function __construct(string $alias, \Closure $run)
            {
                [$this->alias, $this->run] = [$alias, $run];
            }

            public function prepend(ContainerBuilder $container): void
            {
                ($this->run)('prepend');
            }

            public function load(array $configs, ContainerBuilder $container): void
            {
                ($this->run)('load');
            }

            public function getAlias(): string
            {
                return $this->alias;
            }

            public function getNamespace(): string
            {
                return '';
            }

            public function getXsdValidationBasePath(): string
            {
                return '';
            }
        };
    }
}

/** Builds the container of a Symfony kernel, with the kernel's own folders moved to a temporary one. */
final class SymfonyApp
{
    private const FOLDERS = ['CACHE' => 'getCacheDir', 'BUILD' => 'getBuildDir', 'SHARE' => 'getShareDir', 'LOG' => 'getLogDir'];

    /** The temporary folders, each with the one that it stands in for. */
    public array $folders = [];
    private array $request;
    private string $root;
    private string $temporary;

    public function __construct(array $request, string $root, string $temporary)
    {
        [$this->request, $this->root, $this->temporary] = [$request, $root, $temporary];
    }

    public function compile(Recorder $recorder, \Closure $send): void
    {
        $classLoader = $this->autoload();
        self::setVariable('APP_ENV', $this->request['environment']);
        try {
            $this->loadDotenv();
            $kernel = $this->createKernel($classLoader);
        } finally {
            $names = array_filter(explode(',', $_SERVER['SYMFONY_DOTENV_VARS'] ?? ''));
            $send(['type' => 'dotenv', 'values' => (object) array_map('strval', array_intersect_key($_SERVER + $_ENV, array_flip($names)))]);
        }
        $fixedFolders = $this->moveFolders($kernel);
        $recorder->begin('config', $kernel, 'configureContainer');
        inside($kernel, fn () => $this->initializeBundles());
        $container = $fixedFolders ? $this->buildElsewhere($kernel, $fixedFolders) : inside($kernel, fn () => $this->buildContainer());
        $recorder->attach($container);
        $recorder->watchPasses();
        $recorder->watchExtensions();
        $container->compile();
    }

    private function autoload()
    {
        $composer = json_decode((string) @file_get_contents("$this->root/composer.json"), true);
        $autoloader = ($composer['config']['vendor-dir'] ?? 'vendor').'/autoload.php';
        if (is_file("$this->root/$autoloader")) {
            return require "$this->root/$autoloader";
        }
        if (!isset($this->request['kernelFile'])) {
            throw new CannotStart("There is no $autoloader. Run \"composer install\".");
        }

        return null;
    }

    private function loadDotenv(): void
    {
        $file = "$this->root/.env";
        if (class_exists(Dotenv::class) && (is_file($file) || is_file("$file.dist") || is_file("$file.local.php"))) {
            (new Dotenv())->bootEnv($file);
        }
    }

    private function createKernel($classLoader): object
    {
        $environment = $this->request['environment'];
        $debug = filter_var($_SERVER['APP_DEBUG'] ?? 'prod' !== $environment, \FILTER_VALIDATE_BOOLEAN);
        self::setVariable('APP_DEBUG', $debug ? '1' : '0');
        if ($file = $this->request['kernelFile'] ?? null) {
            $kernel = $this->runKernelFile($file, $environment, $debug, $classLoader);
            if (!\is_object($kernel) || !method_exists($kernel, 'buildContainer')) {
                throw new CannotStart("{$file['name']} does not return a Symfony kernel.");
            }

            return $kernel;
        }
        foreach ($this->request['kernelClasses'] as $class) {
            if (class_exists($class) && method_exists($class, 'buildContainer')) {
                $constructor = new \ReflectionMethod($class, '__construct');
                if ($constructor->isPublic() && $constructor->getNumberOfRequiredParameters() <= 2) {
                    return new $class($environment, $debug);
                }
            }
        }

        throw new CannotStart('Neither bin/console nor src/Kernel.php names a kernel that needs only an environment. Name a PHP file that returns yours, with --kernel FILE.');
    }

    /** A file outside the project comes as text, since this PHP may not see it. */
    private function runKernelFile(array $file, string $environment, bool $debug, $classLoader)
    {
        $path = isset($file['code']) ? "$this->temporary/kernel.php" : "$this->root/{$file['name']}";
        if (isset($file['code'])) {
            file_put_contents($path, $file['code']);
        }
        $projectDir = $this->root;

        return (static fn ($environment, $debug, $projectDir, $classLoader) => require $path)($environment, $debug, $projectDir, $classLoader);
    }

    /** Gives the folders that the kernel does not let move, each with the temporary one to use in its place. */
    private function moveFolders(object $kernel): array
    {
        $getters = array_filter(self::FOLDERS, fn ($getter) => method_exists($kernel, $getter));
        $usual = array_filter(array_map(fn ($getter) => $kernel->$getter(), $getters));
        $places = [];
        foreach ($usual as $name => $folder) {
            self::setVariable("APP_{$name}_DIR", $places[$folder] ??= "$this->temporary/".strtolower($name));
        }
        $fixed = [];
        foreach ($usual as $name => $folder) {
            $now = $kernel->{$getters[$name]}();
            if (0 !== strpos($now, $this->temporary)) {
                $now = $fixed[$now] = $fixed[realpath($now) ?: $now] = $places[$folder];
                @mkdir($now);
            }
            $this->folders[$now] ??= $folder;
        }

        return $fixed;
    }

    /** What the kernel's buildContainer() does, less making its folders, and with the parameters pointing elsewhere. */
    private function buildElsewhere(object $kernel, array $moved): ContainerBuilder
    {
        // A kernel with a buildContainer() of its own must run it, and may then make those folders, empty.
        $isStock = 0 === strpos((new \ReflectionMethod($kernel, 'buildContainer'))->class, 'Symfony\\');
        $container = inside($kernel, fn () => $isStock ? $this->getContainerBuilder() : $this->buildContainer());
        foreach ($container->getParameterBag()->all() as $name => $value) {
            if (\is_string($value)) {
                $container->setParameter($name, strtr($value, $moved));
            }
        }
        if (!$isStock) {
            return $container;
        }
        inside($kernel, fn () => $this->prepareContainer($container));
        $loader = inside($kernel, fn () => $this->getContainerLoader($container));
        $buildDir = $container->getParameterBag()->all()['kernel.build_dir'] ?? null;
        foreach ($loader->getResolver()->getLoaders() as $part) {
            if ($part instanceof PhpFileLoader) {
                inside($part, fn () => isset($this->generator) && $this->generator = new ConfigBuilderGenerator($buildDir), PhpFileLoader::class);
            }
        }
        $kernel->registerContainerConfiguration($loader);

        return $container;
    }

    private static function setVariable(string $name, string $value): void
    {
        $_SERVER[$name] = $_ENV[$name] = $value;
        if (\function_exists('putenv')) {
            putenv("$name=$value");
        }
    }
}

/** Builds Drupal's container with no site: the modules of core.extension.yml, and a database in memory. */
final class DrupalApp
{
    private const WEB_FOLDERS = ['web', 'docroot', 'html', 'public', 'public_html', 'www', '.'];
    private const CONFIG_FOLDERS = ['../config/sync', 'config/sync', '../config/default', '../config', '../config/*', '../config/*/*', 'config/*', 'sites/default/config/*', 'sites/default/*', 'sites/default/files/*/sync'];

    public array $folders = [];
    private string $web;

    public static function at(string $root): ?self
    {
        foreach (self::WEB_FOLDERS as $folder) {
            if (is_file("$root/$folder/core/lib/Drupal.php")) {
                $app = new self();
                $app->web = realpath("$root/$folder");

                return $app;
            }
        }

        return null;
    }

    public function compile(Recorder $recorder): void
    {
        chdir($this->web);
        $config = self::findConfig();
        $autoloaders = array_filter(['../vendor/autoload.php', 'vendor/autoload.php'], 'is_file');
        if (!$autoloaders) {
            throw new CannotStart('There is no vendor/autoload.php. Run "composer install".');
        }
        $classLoader = require realpath(end($autoloaders));
        require_once "$this->web/core/includes/bootstrap.inc";
        new \Drupal\Core\Site\Settings(['hash_salt' => 'di-explorer', 'container_yamls' => ['sites/default/services.yml']]);
        \Drupal\Component\FileCache\FileCacheFactory::setPrefix('di-explorer');
        // Some of core's passes read from the database.
        \Drupal\Core\Database\Database::addConnectionInfo('default', 'default', [
            'driver' => 'sqlite',
            'database' => ':memory:',
            'namespace' => 'Drupal\sqlite\Driver\Database\sqlite',
            'autoload' => 'core/modules/sqlite/src/Driver/Database/sqlite/',
        ], $classLoader, $this->web);

        $kernel = new class('prod', $classLoader, false, $this->web) extends \Drupal\Core\DrupalKernel {
            public Recorder $recorder;

            public function compileFrom(string $config): void
            {
                $this->sitePath = 'sites/default';
                $this->configStorage = new \Drupal\Core\Config\FileStorage($config);
                $this->compileContainer();
            }

            protected function initializeServiceProviders(): void
            {
                parent::initializeServiceProviders();
                $this->serviceProviders = DrupalApp::withWatchers($this->serviceProviders, $this->recorder);
            }
        };
        $kernel->recorder = $recorder;
        $recorder->begin('config', (new \ReflectionClass(get_parent_class($kernel)))->newInstanceWithoutConstructor(), 'compileContainer');
        $kernel->compileFrom($config);
        $recorder->readLateListeners();
    }

    /** Puts a watcher before each service provider. The last one waits until all have added their passes. */
    public static function withWatchers(array $providers, Recorder $recorder): array
    {
        $watched = ['app' => [], 'site' => []];
        foreach ($providers as $origin => $group) {
            foreach ($group as $name => $provider) {
                $watched[$origin]["di_explorer_watcher_$name"] = self::watcher(function (string $method, $container) use ($provider, $recorder) {
                    $recorder->attach($container);
                    if (method_exists($provider, $method)) {
                        $recorder->begin('provider', $provider, $method);
                    }
                });
                $watched[$origin][$name] = $provider;
            }
        }
        $watched['site']['di_explorer_watcher'] = self::watcher(fn (string $method) => 'register' === $method && $recorder->watchPasses());

        return $watched;
    }

    private static function findConfig(): string
    {
        foreach (self::CONFIG_FOLDERS as $pattern) {
            if ($found = glob("$pattern/core.extension.yml")) {
                return \dirname(realpath($found[0]));
            }
        }

        throw new CannotStart('No core.extension.yml says which modules are enabled. Export the site\'s config to config/sync, with "drush config:export".');
    }

    private static function watcher(\Closure $run): object
    {
        return new class($run) implements \Drupal\Core\DependencyInjection\ServiceProviderInterface, \Drupal\Core\DependencyInjection\ServiceModifierInterface {
            private \Closure $run;

            public function __construct(\Closure $run)
            {
                $this->run = $run;
            }

            public function register($container): void
            {
                ($this->run)('register', $container);
            }

            public function alter($container): void
            {
                ($this->run)('alter', $container);
            }
        };
    }
}

/** This PHP may see the project at another path. One of its files, by content, tells it from any other project. */
function findRoot(array $request): string
{
    $candidates = [$here = getcwd(), $request['root']];
    $segments = preg_split('#[\\\\/]#', $request['root']);
    foreach ([$here, \dirname($here), '/app', '/var/www/html', '/var/www', '/srv/app'] as $mount) {
        for ($count = 0; $count < \count($segments); ++$count) {
            $candidates[] = implode('/', [$mount, ...\array_slice($segments, \count($segments) - $count)]);
        }
    }
    ['name' => $name, 'sha1' => $sha1] = $request['landmark'];
    foreach ($candidates as $folder) {
        if (@is_file("$folder/$name") && sha1_file("$folder/$name") === $sha1) {
            return realpath($folder);
        }
    }

    throw new CannotStart("This PHP does not see the project: it starts in $here, and finds no $name that is the same as the project's. Have the command start it in the project's folder.");
}

function temporaryFolder(array $request): string
{
    return realpath(sys_get_temp_dir()).\DIRECTORY_SEPARATOR."di-explorer-{$request['token']}";
}

function remove(string $path): void
{
    if (is_link($path) || !is_dir($path)) {
        @unlink($path);

        return;
    }
    foreach (array_diff(scandir($path) ?: [], ['.', '..']) as $name) {
        remove("$path/$name");
    }
    @rmdir($path);
}

function probe(string $encodedRequest): void
{
    $request = json_decode(base64_decode($encodedRequest), true);
    ini_set('display_errors', 'stderr');
    ini_set('log_errors', '0');
    ini_set('memory_limit', '2G');
    // A build makes few cycles to collect, and looking for them is a good part of its time.
    gc_disable();
    error_reporting(\E_ALL & ~\E_DEPRECATED & ~\E_USER_DEPRECATED);
    $stdout = fopen('php://stdout', 'w');
    $send = function (array $message) use ($stdout, $request): void {
        $json = json_encode($message, \JSON_UNESCAPED_SLASHES | \JSON_INVALID_UTF8_SUBSTITUTE | \JSON_THROW_ON_ERROR, 4096);
        // Nobody is listening any more.
        if (!@fwrite($stdout, "\n{$request['token']} $json\n")) {
            exit(1);
        }
    };
    $send(['type' => 'started', 'php' => \PHP_MAJOR_VERSION.'.'.\PHP_MINOR_VERSION.'.'.\PHP_RELEASE_VERSION]);

    $temporary = temporaryFolder($request);
    if (!@mkdir($temporary, 0700)) {
        $send(['type' => 'refused', 'message' => "The temporary folder $temporary cannot be made."]);

        return;
    }
    // The lock tells cleanUp() that this process id is still ours.
    $lock = fopen("$temporary/pid", 'we');
    flock($lock, \LOCK_EX);
    fwrite($lock, (string) getmypid());
    register_shutdown_function(function () use ($temporary, $lock, $send): void {
        ini_set('memory_limit', '-1');
        $error = error_get_last();
        fclose($lock);
        remove($temporary);
        $isFatal = $error && $error['type'] & (\E_ERROR | \E_PARSE | \E_CORE_ERROR | \E_COMPILE_ERROR | \E_USER_ERROR);
        $send(['type' => 'ended', 'fatal' => $isFatal ? $error : null]);
    });

    $recorder = new Recorder($send);
    $failure = null;
    try {
        chdir($root = findRoot($request));
        $send(['type' => 'found', 'root' => $root]);
        $app = (isset($request['kernelFile']) ? null : DrupalApp::at($root)) ?? new SymfonyApp($request, $root, $temporary);
        $app->compile($recorder, $send);
        $send(['type' => 'built']);
    } catch (CannotStart $refusal) {
        $send(['type' => 'refused', 'message' => $refusal->getMessage()]);

        return;
    } catch (\Throwable $error) {
        $failure = $error;
    }
    $send(['type' => 'report', 'folders' => (object) ($app->folders ?? [])] + $recorder->report($failure));
}

/** Ends a probe that did not end by itself. Stopping a command such as "docker exec" does not stop what it started. */
function cleanUp(string $encodedRequest): void
{
    $temporary = temporaryFolder(json_decode(base64_decode($encodedRequest), true));
    $lock = @fopen("$temporary/pid", 'r');
    if ($lock && !flock($lock, \LOCK_SH | \LOCK_NB) && 1 < $pid = (int) fread($lock, 20)) {
        \function_exists('posix_kill') ? posix_kill($pid, 9) : exec("kill -9 $pid");
    }
    remove($temporary);
}
