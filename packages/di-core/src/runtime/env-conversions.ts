/** What a processor expects, and the conversion, which gives `undefined` for anything else. */
type Conversion = readonly [expected: string, apply: (value: unknown) => unknown];

const ofText =
  (convert: (text: string) => unknown) =>
  (value: unknown): unknown => {
    try {
      return typeof value === 'object' ? undefined : convert(String(value));
    } catch {
      return undefined;
    }
  };

export const CONVERSIONS: ReadonlyMap<string, Conversion> = new Map<string, Conversion>([
  ['string', ['text', ofText((text) => text)]],
  ['trim', ['text', ofText((text) => text.trim())]],
  ['bool', ['text', ofText(toBoolean)]],
  ['not', ['text', ofText((text) => !toBoolean(text))]],
  ['float', ['a number', ofText(toNumber)]],
  ['int', ['a number', ofText((text) => toNumber(text) && Math.trunc(Number(text)))]],
  ['json', ['JSON', ofText(JSON.parse)]],
  ['base64', ['base64', ofText(fromBase64)]],
  ['csv', ['text', ofText(splitCsv)]],
  ['url', ['a URL', ofText(splitUrl)]],
  ['query_string', ['text', ofText((text) => Object.fromEntries(new URLSearchParams(text.replace(/^[^?]*\?/, ''))))]],
  ['urlencode', ['text', ofText(encodeURIComponent)]],
  ['file', ['the path of a readable file', ofText(readFile)]],
  ['shuffle', ['a list', (value) => (Array.isArray(value) ? shuffled(value) : undefined)]],
]);

function toNumber(text: string): number | undefined {
  return /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?\s*$/i.test(text) ? Number(text) : undefined;
}

function toBoolean(text: string): boolean {
  return /^(?:true|on|yes)$/i.test(text.trim()) || Boolean(toNumber(text));
}

function fromBase64(text: string): string {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return new TextDecoder().decode(Uint8Array.from(binary, (byte) => byte.charCodeAt(0)));
}

function splitCsv(text: string): string[] {
  if (text === '') return [];
  const fields = `,${text}`.matchAll(/,(?:\s*"((?:[^"]|"")*)"(?=,|$)|([^,]*))/g);
  return [...fields].map(([, quoted, plain = '']) => quoted?.replaceAll('""', '"') ?? plain);
}

/** The keys are those of PHP's `parse_url`, and the path has no leading slash, as in Symfony. */
function splitUrl(text: string): Record<string, string | number | null> {
  const url = new URL(text);
  const part = (raw: string): string | null => (raw === '' ? null : decodeURIComponent(raw));
  // `URL` drops a port that is the scheme's default.
  const port = url.port || /^[^/]*\/\/[^/?#]*:(\d+)(?:[/?#]|$)/.exec(text)?.[1];
  return {
    scheme: url.protocol.slice(0, -1),
    host: url.hostname,
    port: port ? Number(port) : null,
    user: part(url.username),
    pass: part(url.password),
    path: url.pathname.slice(1) || null,
    query: url.search.slice(1) || null,
    fragment: url.hash.slice(1) || null,
  };
}

/** An import of `node:fs` would keep the container out of a browser. */
function readFile(path: string): string | undefined {
  return globalThis.process?.getBuiltinModule('node:fs').readFileSync(path, 'utf8');
}

function shuffled(list: readonly unknown[]): unknown[] {
  const keyed = list.map((value) => ({ value, key: Math.random() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ value }) => value);
}
