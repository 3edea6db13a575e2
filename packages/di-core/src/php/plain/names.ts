import type { Expression, Identifier, Name, Variable } from '../syntax-tree.ts';
import { need, type Tokens } from './tokens.ts';

const KEYWORDS = new Set(
  `abstract and array as break callable case catch class clone const continue declare default die do echo else elseif
  empty enddeclare endfor endforeach endif endswitch endwhile enum eval exit extends false final finally fn for foreach
  function global goto if implements include include_once instanceof insteadof interface isset list match namespace new
  null or parent print private protected public readonly require require_once return self static switch throw trait true
  try unset use var while xor yield`.split(/\s+/),
);

const CLASS_REFERENCES = new Map([
  ['self', 'selfreference'],
  ['static', 'staticreference'],
  ['parent', 'parentreference'],
] as const) as ReadonlyMap<string, 'selfreference' | 'staticreference' | 'parentreference'>;

export function readName(tokens: Tokens): Name {
  const { kind, key } = tokens;
  need(kind === 'word' && !KEYWORDS.has(key) && !key.startsWith('__') && !key.startsWith('namespace\\'));
  const cut = key.indexOf('\\');
  return { kind: 'name', loc: tokens.loc(), name: tokens.next(), resolution: cut < 0 ? 'uqn' : cut > 0 ? 'qn' : 'fqn' };
}

/** A name, or `self`, `static` or `parent`. */
export function readClassName(tokens: Tokens): Expression {
  const kind = CLASS_REFERENCES.get(tokens.key);
  if (!kind) return readName(tokens);
  const loc = tokens.loc();
  tokens.next();
  return { kind, loc };
}

/** The name of a member, which may be a keyword. */
export function readIdentifier(tokens: Tokens): Identifier {
  need(tokens.kind === 'word' && !tokens.key.includes('\\'));
  return { kind: 'identifier', loc: tokens.loc(), name: tokens.next() };
}

export function readMemberName(tokens: Tokens): Identifier | Variable {
  return tokens.kind === 'variable' ? readVariable(tokens) : readIdentifier(tokens);
}

export function readVariable(tokens: Tokens, byref = false): Variable {
  need(tokens.kind === 'variable');
  return { kind: 'variable', loc: tokens.loc(), name: tokens.next().slice(1), byref };
}
