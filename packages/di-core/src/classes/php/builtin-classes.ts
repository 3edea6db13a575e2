import type { ClassOutline } from './outline.ts';
import { scanFile } from './scan-file.ts';

const THROWABLE = "string $message = '', int $code = 0, ?Throwable $previous = null";
const DATE = "string $datetime = 'now', ?DateTimeZone $timezone = null";

/** The classes of PHP and its usual extensions that services use: each one's heading, and its constructor's parameters. */
const DECLARATIONS: [heading: string, parameters?: string][] = [
  ...'Traversable ArrayAccess Countable Stringable Serializable JsonSerializable UnitEnum DateTimeInterface SessionHandlerInterface SessionIdInterface SessionUpdateTimestampHandlerInterface SplObserver SplSubject'
    .split(' ')
    .map((name): [string] => [`interface ${name}`]),
  ['interface Iterator extends Traversable'],
  ['interface IteratorAggregate extends Traversable'],
  ['interface OuterIterator extends Iterator'],
  ['interface RecursiveIterator extends Iterator'],
  ['interface SeekableIterator extends Iterator'],
  ['interface BackedEnum extends UnitEnum'],
  ['interface Throwable extends Stringable'],
  ['interface Reflector extends Stringable'],
  ['class stdClass'],
  ['final class Closure'],
  ['final class Generator implements Iterator'],
  ['final class Attribute', 'int $flags = 63'],
  ['final class WeakMap implements ArrayAccess, IteratorAggregate, Countable'],
  [
    'class ArrayObject implements IteratorAggregate, ArrayAccess, Serializable, Countable',
    "array|object $array = [], int $flags = 0, string $iteratorClass = 'ArrayIterator'",
  ],
  [
    'class ArrayIterator implements SeekableIterator, ArrayAccess, Serializable, Countable',
    'array|object $array = [], int $flags = 0',
  ],
  ['class EmptyIterator implements Iterator'],
  ['class IteratorIterator implements OuterIterator', 'Traversable $iterator, ?string $class = null'],
  ['abstract class FilterIterator extends IteratorIterator', 'Iterator $iterator'],
  [
    'abstract class RecursiveFilterIterator extends FilterIterator implements RecursiveIterator',
    'RecursiveIterator $iterator',
  ],
  ['class RecursiveIteratorIterator implements OuterIterator', 'Traversable $iterator, int $mode = 0, int $flags = 0'],
  ['class SplDoublyLinkedList implements Iterator, Countable, ArrayAccess, Serializable'],
  ['class SplQueue extends SplDoublyLinkedList'],
  ['class SplStack extends SplDoublyLinkedList'],
  ['class SplPriorityQueue implements Countable, Iterator'],
  ['class SplObjectStorage implements Countable, Iterator, Serializable, ArrayAccess'],
  ['class SplFixedArray implements IteratorAggregate, ArrayAccess, Countable, JsonSerializable', 'int $size = 0'],
  ['class SplFileInfo implements Stringable', 'string $filename'],
  ['class DateTime implements DateTimeInterface', DATE],
  ['class DateTimeImmutable implements DateTimeInterface', DATE],
  ['class DateTimeZone', 'string $timezone'],
  ['class DateInterval', 'string $duration'],
  ['class SessionHandler implements SessionHandlerInterface, SessionIdInterface'],
  ['class ReflectionClass implements Reflector', 'object|string $objectOrClass'],
  ['class PDO', 'string $dsn, ?string $username = null, ?string $password = null, ?array $options = null'],
  ['class Redis', '?array $options = null'],
  ['class Memcached', '?string $persistent_id = null, ?callable $callback = null, ?string $connection_str = null'],
  ['class SoapClient', '?string $wsdl, array $options = []'],
  ['class DOMDocument', "string $version = '1.0', string $encoding = ''"],
  ['class NumberFormatter', 'string $locale, int $style, ?string $pattern = null'],
  ['class Collator', 'string $locale'],
  ['class ZipArchive implements Countable'],
  ['class Exception implements Throwable', THROWABLE],
  ['class Error implements Throwable', THROWABLE],
  ...Object.entries({
    Error: 'TypeError ValueError',
    Exception: 'LogicException RuntimeException JsonException ReflectionException',
    LogicException:
      'BadFunctionCallException DomainException InvalidArgumentException LengthException OutOfRangeException',
    BadFunctionCallException: 'BadMethodCallException',
    RuntimeException:
      'OutOfBoundsException OverflowException RangeException UnderflowException UnexpectedValueException',
  }).flatMap(([parent, names]) => names.split(' ').map((name): [string] => [`class ${name} extends ${parent}`])),
];

const BY_NAME = new Map(
  DECLARATIONS.map((entry) => [/(?:class|interface) (\w+)/.exec(entry[0])?.[1]?.toLowerCase(), entry]),
);

const outlines = new Map<string, ClassOutline | undefined>();

/** Of a built-in class's members, only the constructor is known. */
export function builtinClass(lowerCaseName: string): ClassOutline | undefined {
  const [heading, parameters] = BY_NAME.get(lowerCaseName) ?? [];
  if (!heading) return undefined;
  const members = parameters ? `function __construct(${parameters}) {}` : '';
  if (!outlines.has(heading)) outlines.set(heading, scanFile(`<?php ${heading} { ${members} }`).classes[0]);
  return outlines.get(heading);
}
