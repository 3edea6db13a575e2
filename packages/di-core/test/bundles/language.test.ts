import { expect, test } from 'vitest';
import { bundle, compileApp, kitClass, parameterOf } from './support.ts';

const CLASSES = {
  Base: `abstract class Base { const NAME = 'base'; protected array $log = ['made']; public static int $count = 0;
    function __construct(protected readonly int $size = 1) { static::$count++; }
    static function make(...$given) { return new static(...$given); }
    function describe() { return [static::NAME, self::NAME, $this->secret(), $this->size, $this->log]; }
    private function secret() { return 'base'; } }`,
  Greets: `trait Greets { function greet($name = 'you') { return "hi $name"; } }`,
  Child: `class Child extends Base { use Greets { greet as private hello; } const NAME = 'child';
    function greet($name = 'you') { return $this->hello($name).'!'; }
    function note($text) { $this->log[] = $text; return $this; }
    function secret() { return 'child'; }
    function fill(array &$list) { $list[] = 'filled'; }
    function pairs() { yield 'a' => 1; yield from ['b' => 2]; } }`,
};

/** The expected values are what PHP 8.2 gives. */
const CASES: [code: string, expected: unknown][] = [
  [`return Child::make(size: 2)->note('x')->describe();`, ['child', 'base', 'base', 2, ['made', 'x']]],
  ['new Child(); new Child(); return Base::$count;', 2],
  [
    `return [(new Child())->greet(), array_map([new Child(), 'greet'], ['a']), (new Child())->greet(...)('b')];`,
    ['hi you!', ['hi a!'], 'hi b!'],
  ],
  [
    `$a = new Child(); $b = clone $a; $b->note('x'); return [$a->describe()[4], $a instanceof Base, is_a(Child::class, Base::class, true)];`,
    [['made'], true, true],
  ],
  [`$a = ['k' => []]; $b = $a; (new Child())->fill($a['k']); return [$a, $b];`, [{ k: ['filled'] }, { k: [] }]],
  [`$a = [1, 2]; foreach ($a as &$v) $v *= 2; unset($v); $r = &$a[0]; $r++; return $a;`, [3, 4]],
  ['return iterator_to_array((new Child())->pairs());', { a: 1, b: 2 }],
  [
    `$r = new \\ReflectionClass(Child::class); return [$r->getShortName(), $r->hasMethod('note'), $r->getMethod('make')->class];`,
    ['Child', true, 'Acme\\Base'],
  ],
  [`return [preg_match('/^a [ ] b\\ c # note\n \\# [#]+ $/x', 'a b c###'), preg_match('/a b/x', 'a b')];`, [1, 0]],
  ['$next = function () { static $n = 0; return ++$n; }; $next(); return $next();', 2],
  [
    `$a = [3 => 'c', 1 => 'a']; krsort($a); $b = [2, 10, 1]; usort($b, fn ($x, $y) => $y <=> $x); return [array_keys($a), $b, array_shift($b), end($b), key($b)];`,
    [[3, 1], [10, 2, 1], 10, 1, 1],
  ],
  [
    `preg_match('{^(?P<scheme>[a-z]++)://(.*)$}i', 'Redis://x', $m); return [$m['scheme'], $m[2], preg_replace('/(\\w)-/', '$1_', 'a-b'), preg_split('/[, ]+/', 'a, b')];`,
    ['Redis', 'x', 'a_b', ['a', 'b']],
  ],
  [
    `return [strtr('a.b', ['.' => '_', 'a.' => 'x']), explode('.', 'a.b.c', 2), strrpos('a.b.c', '.'), ucwords('a_b', '_'), substr_replace('abc', '-', 1, 1), 'abc'[-1]];`,
    ['xb', ['a', 'b.c'], 3, 'A_B', 'a-c', 'c'],
  ],
  [
    `return [array_merge_recursive(['a' => 1], ['a' => [2]]), array_diff_key(['a' => 1, 'b' => 2], ['a' => 0]), array_unique([1, '1', 2]), array_column([['i' => 'x', 'v' => 1]], 'v', 'i')];`,
    [{ a: [1, 2] }, { b: 2 }, { 0: 1, 2: 2 }, { x: 1 }],
  ],
  [
    `$q = new \\SplPriorityQueue(); $q->insert('low', [0, 1]); $q->insert('high', [5, 0]); return iterator_to_array($q, false);`,
    ['high', 'low'],
  ],
  [`return [version_compare('2.10.0', '2.9', '>='), max(1, 3, 2), min([4, 2])];`, [true, 3, 2]],
  [
    `$a = new Child(); return [$a == new Child(), $a === new Child(), $a == new Child(2), $a == (new Child())->note('x')];`,
    [true, false, false, false],
  ],
  [
    `$a = $b = ['10', '9', '1a']; sort($a, SORT_STRING); rsort($b, SORT_NUMERIC); return [$a, $b];`,
    [
      ['10', '1a', '9'],
      ['10', '9', '1a'],
    ],
  ],
  [
    `return [parse_url('redis://u:p@cache:6379/2?a=b'), parse_url('/build/app.json', PHP_URL_SCHEME), urlencode('a b~')];`,
    [{ scheme: 'redis', host: 'cache', port: 6379, user: 'u', pass: 'p', path: '/2', query: 'a=b' }, null, 'a+b%7E'],
  ],
  [
    'return [gettype(1), gettype(null), get_debug_type(1.5), get_debug_type(new Child())];',
    ['integer', 'NULL', 'float', 'Acme\\Child'],
  ],
  [`$a = [2, 3, 1]; usort($a, fn ($x, $y) => $x > $y); return $a;`, [1, 2, 3]],
  [
    `return [array_unique([[1], [2], [1]], SORT_REGULAR), array_keys([1, '1'], 1, true), array_pad([3 => 'c'], 1, 0)];`,
    [[[1], [2]], [0], { 3: 'c' }],
  ],
  [`$n = null; $n--; return [min(null, 1), basename('a/b', 'b'), dirname(''), $n];`, [null, 'b', '', null]],
  [`return basename((new \\ReflectionMethod(Child::class, 'make'))->getFileName());`, 'Base.php'],
];

test.each(CASES)('%s', (code, expected) => {
  const classes = Object.entries({ ...CLASSES, Code: `class Code { static function run() { ${code} } }` });
  const files = Object.assign({}, ...classes.map(([name, source]) => kitClass(name, source)));
  const graph = compileApp({
    ...files,
    ...bundle({ load: `$container->setParameter('result', \\Acme\\Code::run());` }),
  });
  expect(parameterOf(graph, 'result')).toEqual(expected);
});
