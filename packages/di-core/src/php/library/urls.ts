import { toInteger, toText } from '../conversions.ts';
import { PhpArray, type PhpValue } from '../values.ts';
import { type Builtin, unsupported } from './builtin.ts';

/** In the order of the constants `PHP_URL_*`. */
const PARTS = ['scheme', 'host', 'port', 'user', 'pass', 'path', 'query', 'fragment'];
/** A URL with a host, or a path whose first part has no colon. PHP has rules of its own for the rest. */
const USUAL_URL =
  /^(?:(?<scheme>[a-z][a-z\d+.-]*):\/\/(?:(?<user>[^:@/?#]+)(?::(?<pass>[^@/?#]*))?@)?(?<host>[\w.-]+)(?::(?<port>[1-9]\d{0,3}|[1-5]\d{4}))?(?=[/?#]|$)|(?!\/\/|[^/]*:|.*:\d|$))(?<path>[^?#]+)?(?:\?(?<query>[^#]+))?(?:#(?<fragment>.+))?$/i;

function parseUrl(url: string): PhpArray {
  const groups = USUAL_URL.exec(url)?.groups ?? unsupported();
  return PhpArray.from(
    PARTS.flatMap((part): [string, PhpValue][] => {
      const text = groups[part];
      return text === undefined ? [] : [[part, part === 'port' ? Number(text) : text]];
    }),
  );
}

function encode(value: PhpValue, unsafe: RegExp): string {
  return Buffer.from(toText(value))
    .toString('latin1')
    .replace(unsafe, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
}

export const URL_FUNCTIONS: Record<string, Builtin> = {
  parse_url: ([url = null, component = -1]) => {
    const parts = parseUrl(toText(url));
    const name = PARTS[toInteger(component)];
    return name ? (parts.get(name) ?? null) : parts;
  },
  rawurlencode: ([text = null]) => encode(text, /[^\w.~-]/g),
  urlencode: ([text = null]) => encode(text, /[^\w. -]/g).replaceAll(' ', '+'),
};
