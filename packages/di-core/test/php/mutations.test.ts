import fc from 'fast-check';
import { expect, it } from 'vitest';
import { graphSchema } from '../../src/graph/index.ts';
import { PhpSyntaxError } from '../../src/php/parse.ts';
import { mutationsOf } from '../support/mutate.ts';
import { declarationsByScanner } from '../support/php-declarations.ts';
import { CLASS_SAMPLES } from './samples.ts';
import { builderScript, compilePhp, configurator } from './support.ts';

const RUNS = Number(process.env.MUTATION_RUNS ?? 150);
const TOKENS = [
  ...`{ } ( ) [ ] ; , ' " \` $ \\ -> :: => ... # #[ /* ?> <<<A\n null true [] 1.5 -1 '' $x $services $container`.split(
    ' ',
  ),
  ...['fn() => ', 'new ', 'class ', 'function ', 'mystery()', 'service(1)', 'inline_service()', "'__proto__'"],
];

const CONFIGS = {
  configurator: configurator(`
    $container->parameters()->set('sizes', [1, 'k' => 2.5])->set('dir', dirname(__DIR__).'/var');
    $services->defaults()->autowire()->bind('$size', param('sizes'))->instanceof('Rule')->tag('rule', ['priority' => 1]);
    $services->load('App\\\\', '../src/')->exclude(['../src/None']);
    foreach (['left' => 1, 'right' => 2] as $name => $n) {
      $held = $services->set("pool.$name", 'Pool')->args([service('a')->nullOnInvalid(), env('X')->int(), $n * 2]);
      if ($n > 1 && 'dev' === $container->env()) $held->decorate('pool.left', null, $n, 2)->call('setX', [[]], true);
    }
    $services->set('a', 'A')->factory([inline_service('F')->lazy(), 'make'])->arg('$all', tagged_iterator('rule', 'key'))
      ->stack('s', [inline_service('O'), service('a')])->deprecate('a/b', '1', '')->alias('b', 'a')->public();
    $services->get('a')->property('p', match (true) { isset($n) => sprintf('%d', $n), default => closure('f') });`),
  builder: builderScript(`
    $container->setParameter('p', ['a']); $container->deprecateParameter('p', 'a/b', '1');
    $base = $container->register('base', 'Base')->setAbstract(true)->setArguments([new Reference('c', 3), new Parameter('p')]);
    $container->setDefinition('c', (new ChildDefinition('base'))->replaceArgument(0, new Definition('X', [1])));
    for ($i = 0; $i < 2; $i++) $container->getDefinition('c')->addTag('t', ['n' => $i])->setMethodCalls([['set', [$i]]]);
    $container->setAlias('d', new Alias('c'))->setDeprecated('a/b', '1', ''); $base->setTags(['t' => [[]]])->clearTag('t');
    $container->registerForAutoconfiguration('I')->setBindings(['$a' => 1]); $loader->import('none.php', null, true);`),
  array: `<?php namespace Symfony\\Component\\DependencyInjection\\Loader\\Configurator;
    return App::config(['imports' => [['resource' => 'none.yaml', 'ignore_errors' => true]], 'parameters' => ['p' => 1],
      'services' => ['_defaults' => ['public' => true], 'App\\\\' => ['resource' => '../src/'], 'b' => '@a',
        'a' => ['class' => 'A', 'arguments' => [service_locator(['k' => service('b')])], 'calls' => [['set', [1]]]]],
      'when@dev' => ['services' => ['d' => ['class' => 'D', 'decorates' => 'a', 'tags' => [['t' => ['k' => 1]]]]]]]);`,
};

const RULE = `<?php namespace App;
use Symfony\\Component\\DependencyInjection\\Attribute\\{Autowire, AutoconfigureTag, AsAlias};
#[AutoconfigureTag('rule', ['priority' => self::RANK + 1]), AsAlias('rule')]
class Rule implements \\Symfony\\Contracts\\Service\\ServiceSubscriberInterface {
    const RANK = 2;
    public function __construct(#[Autowire([new Autowire(service: 'x'), '%kernel.debug%'])] array $all, ?Rule $next = null) {}
    /** @required */
    public function setSize(int $size = self::RANK, string $name = 'a'): static { return $this; }
    public static function getSubscribedServices(): array { return ['log' => '?'.Log::class, ...[self::class]]; }
}`;

function expectWholeGraph(graph) {
  expect(graphSchema.parse(graph)).toEqual(graph);
  for (const problem of graph.diagnostics) expect(problem.source?.line).toBeGreaterThan(0);
}

it.each(Object.entries(CONFIGS))('damaged %s config ends in a graph', (_, source) => {
  const compile = (text) => compilePhp(text, { 'src/Rule.php': '<?php namespace App; class Rule {}' });
  expect(compile(source).diagnostics.filter(({ code }) => /syntax|evaluated|config/.test(code))).toEqual([]);
  fc.assert(
    fc.property(mutationsOf(source, TOKENS), (text) => expectWholeGraph(compile(text))),
    { seed: 1, numRuns: RUNS },
  );
});

/** Most edits at random places break the syntax, and never reach the evaluator. */
it.each(Object.entries(CONFIGS))('%s config with values of the wrong type ends in a graph', (_, source) => {
  const parts = source.split(/('[^']*'|\b\d+\b|\btrue\b)/);
  const values = `null false -1 1e999 '' '%' '@' [] [[]] ['k'=>null] mystery() $services $container $base $loader service('') inline_service() new\\Definition fn()=>1`;
  const swap = fc.tuple(fc.noBias(fc.nat((parts.length / 2 - 1) | 0)), fc.constantFrom(...values.split(' ')));
  const property = fc.property(fc.array(swap, { minLength: 1, maxLength: 3 }), (swaps) => {
    const text = swaps.reduce((now, [at, value]) => now.with(2 * at + 1, value), parts).join('');
    expectWholeGraph(compilePhp(text));
  });
  fc.assert(property, { seed: 2, numRuns: RUNS });
});

it('a damaged class ends in a graph', () => {
  const config = configurator(`$services->load('App\\\\', '../src/')->autowire()->autoconfigure()->public();`);
  const property = fc.property(mutationsOf(RULE, TOKENS), (text) =>
    expectWholeGraph(compilePhp(config, { 'src/Rule.php': text })),
  );
  fc.assert(property, { seed: 3, numRuns: RUNS });
});

it.each(Object.entries(CLASS_SAMPLES))('the scanner reads or refuses damaged %s', (_, source) => {
  const property = fc.property(mutationsOf(source, TOKENS), (text) => {
    try {
      expect(declarationsByScanner(text)).toBeInstanceOf(Array);
    } catch (error) {
      if (!(error instanceof PhpSyntaxError)) throw error;
      expect(error.line).toBeLessThanOrEqual(text.split('\n').length);
    }
  });
  fc.assert(property, { seed: 4, numRuns: 10 * RUNS });
});
