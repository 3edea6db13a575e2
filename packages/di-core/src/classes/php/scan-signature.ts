import { detach } from '../../model/intern.ts';
import { type NameScope, resolveClassName } from '../../php/names.ts';
import type { TypeInfo, Visibility } from '../class-info.ts';
import type { AttributeOutline, ClassOutline, ParameterOutline } from './outline.ts';
import type { Tokens } from './tokens.ts';

const BUILTIN_TYPES = new Map(
  'array bool callable false float int iterable mixed never null object static string true void'
    .split(' ')
    .map((name): [string, TypeInfo] => [name, { kind: 'builtin', name }]),
);

/** With the comma after it. A word in capitals may be a modifier, since keywords ignore case. */
const PLAIN_PARAMETER =
  /((?:(private|protected|public) (?:readonly )?)?(?!(?:Private|Protected|Public|Readonly|[A-Z]+) )([A-Z]\w*|array|bool|int|string) )\$([A-Za-z_]\w*)(?:,\s*|\s*(?=\)))/y;
const NULL: TypeInfo = { kind: 'builtin', name: 'null' };

export interface Modifiers {
  /** Set by any modifier. */
  visibility?: Visibility;
  static?: boolean;
  abstract?: boolean;
  final?: boolean;
  readonly?: boolean;
}

export function scanModifiers(tokens: Tokens): Modifiers {
  const modifiers: Modifiers = {
    visibility: undefined,
    static: undefined,
    abstract: undefined,
    final: undefined,
    readonly: undefined,
  };
  for (;;) {
    const { key } = tokens;
    const isVisibility = key === 'public' || key === 'protected' || key === 'private';
    if (key === 'static' || key === 'abstract' || key === 'final' || key === 'readonly') modifiers[key] = true;
    else if (!isVisibility && key !== 'var') return modifiers;
    // `private(set)` says who may write, not who may read.
    const forWrites = isVisibility && tokens.text.startsWith('(set)', tokens.start + key.length);
    modifiers.visibility = isVisibility && !forWrites ? key : (modifiers.visibility ?? 'public');
    tokens.next();
    if (forWrites) tokens.takeParentheses();
  }
}

export function scanAttributes(tokens: Tokens, names: NameScope): AttributeOutline[] | undefined {
  if (!tokens.at('#[')) return undefined;
  const attributes: AttributeOutline[] = [];
  while (tokens.accept('#[')) {
    do {
      const place = tokens.place();
      const name = resolveClassName(names, tokens.take('word'));
      attributes.push({ class: name, arguments: tokens.at('(') ? tokens.takeParentheses() : undefined, ...place });
    } while (tokens.accept(',') && !tokens.at(']'));
    tokens.expect(']');
  }
  return attributes;
}

export function scanParameters(tokens: Tokens, owner: ClassOutline): ParameterOutline[] {
  const parameters: ParameterOutline[] = [];
  tokens.expect('(');
  do {
    addPlainParameters(tokens, owner, parameters);
    if (tokens.at(')')) break;
    parameters.push(scanParameter(tokens, owner));
  } while (tokens.accept(','));
  tokens.expect(')');
  return parameters;
}

/** Takes a row of the usual parameters of a constructor, each in one step. */
function addPlainParameters(tokens: Tokens, owner: ClassOutline, parameters: ParameterOutline[]): void {
  let end = tokens.start;
  for (let found = tokens.match(PLAIN_PARAMETER); found; found = PLAIN_PARAMETER.exec(tokens.text)) {
    const { line, column } = tokens.place(end + (found[1] as string).length);
    end = PLAIN_PARAMETER.lastIndex;
    parameters.push({
      name: detach(found[4] as string),
      line,
      column,
      attributes: undefined,
      type: namedType(found[3] as string, owner),
      default: undefined,
      variadic: undefined,
      promoted: found[2] as Visibility | undefined,
    });
  }
  if (end > tokens.start) tokens.skipTo(end);
}

function scanParameter(tokens: Tokens, owner: ClassOutline): ParameterOutline {
  const attributes = scanAttributes(tokens, owner.names);
  const promoted = scanModifiers(tokens).visibility;
  const type = scanOptionalType(tokens, owner);
  tokens.accept('&');
  const variadic = tokens.accept('...') || undefined;
  const { line, column } = tokens.place();
  const name = tokens.take('variable');
  const fallback = tokens.accept('=') ? tokens.takeExpression() : undefined;
  if (promoted && tokens.at('{')) tokens.skipBlock();
  return { name, line, column, attributes, type, default: fallback, variadic, promoted };
}

export function scanOptionalType(tokens: Tokens, owner: ClassOutline): TypeInfo | undefined {
  return tokens.kind === 'word' || tokens.at('?') || tokens.at('(') ? scanType(tokens, owner) : undefined;
}

export function scanType(tokens: Tokens, owner: ClassOutline): TypeInfo {
  if (tokens.accept('?')) return orNull(scanNamedType(tokens, owner));
  const first = scanIntersection(tokens, owner);
  if (!tokens.at('|')) return first;
  const types = [first];
  while (tokens.accept('|')) types.push(scanIntersection(tokens, owner));
  return { kind: 'union', types };
}

export function orNull(type: TypeInfo): TypeInfo {
  const types = type.kind === 'union' ? type.types : [type];
  const allowsNull = types.some((one) => one.kind === 'builtin' && (one.name === 'null' || one.name === 'mixed'));
  return allowsNull ? type : { kind: 'union', types: [...types, NULL] };
}

function scanIntersection(tokens: Tokens, owner: ClassOutline): TypeInfo {
  const bracketed = tokens.accept('(');
  const first = scanNamedType(tokens, owner);
  const types = [first];
  // Before a variable, '&' passes it by reference.
  while (tokens.accept('&') && tokens.kind === 'word') types.push(scanNamedType(tokens, owner));
  if (bracketed) tokens.expect(')');
  return types.length > 1 ? { kind: 'intersection', types } : first;
}

function scanNamedType(tokens: Tokens, owner: ClassOutline): TypeInfo {
  return namedType(tokens.take('word'), owner);
}

function namedType(name: string, owner: ClassOutline): TypeInfo {
  const key = name.toLowerCase();
  if (key === 'self') return { kind: 'class', name: owner.name };
  if (key === 'parent') return { kind: 'class', name: owner.parent ?? key };
  return BUILTIN_TYPES.get(key) ?? { kind: 'class', name: resolveClassName(owner.names, name) };
}
