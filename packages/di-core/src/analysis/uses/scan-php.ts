import { shortName } from '../../php/names.ts';
import { type Fetch, type FileMentions, type FileUses, noUses, type WrittenName } from './file-uses.ts';
import { PhpCursor } from './php-cursor.ts';

/** Most files have none of these, and the others are read only up to the last. */
const WORTH_READING =
  /(?:container|locator|param\w*|\$this)(?:\(\))?\s*\??->\s*(?:get|has)\(|(?:[gh](?:et|as)Parameter|(?:get|find)Definition|[ \\]Reference|makeInstance|dispatch)\(|Drupal::/gi;

/** By method, in lower case. */
const FETCHES = new Map<string, Pick<Fetch, 'kind' | 'optional'>>([
  ['get', { kind: 'service' }],
  ['has', { kind: 'service', optional: true }],
  ['getdefinition', { kind: 'service' }],
  ['finddefinition', { kind: 'service' }],
  ['getparameter', { kind: 'parameter' }],
  ['hasparameter', { kind: 'parameter', optional: true }],
]);

/** By 'Class::method', in lower case. */
const STATIC_FETCHES = new Map<string, Pick<Fetch, 'optional' | 'isCertain'>>([
  ['drupal::service', { isCertain: true }],
  ['drupal::hasservice', { isCertain: true, optional: true }],
  ['typo3\\cms\\core\\utility\\generalutility::makeinstance', { isCertain: false }],
]);

/** The class whose other static methods each fetch a service. */
const SHORTCUTS = 'Drupal';
const REFERENCE = 'Symfony\\Component\\DependencyInjection\\Reference';

export function phpUses(text: string): FileUses {
  const uses = noUses();
  let last = -1;
  for (const { index, 0: hit } of text.matchAll(WORTH_READING)) last = index + hit.length;
  if (last < 0) return uses;
  /** The class of the object that each variable was last given with `new`. */
  const created = new Map<string, string>();
  PhpCursor.walk(
    text,
    (cursor) => {
      if (cursor.tokens.key !== '(') return;
      const [target = '', operator = '', callee = ''] = cursor.passed.slice(-3);
      if (operator === 'new') {
        if (target === '=') created.set(cursor.passed.at(-4) ?? '', cursor.className(callee));
        if (cursor.className(callee) === REFERENCE)
          addFetch(cursor, uses, { kind: 'service', form: 'new Reference()', isCertain: false });
      } else if (operator === '::') readStaticCall(cursor, uses, cursor.className(target), callee);
      else if (operator === '->' && callee === 'dispatch') readDispatch(cursor, uses, created);
      else if (operator === '->') readMethodCall(cursor, uses, callee);
    },
    last + 200,
  );
  return uses;
}

function readMethodCall(cursor: PhpCursor, uses: FileUses, method: string): void {
  const fetch = FETCHES.get(method.toLowerCase());
  if (!fetch) return;
  const before = cursor.passed.slice(0, -2).filter((token) => token !== '?');
  const receiver = (before.at(-1) === ')' && before.at(-2) === '(' ? before.at(-3) : before.at(-1)) ?? '';
  if (/container$/i.test(receiver))
    addFetch(cursor, uses, { ...fetch, form: `$container->${method}()`, isCertain: true });
  else if (/locator$/i.test(receiver))
    addFetch(cursor, uses, { ...fetch, form: `$locator->${method}()`, isCertain: false });
  else if (/param(?:s|eters|eterBag)$/i.test(receiver) && /^(?:get|has)$/.test(method))
    addFetch(cursor, uses, { ...fetch, kind: 'parameter', form: `$parameters->${method}()`, isCertain: false });
  // Entities and forms have a `get()` too.
  else if (receiver === '$this' && /(?:Controller|Command)$/.test(cursor.class ?? ''))
    addFetch(cursor, uses, { ...fetch, form: `$this->${method}()`, isCertain: false });
}

function readStaticCall(cursor: PhpCursor, uses: FileUses, owner: string, method: string): void {
  const fetch = STATIC_FETCHES.get(`${owner}::${method}`.toLowerCase());
  if (fetch) addFetch(cursor, uses, { ...fetch, kind: 'service', form: `${shortName(owner)}::${method}()` });
  else if (owner === SHORTCUTS && cursor.class !== owner)
    uses.shortcuts.push({ owner, method, class: cursor.class, function: cursor.function, line: cursor.tokens.line });
}

function addFetch(cursor: PhpCursor, uses: FileUses, fetch: Omit<Fetch, 'line'>): void {
  const place = { class: cursor.class, function: cursor.function, line: cursor.tokens.line };
  cursor.advance();
  const name = readName(cursor);
  // A second argument says what to do where the service is missing.
  const optional = fetch.optional ?? (cursor.tokens.match(/,\s*[\w\\]+::(?:NULL|IGNORE)_ON/y) ? true : undefined);
  uses.fetches.push({ ...fetch, ...place, name, optional });
}

/** `dispatch($event, NAME)`, `dispatch(new Event())`, or before Symfony 4.3 `dispatch(NAME, $event)`. */
function readDispatch(cursor: PhpCursor, uses: FileUses, created: ReadonlyMap<string, string>): void {
  const { tokens } = cursor;
  const { line } = tokens;
  cursor.advance();
  const [, className] = tokens.match(/(?:\$\w+\s*=\s*)?new\s+([\w\\]+)/y) ?? [];
  const event = className ? cursor.className(className) : created.get(`$${tokens.value}`);
  const first = readName(cursor);
  for (let depth = 0; tokens.kind !== 'end' && !(depth === 0 && (tokens.at(',') || tokens.at(')'))); cursor.advance()) {
    if (tokens.kind === 'symbol') depth += Number('([{'.includes(tokens.key)) - Number(')]}'.includes(tokens.key));
  }
  if (tokens.at(',')) cursor.advance();
  const name = first ?? (tokens.at(')') ? event : readName(cursor));
  if (name !== undefined) uses.dispatches.push({ name, line });
}

/** Passes an argument that is one literal, `Name::class` or `Name::CONSTANT`. */
function readName(cursor: PhpCursor): WrittenName | undefined {
  const { tokens } = cursor;
  // The label of a named argument.
  tokens.skipMatch(/\w+\s*:(?!:)/y);
  const literal = cursor.literal();
  const [, owner, member] = tokens.match(/([\w\\]+)::(\w+)\s*[,)]/y) ?? [];
  if (literal === undefined && !(owner && member)) return undefined;
  for (let count = literal === undefined ? 3 : 1; count > 0; count--) cursor.advance();
  if (!owner || !member) return tokens.at(',') || tokens.at(')') ? literal : undefined;
  return member === 'class' ? cursor.className(owner) : { constant: `${cursor.className(owner)}::${member}` };
}

/** A class counts where it is used, not where it is imported. */
export function phpMentions(text: string): FileMentions {
  const [classes, strings] = [new Map<string, number>(), new Map<string, number>()];
  PhpCursor.walk(text, (cursor) => {
    const { kind, value, line } = cursor.tokens;
    const previous = cursor.passed.at(-1) ?? '';
    const isClass =
      kind === 'word' && /^\\?[A-Z]/.test(value) && !/^(?:->|::|function|const|namespace|case)$/.test(previous);
    const [found, name] = isClass ? [classes, cursor.className(value)] : [strings, cursor.literal()];
    if (name && name !== cursor.class && name.length < 200 && !found.has(name)) found.set(name, line);
  });
  return { classes: [...classes], strings: [...strings] };
}
