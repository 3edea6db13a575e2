// One description both checks a value and gives its JSON Schema. zod would too, but every command would load it.
import { type ConfigNode, isNull, type MapEntry, textOf } from '../../config/tree.ts';
import type { Source } from '../../model/origin.ts';
import { didYouMean } from '../../model/suggest.ts';

export type Reject = (source: Source, message: string, hint?: string) => undefined;

export interface Shape<T> {
  schema: Record<string, unknown>;
  /** `name` is the key that holds the node. Gives `undefined` once it has rejected the node. */
  read(node: ConfigNode, name: string, reject: Reject): T | undefined;
}

export interface Located<T> {
  value: T;
  source: Source;
}

export type ValueOf<S> = S extends Shape<infer T> ? T : never;

export const text: Shape<Located<string>> = {
  schema: { type: 'string', minLength: 1 },
  read(node, name, reject) {
    const value = textOf(node);
    return value ? { value, source: node.source } : reject(node.source, `"${name}" takes a string here.`);
  },
};

/** A list, of which one item may also stand alone. */
export function listOf<T>(item: Shape<T>): Shape<T[]> {
  return {
    schema: { anyOf: [item.schema, { type: 'array', items: item.schema }] },
    read: (node, name, reject) =>
      (node.kind === 'list' ? node.items : [node]).flatMap((it) => item.read(it, name, reject) ?? []),
  };
}

/** A map whose keys the user chooses. */
export function mapOf<T>(item: Shape<T>): Shape<[key: Located<string>, value: T][]> {
  return {
    schema: { type: 'object', additionalProperties: item.schema },
    read: (node, name, reject) =>
      entriesIn(node, name, reject)?.flatMap(({ key, value, source }): [Located<string>, T][] => {
        const read = item.read(value, key, reject);
        return read === undefined ? [] : [[{ value: key, source }, read]];
      }),
  };
}

/** A map with these keys, each of them optional. */
export function record<F extends Record<string, Shape<unknown>>>(fields: F): Shape<{ [K in keyof F]?: ValueOf<F[K]> }> {
  const known = Object.keys(fields);
  const properties = Object.fromEntries(Object.entries(fields).map(([key, { schema }]) => [key, schema]));
  return {
    schema: { type: 'object', properties, additionalProperties: false },
    read(node, name, reject) {
      const values = entriesIn(node, name, reject)?.map(({ key, value, source }) => {
        if (known.includes(key)) return [key, isNull(value) ? undefined : fields[key]?.read(value, key, reject)];
        const hint = didYouMean(key, known) ?? `It takes ${known.join(', ')}.`;
        return [key, reject(source, `"${name}" has no key "${key}".`, hint)];
      });
      return values && Object.fromEntries(values.filter(([, value]) => value !== undefined));
    },
  };
}

/** Adds what an editor shows of the key. */
export function described<T>(description: string, shape: Shape<T>): Shape<T> {
  return { ...shape, schema: { description, ...shape.schema } };
}

function entriesIn(node: ConfigNode, name: string, reject: Reject): MapEntry[] | undefined {
  return node.kind === 'map' ? node.entries : reject(node.source, `"${name}" must be a map of keys and values.`);
}
