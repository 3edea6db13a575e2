import { PhpSyntaxError, parseWithLibrary } from '../../php/parse.ts';
import { type Code, childrenOf, loop, type MethodBody, NOTHING, promoted, shortCircuit, UNKNOWN_TEST } from './body.ts';

/** Any node of php-parser's tree. Unlike the evaluator, this walks all kinds, and most of them alike. */
interface Node {
  kind: string;
  loc?: { line: number } | null;
  [field: string]: unknown;
}

/** Functions that only look at an object. */
const INSPECTS =
  /^\\?(?:get_class|get_debug_type|get_parent_class|gettype|is_\w+|method_exists|property_exists|spl_object_\w+)$/i;
const LITERALS = new Set([
  'string',
  'nowdoc',
  'number',
  'nullkeyword',
  'magic',
  'name',
  'identifier',
  'noop',
  'break',
  'continue',
]);

/** The methods of every class and trait in a file; none where it does not parse. */
export function phpBodies(text: string): MethodBody[] {
  try {
    return methodsIn(parseWithLibrary(text) as unknown as Node);
  } catch (error) {
    if (error instanceof PhpSyntaxError || error instanceof RangeError) return [];
    throw error;
  }
}

function methodsIn(node: Node): MethodBody[] {
  if (node.kind !== 'method') return childrenOf(node, 'kind').flatMap(methodsIn);
  if (!node.body) return [];
  const parameters = list(node.arguments);
  const promotions = parameters.filter(({ flags }) => flags).map((parameter) => promoted(nameOf(parameter.name) ?? ''));
  return [
    {
      name: nameOf(node.name) ?? '',
      line: lineOf(node.name as Node),
      parameters: parameters.map(({ name, variadic }) => ({ name: nameOf(name) ?? '', isRest: variadic === true })),
      code: { kind: 'sequence', parts: [...promotions, translate(node.body)] },
    },
  ];
}

function translate(given: unknown): Code {
  if (!given || typeof given !== 'object') return NOTHING;
  const node = given as Node;
  const line = lineOf(node);
  switch (node.kind) {
    case 'block':
      return { kind: 'sequence', parts: list(node.children).map(translate) };
    case 'expressionstatement':
      return translate(node.expression);
    case 'namedargument':
      return translate(node.value);
    case 'silent':
      return translate(node.expr);
    case 'boolean':
      return { kind: 'literal', holds: node.value === true };
    case 'variable':
      if (node.name === 'this') return { kind: 'this' };
      return typeof node.name === 'string' ? { kind: 'variable', name: node.name } : UNKNOWN_TEST;
    case 'parentreference':
      return { kind: 'parent' };
    case 'selfreference':
    case 'staticreference':
      return { kind: 'this' };
    case 'variadic':
      return { kind: 'spread', of: translate(node.what) };
    case 'propertylookup':
    case 'nullsafepropertylookup':
      return { kind: 'property', of: translate(node.what), name: identifierOf(node.offset) };
    case 'staticlookup':
      return NOTHING;
    case 'call':
      return call(node, line);
    case 'assign':
      return assignment(node, line);
    case 'return':
      return { kind: 'return', value: node.expr ? translate(node.expr) : undefined };
    case 'throw':
      return { kind: 'throw', value: translate(node.what) };
    case 'yieldfrom':
      return translate(node.value);
    case 'if':
      return { kind: 'branch', test: translate(node.test), paths: [node.body, node.alternate].map(translate), line };
    case 'retif':
      if (!node.trueExpr) return shortCircuit('||', translate(node.test), translate(node.falseExpr), line);
      return {
        kind: 'branch',
        test: translate(node.test),
        paths: [node.trueExpr, node.falseExpr].map(translate),
        line,
      };
    case 'match':
      return choice(
        node.cond,
        list(node.arms).map((arm) => translate(arm.body)),
        line,
      );
    case 'switch':
      return switchOf(node, line);
    case 'while':
      return loop(translate(node.test), translate(node.body), line);
    case 'for':
      return loop(
        list(node.test).length > 0 ? work(list(node.test)) : { kind: 'literal', holds: true },
        translate(node.body),
        line,
      );
    case 'foreach':
      return loop(work([node.source]), translate(node.body), line);
    case 'try': {
      const handlers = list(node.catches).map((handler) => translate(handler.body));
      return {
        kind: 'try',
        body: translate(node.body),
        handlers,
        always: node.always ? translate(node.always) : undefined,
      };
    }
    case 'closure':
    case 'arrowfunc':
      return { kind: 'closure', body: translate(node.body), line };
    case 'bin':
      return binary(node, line);
    case 'unary':
      return node.type === '!' ? { kind: 'inspect', of: translate(node.what), ifSet: false } : work([node.what]);
    case 'isset':
      return {
        kind: 'inspect',
        of: translate(list(node.variables)[0]),
        ifSet: list(node.variables).length === 1 || undefined,
      };
    case 'empty':
      return { kind: 'inspect', of: translate(node.expression), ifSet: false };
    case 'class':
      return UNKNOWN_TEST;
    default:
      return LITERALS.has(node.kind) ? NOTHING : work(childrenOf(node, 'kind'));
  }
}

