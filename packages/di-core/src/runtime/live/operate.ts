import { operators } from '../operators.ts';
import type { InScope, Untyped } from '../provider.ts';

type Operand = () => Untyped;

/** Operands are functions, since some operators leave one out. '-' and '+' may have a single operand. */
const NATIVE: Record<string, (a: Operand, b: Operand, c: Operand) => unknown> = {
  '?:': (a, b, c) => (a() ? b() : c()),
  ',': (a, b) => [a(), b()][1],
  '&&': (a, b) => a() && b(),
  '||': (a, b) => a() || b(),
  '??': (a, b) => a() ?? b(),
  '!': (a) => !a(),
  '~': (a) => ~a(),
  '+': (a, b?: Operand) => (b ? a() + b() : +a()),
  '-': (a, b?: Operand) => (b ? a() - b() : -a()),
  '*': (a, b) => a() * b(),
  '/': (a, b) => a() / b(),
  '%': (a, b) => a() % b(),
  '**': (a, b) => a() ** b(),
  '<': (a, b) => a() < b(),
  '>': (a, b) => a() > b(),
  '<=': (a, b) => a() <= b(),
  '>=': (a, b) => a() >= b(),
  '&': (a, b) => a() & b(),
  '|': (a, b) => a() | b(),
  '^': (a, b) => a() ^ b(),
};

type Evaluate = (scope?: InScope) => Untyped;

export function operate(operator: string, operands: Evaluate[]): Evaluate {
  const native = NATIVE[operator];
  if (native)
    return (scope) => native(...(operands.map((operand) => () => operand(scope)) as [Operand, Operand, Operand]));
  const apply: (...values: Untyped[]) => unknown = operators[operator as keyof typeof operators];
  return (scope) => apply(...operands.map((operand) => operand(scope)));
}
