import type { Scalar } from '../../model/value.ts';

/** Names whose values are consecutive bits, from the lowest. '-' stands for a bit with no name. */
const FLAGS = {
  E_: 'ERROR WARNING PARSE NOTICE CORE_ERROR CORE_WARNING COMPILE_ERROR COMPILE_WARNING USER_ERROR USER_WARNING USER_NOTICE STRICT RECOVERABLE_ERROR DEPRECATED USER_DEPRECATED',
  JSON_:
    'HEX_TAG HEX_AMP HEX_APOS HEX_QUOT FORCE_OBJECT NUMERIC_CHECK UNESCAPED_SLASHES PRETTY_PRINT UNESCAPED_UNICODE PARTIAL_OUTPUT_ON_ERROR PRESERVE_ZERO_FRACTION UNESCAPED_LINE_TERMINATORS - - - - - - - - INVALID_UTF8_IGNORE INVALID_UTF8_SUBSTITUTE THROW_ON_ERROR',
  'Attribute::TARGET_': 'CLASS FUNCTION METHOD PROPERTY CLASS_CONSTANT PARAMETER',
  PREG_SPLIT_: 'NO_EMPTY DELIM_CAPTURE OFFSET_CAPTURE',
  PATHINFO_: 'DIRNAME BASENAME EXTENSION FILENAME',
  'ArrayObject::': 'STD_PROP_LIST ARRAY_AS_PROPS',
};

const INVALID_BEHAVIORS =
  'RUNTIME_EXCEPTION_ON_INVALID_REFERENCE EXCEPTION_ON_INVALID_REFERENCE NULL_ON_INVALID_REFERENCE IGNORE_ON_INVALID_REFERENCE IGNORE_ON_UNINITIALIZED_REFERENCE';

/** Names whose values count from zero. */
const SEQUENCES = {
  LOG_: 'EMERG ALERT CRIT ERR WARNING NOTICE INFO DEBUG',
  SORT_: 'REGULAR NUMERIC STRING DESC ASC LOCALE_STRING NATURAL',
  CASE_: 'LOWER UPPER',
  ARRAY_FILTER_USE_: '- BOTH KEY',
  PHP_URL_: 'SCHEME HOST PORT USER PASS PATH QUERY FRAGMENT',
  PHP_ROUND_HALF_: '- UP DOWN EVEN ODD',
  LOCK_: '- SH EX UN',
  'PDO::ERRMODE_': 'SILENT WARNING EXCEPTION',
  'PDO::FETCH_': 'DEFAULT LAZY ASSOC NUM BOTH OBJ',
  'PDO::ATTR_': 'AUTOCOMMIT PREFETCH TIMEOUT ERRMODE',
  // Not PHP's own, but config and attributes need them even where no vendor folder is installed.
  'Symfony\\Component\\DependencyInjection\\ContainerInterface::': INVALID_BEHAVIORS,
  'Symfony\\Component\\DependencyInjection\\ContainerBuilder::': INVALID_BEHAVIORS,
  'Symfony\\Component\\DependencyInjection\\Container::': INVALID_BEHAVIORS,
};

/** Symfony's events, whose values are their names in lower case after a prefix. Subscribers need them without `vendor/`. */
const EVENTS = [
  {
    owner: 'Symfony\\Component\\HttpKernel\\KernelEvents',
    prefix: 'kernel',
    names: 'REQUEST CONTROLLER CONTROLLER_ARGUMENTS VIEW RESPONSE FINISH_REQUEST TERMINATE EXCEPTION',
  },
  { owner: 'Symfony\\Component\\Console\\ConsoleEvents', prefix: 'console', names: 'COMMAND SIGNAL TERMINATE ERROR' },
];

const DATE_FORMATS = {
  ATOM: 'Y-m-d\\TH:i:sP',
  RFC3339: 'Y-m-d\\TH:i:sP',
  W3C: 'Y-m-d\\TH:i:sP',
  RFC3339_EXTENDED: 'Y-m-d\\TH:i:s.vP',
  ISO8601: 'Y-m-d\\TH:i:sO',
  RFC2822: 'D, d M Y H:i:s O',
  RSS: 'D, d M Y H:i:s O',
};

/** The values on Linux. A flag that our `glob()` would not follow is left out, and so is unknown. */
export const GLOB_FLAGS = { GLOB_ERR: 1, GLOB_MARK: 2, GLOB_NOSORT: 4, GLOB_BRACE: 1024, GLOB_ONLYDIR: 8192 };

/** Those that differ between releases, such as `PHP_VERSION_ID`, are left out: they are not known. */
const SINGLES: Record<string, Scalar> = {
  PHP_EOL: '\n',
  DIRECTORY_SEPARATOR: '/',
  PATH_SEPARATOR: ':',
  PHP_INT_MAX: 2 ** 63,
  PHP_INT_MIN: -(2 ** 63),
  PHP_INT_SIZE: 8,
  PHP_MAXPATHLEN: 4096,
  PHP_FLOAT_MAX: Number.MAX_VALUE,
  PHP_FLOAT_EPSILON: Number.EPSILON,
  M_PI: Math.PI,
  M_E: Math.E,
  E_ALL: 32767,
  LOG_USER: 8,
  ENT_NOQUOTES: 0,
  ENT_COMPAT: 2,
  ENT_QUOTES: 3,
  ENT_SUBSTITUTE: 8,
  ENT_HTML5: 48,
  FILE_APPEND: 8,
  FILTER_VALIDATE_INT: 257,
  FILTER_VALIDATE_BOOL: 258,
  FILTER_VALIDATE_BOOLEAN: 258,
  FILTER_NULL_ON_FAILURE: 2 ** 27,
  PASSWORD_BCRYPT: '2y',
  PASSWORD_DEFAULT: '2y',
  PASSWORD_ARGON2I: 'argon2i',
  PASSWORD_ARGON2ID: 'argon2id',
  'PDO::ATTR_PERSISTENT': 12,
  'PDO::ATTR_DEFAULT_FETCH_MODE': 19,
  'PDO::ATTR_EMULATE_PREPARES': 20,
};

let constants: Map<string, Scalar> | undefined;

export function builtinConstant(name: string): Scalar | undefined {
  constants ??= new Map([
    ...numbered(FLAGS, (position) => 2 ** position),
    ...numbered(SEQUENCES, (position) => position),
    ...['DATE_', 'DateTimeInterface::', 'DateTime::', 'DateTimeImmutable::'].flatMap((prefix) =>
      Object.entries(DATE_FORMATS).map(([format, value]): [string, Scalar] => [prefix + format, value]),
    ),
    ...EVENTS.flatMap(({ owner, prefix, names }) =>
      names.split(' ').map((name): [string, Scalar] => [`${owner}::${name}`, `${prefix}.${name.toLowerCase()}`]),
    ),
    ...Object.entries({ ...SINGLES, ...GLOB_FLAGS }),
  ]);
  return constants.get(name);
}

function numbered(groups: Record<string, string>, valueAt: (position: number) => number): [string, Scalar][] {
  return Object.entries(groups).flatMap(([prefix, names]) =>
    names
      .split(' ')
      .flatMap((name, position): [string, Scalar][] => (name === '-' ? [] : [[prefix + name, valueAt(position)]])),
  );
}
