import { describe, expect, it } from 'vitest';
import { withClasses } from './support.ts';

/** The expected values are what PHP 8.2 gives. */
function evaluate(body: string) {
  const source = `<?php namespace App; class Code { const TEN = 10; static function run() { ${body} } }`;
  return plain(withClasses({ 'src/Code.php': source }, (classes) => classes.reader.staticResult('App\\Code', 'run')));
}

function plain(value) {
  if (value?.kind !== 'array') return value;
  const entries = value.items.map((item) => [item.key, plain(item.value)]);
  return entries.every(([key], at) => key === at) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

describe('agrees with PHP', () => {
  it.each([
    ['return 1 + 2 * 3 ** 2 % 5;', 4],
    ['return -2 ** 2;', -4],
    ['return [0x1F, 0b11, 017, 0o17, 1_000, 1.5e1];', [31, 3, 15, 15, 1000, 15]],
    ['return [1 ?: 0 and 0, [] > 5];', [false, true]],
    [`return 'a' . 1 + 2 . 'b';`, 'a3b'],
    [`return [1 << 4 | 1, ~5, 7 & 3 ^ 1];`, [17, -6, 2]],
    [
      `return ['1' == '01', 0 == 'a', null == false, '1' === 1, 2 <=> 10, 'b' <=> 'a'];`,
      [true, false, true, false, -1, 1],
    ],
    [`return [!'0', !'0.0', ![], (int) '12ab', (string) true, (array) 'a'];`, [true, false, true, 12, '1', ['a']]],
    [`return [!1 && 0, true || false && false, null ?? 0 ?: 'x', 10 - 3 - 2];`, [false, true, 'x', 5]],
    [`$a = ['k' => 'v']; $n = 2; return "{$a['k']}-$a[k]-$n\\t\\x41\\$";`, 'v-v-2\tA$'],
    [`return 'a\\\\b\\c\\'';`, "a\\b\\c'"],
    [`$x = 1; return <<<TEXT\n    a $x\n      b\n    TEXT;`, 'a 1\n  b'],
    [`return ['a' => 1, '5' => 2, 3, true => 4];`, { a: 1, 5: 2, 6: 3, 1: 4 }],
    [`return [...[1, 2], ...['k' => 3]] + [5, 6, 7];`, { 0: 1, 1: 2, k: 3, 2: 7 }],
    [`$a = [1]; $b = $a; $b[] = 2; $b['x']['y'] = 3; unset($b[0]); return [$a, $b];`, [[1], { 1: 2, x: { y: 3 } }]],
    [`[$a, [, $b], ['k' => $c]] = [1, [2, 3], ['k' => 4]]; return [$a, $b, $c];`, [1, 3, 4]],
    [`$s = ''; for ($i = 0; $i < 9; ++$i) { if ($i % 2) continue; if ($i > 5) break; $s .= $i; } return $s;`, '024'],
    ['$n = 0; do { $n++; } while ($n < 0); while ($n < 5) $n *= 2; return $n;', 8],
    [
      `switch ('2') { case 1: $r = 'a'; case 2: $r = 'b'; case 3: $r .= 'c'; break; default: $r = 'd'; } return $r;`,
      'bc',
    ],
    [`return match (2) { '2' => 'text', 1, 2 => 'number', default => 'other' };`, 'number'],
    ['$n = 1; $f = fn ($x = 5) => $x + $n; $n = 2; return [$f(), $f(x: 1)];', [6, 2]],
    ['$n = 1; $f = function () use (&$n) { $n++; }; $f(); return $n;', 2],
    [`return [isset($no), empty([]), $no['k'] ?? 'd'];`, [false, true, 'd']],
    ['return [self::TEN, static::class, Other::class, __NAMESPACE__];', [10, 'App\\Code', 'App\\Other', 'App']],
    [`return [intval('0x1f', 16), intval('017', 8), intval('m', 8), intval(17, 8)];`, [31, 15, 0, 17]],
    [`return sprintf('%s-%03d-%1$s%%', 'a', 7);`, 'a-007-a%'],
    [`return implode(',', array_map(ucfirst(...), explode('.', 'a.b')));`, 'A,B'],
    [`return [str_replace(['a', 'b'], '', 'abc'), substr('abcdef', -3, 2), trim('/a/', '/')];`, ['c', 'de', 'a']],
    ['return array_merge(range(1, 5, 2), array_keys(array_filter([0, 1])));', [1, 3, 5, 1]],
  ])('%s', (body, expected) => {
    expect(evaluate(body)).toEqual(expected);
  });
});

it.each([
  ['return `ls`;', 'a shell command is never run'],
  [`return file_get_contents('x');`, 'file_get_contents() is not evaluated'],
  [`return $_ENV['X'];`, '$_ENV is known only at run time'],
  ['return 1 / 0;', 'a division by zero'],
  ['if (PHP_VERSION_ID > 80000) return 1; return 2;', 'the constant PHP_VERSION_ID is not known'],
  ['while (true);', 'it takes more than 1,000,000 steps'],
  ['return self::run();', 'it nests more than 100 calls'],
])('does not guess at %s', (body, reason) => {
  expect(evaluate(body)).toEqual({ kind: 'unknown', reason });
});
