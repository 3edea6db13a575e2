import phpParser from 'php-parser';
import { parsePlainPhp } from './plain/plain-php.ts';
import type { Block, FunctionParts, Located } from './syntax-tree.ts';

export class PhpSyntaxError extends Error {
  readonly line: number;
  readonly column: number;

  constructor(message: string, line: number, column: number) {
    super(message);
    this.line = line;
    this.column = column;
  }
}

interface Engine {
  new (options: object): { parseCode(text: string, file: string): Block };
  AST: { precedence: Record<string, number> };
}

interface LibraryNode {
  kind?: string;
  loc?: { line?: number; start?: Located['loc'] } | null;
}

const FUNCTIONS = new Set(['function', 'method', 'closure', 'arrowfunc']);

let parser: InstanceType<Engine> | undefined;

/** The tree that the evaluator runs. Throws a `PhpSyntaxError`. */
export function parsePhp(text: string): Block {
  return parsePlainPhp(text) ?? parseWithLibrary(text);
}

/** The library's tree, which also has the fields that no evaluation needs. */
export function parseWithLibrary(text: string): Block {
  parser ??= createParser();
  try {
    const program = parser.parseCode(text, '');
    adapt(program);
    return program;
  } catch (error) {
    // A parser that has thrown keeps the state that it was in.
    parser = undefined;
    throw toSyntaxError(error);
  }
}

/** Leaves each node only its start as its place, and marks the functions that yield. */
function adapt(program: Block): void {
  const nodes: { node: LibraryNode; owner?: FunctionParts }[] = [{ node: program }];
  for (const { node, owner } of nodes) {
    const { kind = '', loc } = node;
    if (loc?.start) node.loc = loc.start;
    if (owner && kind.startsWith('yield')) owner.isGenerator = true;
    const inner = FUNCTIONS.has(kind) ? (node as FunctionParts) : owner;
    for (const child of Object.values(node)) {
      if (child && typeof child === 'object' && child !== node.loc) nodes.push({ node: child, owner: inner });
    }
  }
}

function createParser(): InstanceType<Engine> {
  const Parser = phpParser as unknown as Engine;
  // The library ranks '.' with '+', as PHP 7 did, and does not rank the pipe.
  const { precedence } = Parser.AST;
  const shift = precedence['<<'] ?? 0;
  Object.assign(precedence, { '.': shift - 0.25, '|>': shift - 0.5 });
  return new Parser({ parser: { version: '8.5' }, ast: { withPositions: true } });
}

function toSyntaxError(error: unknown): PhpSyntaxError {
  if (error instanceof RangeError) return new PhpSyntaxError('the code is nested too deeply', 1, 1);
  const { message, lineNumber, columnNumber } = error as Error & { lineNumber?: number; columnNumber?: number };
  const cause = lineNumber
    ? message.replace(/^Parse Error : (?:syntax error,? ?)?| \(T_\w+\)| on line \d+$/g, '')
    : 'unexpected syntax';
  return new PhpSyntaxError(cause || 'unexpected syntax', lineNumber ?? 1, (columnNumber ?? 0) + 1);
}
