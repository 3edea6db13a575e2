import { expect, it } from 'vitest';
import { scanFile, scanFirstHeading } from '../../src/classes/php/scan-file.ts';
import { abridgedLike, declarationsByParser, declarationsByScanner } from '../support/php-declarations.ts';
import { CLASS_SAMPLES } from './samples.ts';

/** Ordinary members, whose bodies try to end early, stand around each kind that a scan must not pass over. */
const MIXED = `<?php namespace App;
abstract class Mixed_ extends Base {
    public const A = 'a';
    private ?Mailer $mailer = null;
    public function first(string $a = '}'): void { if ($a) { echo "{$a}"; } /* } */ }
    #[Required]
    public Logger $logger;
    public function second() { return '#[Fake] public function fake() {}'; }
    public function __construct(private readonly int $size) {}
    public function third() { // }
    }
    #[AsEventListener]
    public function listen(Event $event) {}
    public function fourth() { return <<<TEXT
        }
        TEXT; }
    public function act(#[Autowire('x')] string $value) {}
    protected static function fifth(): ?self { return new class { public function __invoke() {} }; }
    abstract public function last();
}
interface After { public function all(); }`;

it.each(Object.entries({ ...CLASS_SAMPLES, MIXED }))('the abridged scan of %s agrees with php-parser', (_, source) => {
  const scanned = declarationsByScanner(source, { abridge: true });
  expect(scanned).toEqual(abridgedLike(scanned, declarationsByParser(source)));
});

it.each(Object.entries({ ...CLASS_SAMPLES, MIXED }))('the first heading of %s is that of a whole scan', (_, source) => {
  const [{ name, line, column }] = scanFile(source).classes;
  expect(scanFirstHeading(source)).toEqual({ name, line, column });
});

it('it does leave ordinary members out', () => {
  const [{ methods }] = declarationsByScanner(MIXED, { abridge: true });
  expect(methods.map(({ name }) => name.split(' ')[0])).toEqual(['__construct', 'listen', 'fourth', 'act', 'last']);
});

it('keeps a method that is `@required` by its comment, first in its class or between ordinary ones', () => {
  const source = `<?php class A {
    /** @required */
    public function first(B $b) {}
    /** @param int $a */
    public function ordinary($a) {}
    /**
     * @Required
     */
    public function between(B $b) {}
    public function last() {}
  }`;
  const [{ methods }] = declarationsByScanner(source, { abridge: true });
  expect(methods.map(({ name }) => name.split(' ')[0])).toEqual(['first', 'between']);
});