function call(node: Node, line: number): Code {
  const callee = node.what as Node;
  const given = list(node.arguments);
  if (callee.kind === 'name') {
    if (/^\\?func_get_args$/i.test(String(callee.name))) return { kind: 'arguments' };
    return INSPECTS.test(String(callee.name)) ? { kind: 'inspect', of: translate(given[0]) } : work(given);
  }
  const isLookup = callee.kind.endsWith('propertylookup') || callee.kind === 'staticlookup';
  // `($this->inner)()` has parentheses, and calls the property's value.
  const isMethod = isLookup && !callee.parenthesizedExpression;
  const on = translate(isMethod ? callee.what : callee);
  const method = isMethod ? (identifierOf(callee.offset) ?? translate(callee.offset)) : '__invoke';
  // `$this->inner->load(...)` makes a closure.
  if (given[0]?.kind === 'variadicplaceholder')
    return { kind: 'closure', body: { kind: 'call', on, method, arguments: [] }, line };
  return { kind: 'call', on, method, arguments: given.map(translate) };
}

function assignment({ operator, left, right }: Node, line: number): Code {
  const [to, value] = [translate(left), translate(right)];
  if (operator === '??=') return shortCircuit('??', to, { kind: 'assign', to, value }, line);
  // A change to an element is a change to the array's variable.
  let target = left as Node;
  while (target.kind === 'offsetlookup') target = target.what as Node;
  const isWhole = operator === '=' && target === left;
  return { kind: 'assign', to: translate(target), value: isWhole ? value : { kind: 'work', parts: [value] } };
}

function binary({ type, left, right }: Node, line: number): Code {
  const operator = { and: '&&', or: '||' }[String(type).toLowerCase()] ?? String(type).toLowerCase();
  if (operator === '&&' || operator === '||' || operator === '??')
    return shortCircuit(operator, translate(left), translate(right), line);
  if (operator === 'instanceof') return { kind: 'inspect', of: translate(left) };
  const sides = [left as Node, right as Node];
  const other = sides.filter(({ kind }) => kind !== 'nullkeyword');
  if (!/^[!=]==?$/.test(operator) || other.length !== 1) return work(sides);
  return { kind: 'inspect', of: translate(other[0]), ifSet: operator.startsWith('!') };
}

/** A case with no statements shares those of the next. */
function switchOf(node: Node, line: number): Code {
  const cases = list((node.body as Node).children);
  const paths = cases.filter(({ body }) => body).map(({ body }) => translate(body));
  return choice(node.test, cases.some(({ test }) => !test) ? paths : [...paths, NOTHING], line);
}

function choice(subject: unknown, paths: Code[], line: number): Code {
  return { kind: 'branch', test: work([subject]), paths, line };
}

function work(operands: readonly unknown[]): Code {
  return { kind: 'work', parts: operands.map(translate) };
}

function list(value: unknown): Node[] {
  return Array.isArray(value) ? value : [];
}

function nameOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : identifierOf(value);
}

function identifierOf(value: unknown): string | undefined {
  const node = value as Node | undefined;
  return node?.kind === 'identifier' ? String(node.name) : undefined;
}

function lineOf({ loc }: Node): number {
  return loc?.line ?? 1;
}
