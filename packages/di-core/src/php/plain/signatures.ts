import type { Expression, Parameter } from '../syntax-tree.ts';
import { readClassName, readVariable } from './names.ts';
import { need, type Tokens } from './tokens.ts';

type Type = NonNullable<Parameter['type']>;

const BUILT_IN = /^(?:int|float|string|bool|array|callable|iterable|object|mixed|void|never|null|false|true)$/;
/** As php-parser numbers them. */
const PROMOTIONS = new Map([
  ['public', 1],
  ['protected', 2],
  ['private', 4],
]);

/** From the opening parenthesis. Only a constructor may promote its parameters. */
export function readParameters(tokens: Tokens, readDefault: () => Expression, isConstructor = false): Parameter[] {
  tokens.expect('(');
  const parameters = tokens.list(')', (): Parameter => {
    const loc = tokens.loc();
    const flags = isConstructor ? (PROMOTIONS.get(tokens.key) ?? 0) : 0;
    if (flags) tokens.next();
    if (flags) tokens.accept('readonly');
    const type = tokens.kind === 'word' || tokens.at('?') ? readType(tokens) : null;
    const byref = tokens.accept('&');
    const variadic = tokens.accept('...');
    const variable = readVariable(tokens);
    const name = { kind: 'identifier', loc: variable.loc, name: String(variable.name) } as const;
    return { loc, name, type, byref, variadic, flags, value: tokens.accept('=') ? readDefault() : null };
  });
  need(parameters.every(({ variadic }, at) => !variadic || at === parameters.length - 1));
  return parameters;
}

/** No evaluation depends on what a function says that it returns. */
export function skipReturnType(tokens: Tokens): void {
  if (tokens.accept(':')) readType(tokens);
}

function readType(tokens: Tokens): Type {
  if (tokens.accept('?')) return readSingleType(tokens);
  const first = readSingleType(tokens);
  if (!tokens.at('|')) return first;
  const types = [first];
  while (tokens.accept('|')) types.push(readSingleType(tokens));
  return { kind: 'uniontype', loc: first.loc, types };
}

function readSingleType(tokens: Tokens): Type {
  if (!BUILT_IN.test(tokens.key)) return readClassName(tokens) as Type;
  return { kind: 'typereference', loc: tokens.loc(), name: tokens.next().toLowerCase() };
}
