/** Classes that use as much of PHP's syntax as fits, with what could mislead a scanner in their bodies. */
export const CLASS_SAMPLES = {
  'imports and types': String.raw`<?php
declare(strict_types=1);

namespace App;

use Psr\Log\{LoggerInterface as Log, NullLogger};
use Other\Space;
use function Other\helper;
use const Other\LIMIT;

/** class Wrong { */
#[Space\Marked(1, name: ['a' => ']']), \Plain]
abstract class Sample extends Space\Base implements \Countable, namespace\Local
{
    use First, Space\Second { First::run insteadof Space\Second; run as protected walk; }

    final public const int SIZE = 2 * 3, class_ = '}';
    var $old = array(1, 2), $older;
    protected static ?Log $log = null;

    public function __construct(
        #[Space\Wired('%p%')] private readonly Log $logger = new NullLogger(),
        public int|string|null $id = self::SIZE,
        Space\A&Space\B $both = null,
        array &$out = [],
        self ...$rest,
    ) {
    }

    public function plain(?Log $log, int $limit = -1, $mode = Space\Mode::FAST, string $s = 'a,b)'): static
    {
        return $this;
    }

    abstract protected function &list(iterable $items): ?parent;

    FINAL PUBLIC STATIC FUNCTION print(callable $f): void {}
}`,
  'misleading bodies': String.raw`<p>class Outside {</p><?php
namespace App;

class Sample
{
    public function strings($a)
    {
        $b = '}\'' . "}\"{$a['}']}" . "{$a["k"]} ${'$'}{a} \{$a" . ${'`}`'};
        // } isn't code ?> text } <?php
        # }
        /* } */ $c = $a < 1 ? $a / 2 : <<<TEXT
          } ' {$a}
          TEXT;
        return <<<'RAW'
        } "
        RAW;
    }

    public function nested()
    {
        {{{{{{{{{ $x = 1; }}}}}}}}}
        return new class extends Inner { public function inner() { return fn () => Sample::class; } };
    }

    private function last() {}
}

function helper() { class_exists(Sample::class); }
if (true) { interface Conditional extends \Stringable, \Countable { public function run(); } }`,
  'enums, traits and blocks': `<?php
namespace App {
    enum Sample: string implements Labelled { case A = 'a'; case Default = 'b'; const FIRST = self::A;
        public static function parse(string $text): self { return self::from($text); } }
}
namespace {
    trait Größe { abstract public static function größe(): never; }
    final readonly class Point { public function __construct(protected A&B $x) {} }
}`,
};
