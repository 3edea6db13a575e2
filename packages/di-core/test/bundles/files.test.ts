import { expect, test } from 'vitest';
import { bundle, compileApp, kitClass, PACKAGE, parameterOf } from './support.ts';

const SOURCE = kitClass(
  'Texts',
  `use Acme\\Parts\\Wheel;
use Acme\\Parts\\Frame;
class Texts {
  const LINES = 'one
two';
  /**
   * Has a brace: {
   */
  public static function all($first = "a
b") {
    // A comment.
    $text = <<<TEXT
      {$first} }
      end
      TEXT;
    return [self::LINES, $text, wheel::class, Frame::class, __LINE__];
  }
}`,
);

test.each([
  ['LF', '\n'],
  ['CRLF', '\r\n'],
  ['CR', '\r'],
])("a bundle's class with %s line ends gives the same values and lines", (_, end) => {
  const [[name, text]] = Object.entries(SOURCE);
  const load = "$container->setParameter('texts', \\Acme\\Texts::all());";
  const graph = compileApp({ ...bundle({ load }), [name]: text.replaceAll('\n', end) });
  expect(parameterOf(graph, 'texts')).toEqual([
    'one\ntwo',
    'a\nb }\nend',
    'Acme\\Parts\\Wheel',
    'Acme\\Parts\\Frame',
    17,
  ]);
});

/** The expected values are what PHP 8.2 gives. */
test.each([
  ["'/*'", ['a.xml', 'b', 'c.yaml', 'd']],
  ["'/*', GLOB_ONLYDIR", ['b', 'd']],
  ["'/*/'", ['b/', 'd/']],
  ["'/*', GLOB_MARK | GLOB_NOSORT", ['a.xml', 'b/', 'c.yaml', 'd/']],
  ["'/*.{xml,yaml}', GLOB_BRACE", ['a.xml', 'c.yaml']],
  ["'/**/*.xml'", ['b/e.xml']],
  ["'/b'", ['b']],
  ["'/gone/*'", []],
])('glob(%s) lists files and folders', (given, expected) => {
  const data = ['a.xml', 'b/e.xml', 'c.yaml', 'd/f/g.xml', '.hidden'].map((name) => [`${PACKAGE}/data/${name}`, 'x']);
  const load = `$top = dirname(__DIR__, 2).'/data';
    $container->setParameter('found', array_map(fn ($path) => substr($path, strlen($top) + 1), glob($top.${given})));`;
  expect(parameterOf(compileApp({ ...bundle({ load }), ...Object.fromEntries(data) }), 'found')).toEqual(expected);
});

const SEARCH = `$found = [];
  foreach (new \\Symfony\\Component\\Config\\Resource\\GlobResource(dirname(__DIR__, 2).'/data', '*', true) as $file) {
    $found[$file->getFilename()] = preg_match('/^#\\[.*Entity\\b/m', file_get_contents($file), $parts);
  }
  $container->setParameter('found', $found);
  $container->setParameter('parts', $parts);`;

test('code can go through a GlobResource and search the classes in it, but gets none of their text', () => {
  const graph = compileApp({
    ...bundle({ load: SEARCH }),
    [`${PACKAGE}/data/Old.php`]: '<?php\n/** @Entity */\nclass Old {}',
    [`${PACKAGE}/data/Shop/Order.php`]: '<?php\n#[ORM\\Entity]\nfinal class Order {}',
    [`${PACKAGE}/data/key.php`]: "<?php\n#[Entity]\nreturn 'secret';",
    [`${PACKAGE}/data/notes.txt`]: '#[Entity]\nclass Notes',
  });
  const unknown = expect.objectContaining({ kind: 'unknown' });
  expect(parameterOf(graph, 'found')).toEqual({
    'Old.php': 0,
    'Order.php': 1,
    'key.php': unknown,
    'notes.txt': unknown,
  });
  expect(parameterOf(graph, 'parts')).toEqual(unknown);
});
