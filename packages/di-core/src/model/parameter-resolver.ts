import type { Parameter } from './definition.ts';
import { expressionCalls } from './dependencies.ts';
import { LIMITS } from './limits.ts';
import { isEnvName, placeholdersIn, replacePlaceholders, solePlaceholder } from './placeholders.ts';
import { arrayKey, type Item, isCollection, isKind, isScalar, unknownValue, type Value } from './value.ts';
import { mapList, visitValue } from './walk.ts';

export type ParameterProblem =
  | { kind: 'missing' | 'not-text'; name: string }
  | { kind: 'cycle'; path: string[] }
  | { kind: 'too-large'; limit: number };

/** `inside` is the parameter whose value has the problem; it is absent for a value given to `resolve`. */
export type OnParameterProblem = (problem: ParameterProblem, inside?: string) => void;

/** The parameters that a value names directly, in strings, keys and expressions. */
export function parametersIn(value: Value): string[] {
  const names = new Set<string>();
  const addFrom = (text: string | number): void => {
    if (typeof text === 'string') for (const name of placeholdersIn(text)) names.add(name);
  };
  visitValue(value, (part) => {
    if (typeof part === 'string') addFrom(part);
    else if (isCollection(part)) for (const item of part.items) addFrom(item.key);
    else if (isKind(part, 'expression')) for (const name of expressionCalls(part.text, 'parameter')) names.add(name);
  });
  return [...names];
}

/** Replaces '%name%' by the parameter's value. '%%' and '%env(X)%' stay; what cannot be resolved becomes unknown. */
export class ParameterResolver {
  readonly #find: (name: string) => Parameter | undefined;
  readonly #onProblem: OnParameterProblem;
  readonly #resolved = new Map<string, Value>();
  readonly #extents = new WeakMap<object, Extent>();
  #expanded = 0;

  constructor(find: (name: string) => Parameter | undefined, onProblem: OnParameterProblem = () => {}) {
    this.#find = find;
    this.#onProblem = onProblem;
  }

  resolve(value: Value): Value {
    return this.#expand(value);
  }

  /** Resolves what a parameter is made of first, with a stack of its own, since chains may be very long. */
  valueOf(name: string): Value | undefined {
    if (this.#resolved.has(name)) return this.#resolved.get(name);
    const stack: { name: string; value: Value; parts: string[] }[] = [];
    const open = new Map<string, number>();
    const enter = (part: string): void => {
      const value = this.#find(part)?.value;
      if (value === undefined) return;
      open.set(part, stack.length);
      stack.push({ name: part, value, parts: parametersIn(value).filter((inner) => !isEnvName(inner)) });
    };
    enter(name);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const part = top.parts.pop();
      if (part === undefined) {
        this.#resolved.set(top.name, this.#expand(top.value, top.name));
        open.delete(top.name);
        stack.pop();
      } else if (!this.#resolved.has(part) && open.has(part)) {
        this.#onProblem({ kind: 'cycle', path: stack.slice(open.get(part)).map((frame) => frame.name) }, part);
        this.#resolved.set(part, unknownValue(`The parameter "${part}" is made of itself.`));
      } else if (!this.#resolved.has(part)) enter(part);
    }
    return this.#resolved.get(name);
  }

  #substitute(value: Value, inside?: string): Value {
    if (typeof value === 'string') return value.includes('%') ? this.#substituteText(value, inside) : value;
    if (!isCollection(value)) return value;
    const items = mapList(value.items, (item): Item => {
      const key = typeof item.key === 'string' ? this.#substitute(item.key, inside) : item.key;
      const inner = this.#substitute(item.value, inside);
      if (key === item.key && inner === item.value) return item;
      const written = typeof item.value === 'string' && inner !== item.value ? item.value : item.written;
      return { ...item, key: isScalar(key) ? arrayKey(String(key)) : item.key, value: inner, written };
    });
    return items === value.items ? value : { ...value, items };
  }

  #substituteText(text: string, inside?: string): Value {
    const sole = solePlaceholder(text);
    if (sole !== undefined) return isEnvName(sole) ? text : this.#lookUp(sole, inside);
    let failure: Value | undefined;
    let length = text.length;
    const result = replacePlaceholders(text, (name) => {
      if (isEnvName(name)) return undefined;
      const part = this.#lookUp(name, inside);
      if (typeof part === 'string' || typeof part === 'number') {
        length += String(part).length;
        return length > LIMITS.parameterExpansion ? '' : String(part);
      }
      const isUnknown = isKind(part, 'unknown') || isKind(part, 'constant');
      if (!isUnknown) this.#onProblem({ kind: 'not-text', name }, inside);
      failure ??= isKind(part, 'unknown') ? part : unknownValue(`The parameter "${name}" has no known text.`);
      return undefined;
    });
    return failure ?? (length > LIMITS.parameterExpansion ? this.#tooLarge(LIMITS.parameterExpansion, inside) : result);
  }

  #lookUp(name: string, inside?: string): Value {
    const value = this.valueOf(name);
    if (value !== undefined) return value;
    this.#onProblem({ kind: 'missing', name }, inside);
    return unknownValue(`The parameter "${name}" is not in the input.`);
  }

  #expand(written: Value, inside?: string): Value {
    if (this.#expanded > LIMITS.totalParameterExpansion) return parametersIn(written).length > 0 ? TOO_LARGE : written;
    const value = this.#substitute(written, inside);
    if (value === written) return value;
    const { size, depth } = this.#extentOf(value);
    if (size > LIMITS.parameterExpansion || depth > 2 * LIMITS.nesting) {
      return this.#tooLarge(LIMITS.parameterExpansion, inside);
    }
    this.#expanded += size;
    return this.#expanded > LIMITS.totalParameterExpansion
      ? this.#tooLarge(LIMITS.totalParameterExpansion, inside)
      : value;
  }

  #tooLarge(limit: number, inside?: string): Value {
    this.#onProblem({ kind: 'too-large', limit }, inside);
    return TOO_LARGE;
  }

  /** Resolved arrays share their parts, so the extent is remembered rather than counted again. */
  #extentOf(value: Value): Extent {
    if (!isCollection(value)) return { size: typeof value === 'string' ? value.length : 1, depth: 0 };
    let extent = this.#extents.get(value);
    if (extent) return extent;
    extent = { size: 0, depth: 1 };
    for (const item of value.items) {
      const inner = this.#extentOf(item.value);
      extent.size += ITEM_SIZE + inner.size;
      extent.depth = Math.max(extent.depth, inner.depth + 1);
    }
    this.#extents.set(value, extent);
    return extent;
  }
}

const TOO_LARGE = unknownValue('Its parameters expand past the limit.');

/** About the characters that an array element takes in the graph. */
const ITEM_SIZE = 30;

interface Extent {
  size: number;
  depth: number;
}
