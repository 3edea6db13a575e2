/** A method's code, cut down to what decides whether a call is passed on. PHP and TypeScript both translate to it. */
export type Code =
  | { kind: 'literal'; holds?: boolean }
  | { kind: 'variable'; name: string }
  | { kind: 'this' | 'parent' }
  /** `func_get_args()`, or `arguments`. */
  | { kind: 'arguments' }
  | { kind: 'spread'; of: Code }
  | { kind: 'property'; of: Code; name: string | undefined }
  /** With `method` a `Code`, its name is computed. */
  | { kind: 'call'; on: Code; method: string | Code; arguments: Code[] }
  | { kind: 'assign'; to: Code; value: Code }
  | { kind: 'sequence'; parts: Code[] }
  /** Any other operation, which may do what it likes with its operands. */
  | { kind: 'work'; parts: Code[] }
  /** Looks at a value and keeps no hold of it. `ifSet` is its result for an object, where that is fixed. */
  | { kind: 'inspect'; of: Code; ifSet?: boolean }
  /** Exactly one path runs. With two, the first is that for a test that holds. */
  | { kind: 'branch'; test: Code; paths: Code[]; line: number }
  | { kind: 'try'; body: Code; handlers: Code[]; always?: Code }
  | { kind: 'closure'; body: Code; line: number }
  | { kind: 'return' | 'throw'; value?: Code };

export interface MethodBody {
  /** The constructor is '__construct'. */
  name: string;
  /** That of its name. */
  line: number;
  parameters: { name: string; isRest?: boolean }[];
  code: Code;
}

export const NOTHING: Code = { kind: 'literal' };
export const UNKNOWN_TEST: Code = { kind: 'work', parts: [] };

/** What a constructor does for a parameter that is declared as a property too. */
export function promoted(name: string): Code {
  return { kind: 'assign', to: { kind: 'property', of: { kind: 'this' }, name }, value: { kind: 'variable', name } };
}

/** `a && b`, `a || b` and `a ?? b`: the second part runs only in one case. */
export function shortCircuit(operator: '&&' | '||' | '??', left: Code, right: Code, line: number): Code {
  if (operator === '&&') return { kind: 'branch', test: left, paths: [right, { kind: 'literal', holds: false }], line };
  const name = `(left of ${operator})`;
  const test: Code = { kind: 'assign', to: { kind: 'variable', name }, value: left };
  return { kind: 'branch', test, paths: [{ kind: 'variable', name }, right], line };
}

/** A loop that may run no time at all, unless its test always holds. */
export function loop(test: Code, body: Code, line: number): Code {
  return { kind: 'branch', test, paths: [body, NOTHING], line };
}

/** The nodes directly inside a node of a parser's tree. `tag` is the field that names a node's type. */
export function childrenOf<Node extends object>(node: Node, tag: string): Node[] {
  return Object.values(node)
    .flat()
    .filter((value): value is Node => typeof value === 'object' && value !== null && tag in value);
}
