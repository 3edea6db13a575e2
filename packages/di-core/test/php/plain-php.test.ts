import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseWithLibrary } from '../../src/php/parse.ts';
import { parsePlainPhp } from '../../src/php/plain/plain-php.ts';
import { mutationsOf } from '../support/mutate.ts';
import { treeDifference } from '../support/php-trees.ts';

const PLAIN = [
  String.raw`<?php
declare(strict_types=1);
namespace App\Config;
use App\Mail\Smtp as Transport;
use function App\helper;
/* a comment */ # another
return static function (ContainerConfigurator $container, ?string $env = null, int|false &...$rest) use (&$seen, $all): void {
    $container->services() // chained
        ->set('mailer', Transport::class)?->args([service('a'), 'key' => -1.5, ...$more,])
        ->{$enable('x')}(name: \strlen(__DIR__), other: true);
    [$a, 'b' => $b] = array(1, 2);
};`,
  String.raw`<?php class c { function __construct(private readonly array $all = [], self $next = new Next(1)) {
    static $count = 0;
    foreach ($this->all as $key => &$value) { if (!$value instanceof static) continue 2; elseif ($key) break; else unset($all[$key]); }
    for ($i = 0, $j = 1; $i < 3; ++$i) $list[] = $i-- % 2;
    while ($x = array_shift($queue)) do { $y .= "a $x->name {$x->list['k']} \n\$z \d"; } while (false);
    switch ($kind) { case 1: case 'it\'s': $z ??= parent::$cache; break; default: throw new \LogicException("no"); }
    try { $copy = &$all; } catch (A | \B $e) { return; } finally { require_once __DIR__ . '/a.php'; }
}}`,
  `<?php return $a && !$b || $c ?? $d ?: (int) $e + 2 * -$f . 'x' << 1 <=> ($g & 1 | ~$h ^ 3) === @clone $i;`,
  `<?php f(match (true) { isset($a, $b[0]), empty($c) => fn ($x) => $x ? $y = 1 : null, default => (new $name)->run() ?? throw $e });`,
  `<?php function f(A $a) { return !$b = static::make($a)::class >= 1 && $c !== $d; }`,
  String.raw`<?php function f() { yield 'a' => g(...); yield from $b; $e = &h(fn &() => 1)(); if (isset($c) xor isset($d)) yield "\0"; };`,
  `<?php f(new class (1) implements A, B { public function process($a) { return function () { yield $a->b(...); }; } });`,
];
const TOKENS =
  String.raw`( ) [ ] { } ; , ' " $ \ ? : = ! - . & | -> :: => ... // /* # $a 1 new static fn function and list yield from xor class 0`.split(
    ' ',
  );

function differenceIn(code: string) {
  const plain = parsePlainPhp(code);
  return plain && treeDifference(plain, parseWithLibrary(code));
}

test.each(PLAIN)('plain code gives the tree that the library gives (%#)', (code) => {
  expect(parsePlainPhp(code)).toBeDefined();
  expect(differenceIn(code)).toBeUndefined();
});

test.each([
  'return <<<A\nA;',
  'if ($a): endif;',
  '$a = yield 1;',
  '$a = $b or $c;',
  'return "\\x41";',
  'return new class { private $a; };',
  'return #[When] function () {};',
  'echo 1; ?> text',
  'return [1 2];',
])('"%s" is left to the library', (code) => {
  expect(parsePlainPhp(`<?php ${code}`)).toBeUndefined();
});

test.each(PLAIN)('whatever it takes of a damaged text, the library takes alike (%#)', (code) => {
  const numRuns = Number(process.env.MUTATION_RUNS ?? 1500);
  const samples = fc.sample(mutationsOf(code, [...TOKENS, ' ', '\n']), { seed: 7, numRuns });
  const taken = samples.filter((text) => parsePlainPhp(text));
  expect(taken.length).toBeGreaterThan(numRuns / 50);
  for (const text of taken) expect(differenceIn(text), text).toBeUndefined();
});
