/** The parts of php-parser's tree that we evaluate. Its own types do not tell nodes apart by `kind`. */
export interface Located {
  /** Where it starts. The library also has the end, which `parseWithLibrary` drops. */
  loc?: { line: number; column: number } | null;
}

type Node<Kind extends string, Fields = unknown> = { kind: Kind } & Fields & Located;

export type Identifier = Node<'identifier', { name: string }>;
export type Name = Node<'name', { name: string; resolution: 'fqn' | 'qn' | 'uqn' | 'rn' }>;
export type Variable = Node<'variable', { name: string | Expression; byref?: boolean }>;
export type Entry = Node<'entry', { key: Expression | null; value: Expression; unpack?: boolean }>;
export type ArrayLiteral = Node<'array' | 'list', { items: (Entry | Expression | null)[] }>;
export type Binary = Node<
  'bin',
  { type: string; left: Expression; right: Expression; parenthesizedExpression?: boolean }
>;
export type Ternary = Node<'retif', { test: Expression; trueExpr: Expression | null; falseExpr: Expression }>;
export type Assignment = Node<'assign', { operator: string; left: Expression; right: Expression }>;
export type PropertyLookup = Node<
  'propertylookup' | 'nullsafepropertylookup',
  { what: Expression; offset: Expression }
>;
export type StaticLookup = Node<'staticlookup', { what: Expression; offset: Expression }>;
export type OffsetLookup = Node<'offsetlookup', { what: Expression; offset: Expression | false | null }>;
export type CallExpression = Node<'call', { what: Expression; arguments: Expression[] }>;
export type ClassDeclaration = Node<'class', { body: (FunctionParts & { kind: string; name?: Identifier })[] }>;
export type NewExpression = Node<'new', { what: Expression | ClassDeclaration; arguments: Expression[] }>;
export type Throw = Node<'throw', { what: Expression }>;
export type Match = Node<'match', { cond: Expression; arms: { conds: Expression[] | null; body: Expression }[] }>;

export interface Parameter extends Located {
  name: Identifier;
  type: (Node<string> & { name?: string; types?: { name?: string }[] }) | null;
  value: Expression | null;
  variadic: boolean;
  byref?: boolean;
  /** Non-zero where the parameter is promoted. */
  flags: number;
}

export interface FunctionParts extends Located {
  arguments: Parameter[];
  body: Block | Expression | null;
  attrGroups?: { attrs: { name: string; args: Expression[] }[] }[];
  /** Set by `parsePhp()` where the body has a `yield`. */
  isGenerator?: boolean;
}

export type ClosureExpression = Node<'closure' | 'arrowfunc', FunctionParts & { uses?: Variable[] }>;

export type Expression =
  | Node<'string' | 'nowdoc', { value: string; raw: string }>
  | Node<'number', { value: string }>
  | Node<'boolean', { value: boolean }>
  | Node<'nullkeyword' | 'selfreference' | 'staticreference' | 'parentreference' | 'variadicplaceholder'>
  | Node<'magic', { value: string }>
  | Node<'encapsed', { type: string; value: { expression: Expression }[] }>
  | Node<'unary', { type: string; what: Expression }>
  | Node<'pre' | 'post', { type: '+' | '-'; what: Expression }>
  | Node<'cast', { type: string; expr: Expression }>
  | Node<'silent', { expr: Expression }>
  | Ternary
  | Node<'isset', { variables: Expression[] }>
  | Node<'empty' | 'encapsedpart', { expression: Expression }>
  | Node<'include', { target: Expression; once: boolean }>
  | Node<'literal', { value: Expression }>
  | Node<'namedargument', { name: string; value: Expression }>
  | Node<'variadic' | 'clone', { what: Expression }>
  | Node<'assignref', { left: Expression; right: Expression }>
  | Node<'yield' | 'yieldfrom', { key?: Expression | null; value: Expression | null }>
  | Throw
  | Identifier
  | Name
  | Variable
  | ArrayLiteral
  | Binary
  | Assignment
  | PropertyLookup
  | StaticLookup
  | OffsetLookup
  | CallExpression
  | NewExpression
  | Match
  | ClosureExpression;

export type Block = Node<'block' | 'program' | 'declare', { children: Statement[] }>;
export type Foreach = Node<
  'foreach',
  { source: Expression; key: Expression | null; value: Expression; body: Statement | null }
>;
export type For = Node<
  'for',
  { init: Expression[]; test: Expression[]; increment: Expression[]; body: Statement | null }
>;
export type While = Node<'while' | 'do', { test: Expression; body: Statement | null }>;
export type Switch = Node<
  'switch',
  { test: Expression; body: { children: { test: Expression | null; body: Statement | null }[] } }
>;
export type If = Node<'if', { test: Expression; body: Statement | null; alternate: Statement | null }>;
export type Try = Node<
  'try',
  { body: Statement; catches: { what: Name[]; variable: Variable | null; body: Statement }[]; always: Statement | null }
>;
export type UseGroup = Node<
  'usegroup',
  {
    name: string | null;
    type: 'function' | 'const' | null;
    items: { name: string; alias: Identifier | null; type: 'function' | 'const' | null }[];
  }
>;
export type FunctionDeclaration = Node<'function', FunctionParts & { name: Identifier }>;

export type Statement =
  | Node<'expressionstatement', { expression: Expression }>
  | Node<'namespace', { name: string | string[]; children: Statement[] }>
  | Node<'return', { expr: Expression | null }>
  | Node<
      'static',
      { variables: (Variable | Node<'staticvariable', { variable: Variable; defaultValue: Expression }>)[] }
    >
  | Node<'break' | 'continue', { level: Expression | null }>
  | Node<'unset', { variables: Expression[] }>
  | Node<'constantstatement', { constants: { name: Identifier; value: Expression }[] }>
  | ClassDeclaration
  | Node<'interface' | 'trait' | 'enum' | 'noop' | 'inline' | 'echo' | 'halt'>
  | Block
  | If
  | Try
  | Throw
  | Foreach
  | For
  | While
  | Switch
  | UseGroup
  | FunctionDeclaration;

/** A name as the source spells it. */
export function spelling({ name, resolution }: Name): string {
  return resolution === 'rn' ? `namespace\\${name}` : name;
}

/** A node of any kind, with the fields that a walk through a tree asks for. */
export interface AnyNode {
  kind?: string;
  name?: unknown;
  left?: Expression;
  what?: Expression;
  variables?: Expression[];
}

/** A node and all below it, but for what lies inside those that `isOpaque`. */
export function nodesIn(root: object | null, isOpaque?: (node: AnyNode) => boolean): AnyNode[] {
  const nodes: AnyNode[] = root ? [root] : [];
  for (const node of nodes) {
    if (isOpaque?.(node)) continue;
    for (const [field, child] of Object.entries(node)) {
      if (field !== 'loc' && child && typeof child === 'object') nodes.push(child);
    }
  }
  return nodes;
}
