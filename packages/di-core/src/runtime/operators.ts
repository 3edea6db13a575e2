import { ContainerException } from './exceptions.ts';
import type { Untyped } from './provider.ts';

/** These lead from any object to `Function`, and so to running text as code. */
export function isForbiddenMember(name: unknown): boolean {
  return /^(?:constructor|prototype|__proto__|__(?:define|lookup)[GS]etter__)$/.test(String(name));
}

/** The operations of expressions that JavaScript lacks, or that its type checker would refuse between constants. */
export const operators = {
  // biome-ignore lint/suspicious/noDoubleEquals: this is the expression language's loose comparison
  equal: (left: unknown, right: unknown): boolean => left == right,
  identical: (left: unknown, right: unknown): boolean => left === right,
  concat: (left: unknown, right: unknown): string => `${left ?? ''}${right ?? ''}`,
  in: (value: unknown, list: object): boolean => Object.values(list).includes(value),
  contains: (text: string, part: string): boolean => text.includes(part),
  startsWith: (text: string, part: string): boolean => text.startsWith(part),
  endsWith: (text: string, part: string): boolean => text.endsWith(part),
  range: (from: number, to: number): number[] =>
    Array.from({ length: Math.abs(to - from) + 1 }, (_, step) => (from < to ? from + step : from - step)),
  min: (...numbers: number[]): number => Math.min(...numbers),
  max: (...numbers: number[]): number => Math.max(...numbers),

  /** The pattern has delimiters, as in '/^a/i'. */
  matches(text: string, pattern: string): boolean {
    const end = pattern.lastIndexOf(pattern.charAt(0));
    return new RegExp(pattern.slice(1, end), pattern.slice(end + 1)).test(text);
  },

  at(target: Untyped, key: string | number): Untyped {
    const name = String(key);
    if (isForbiddenMember(name)) throw new ContainerException(`An expression may not read "${name}".`);
    return target?.[name];
  },
};
