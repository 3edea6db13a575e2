import type { Definition } from '../../model/definition.ts';
import type { Severity } from '../../model/diagnostic.ts';
import type { Origin, Source } from '../../model/origin.ts';
import { didYouMean } from '../../model/suggest.ts';
import type { SchemaContext } from '../context.ts';
import { type ConfigNode, entriesOf, isNull, isUnknown, type MapEntry, scalarOf, textOf } from '../tree.ts';

/** Where in a file a node is being read. */
export interface Scope {
  context: SchemaContext;
  /** The service that the node belongs to, if any. */
  id?: string;
  /** Reads a `!service` node. Absent where anonymous services are not allowed. */
  readAnonymous?: (node: ConfigNode) => Definition | undefined;
}

export function reject(
  { context, id }: Scope,
  source: Source,
  message: string,
  hint?: string,
  severity: Severity = 'error',
): undefined {
  context.builder.report({
    severity,
    code: 'invalid-config',
    message: id === undefined ? message : `In "${id}": ${message.charAt(0).toLowerCase()}${message.slice(1)}`,
    hint,
    ids: id === undefined ? undefined : [id],
    source,
  });
  return undefined;
}

/** The keys of one map, each read as the type that it must have. A null or unknown value counts as absent. */
export class Fields {
  readonly #scope: Scope;
  readonly #entries: Map<string, MapEntry>;

  constructor(scope: Scope, entries: readonly MapEntry[]) {
    this.#scope = scope;
    this.#entries = new Map(entries.map((entry) => [entry.key, entry]));
  }

  entry(key: string): MapEntry | undefined {
    return this.#entries.get(key);
  }

  node(key: string): ConfigNode | undefined {
    const node = this.#entries.get(key)?.value;
    return isNull(node) || isUnknown(node) ? undefined : node;
  }

  origin(key: string, kind: Origin['kind'] = 'declared'): Origin {
    return { kind, source: this.#entries.get(key)?.source };
  }

  text(key: string): string | undefined {
    const node = this.node(key);
    if (!node) return undefined;
    return textOf(this.#constantIn(node)) ?? reject(this.#scope, node.source, `"${key}" must be a string.`);
  }

  /** One string, or a list of them. */
  texts(key: string): string[] {
    const node = this.node(key);
    const nodes = entriesOf(node)?.map((entry) => entry.value) ?? (node ? [node] : []);
    return nodes.flatMap((part) =>
      isUnknown(part) ? [] : (textOf(part) ?? reject(this.#scope, part.source, `"${key}" must hold strings.`) ?? []),
    );
  }

  /** PHP takes any scalar for a boolean. */
  boolean(key: string): boolean | undefined {
    const node = this.node(key);
    if (!node) return undefined;
    const value = scalarOf(node);
    if (value === undefined) return reject(this.#scope, node.source, `"${key}" must be true or false.`);
    const meaning = Boolean(value) && value !== '0';
    if (typeof value === 'string' && /^(?:false|no|off)$/i.test(value)) {
      reject(
        this.#scope,
        node.source,
        `"${key}" is a string here, which counts as true.`,
        'Write false, unquoted.',
        'warning',
      );
    }
    return meaning;
  }

  integer(key: string): number | undefined {
    const node = this.node(key);
    if (!node) return undefined;
    const value = this.#constantIn(node);
    const text = textOf(value);
    if (text !== undefined && /^\s*[-+]?\d+(?:\.\d*)?\s*$/.test(text)) return Math.trunc(Number(text));
    return value.kind === 'tagged' ? undefined : reject(this.#scope, node.source, `"${key}" must be an integer.`);
  }

  /** The entries of a map or a list. */
  entries(key: string): MapEntry[] {
    const node = this.node(key);
    if (!node) return [];
    return entriesOf(node) ?? reject(this.#scope, node.source, `"${key}" must be a list or a map.`) ?? [];
  }

  allowOnly(known: readonly string[], what: string): void {
    for (const { key, source } of this.#entries.values()) {
      if (known.includes(key)) continue;
      reject(
        this.#scope,
        source,
        `${what} has no key "${key}".`,
        didYouMean(key, known) ?? `It takes ${known.join(', ')}.`,
      );
    }
  }

  #constantIn(node: ConfigNode): ConfigNode {
    if (node.kind !== 'tagged' || node.tag !== 'php/const') return node;
    const value = constantText(this.#scope, textOf(node.value) ?? '');
    return value === undefined ? node : { kind: 'value', value, source: node.source };
  }
}

/** A constant's value where it is needed while reading, as a key or a name; `undefined` where it is not known. */
export function constantText({ context }: Scope, name: string): string | number | undefined {
  const className = /^\\?(.+)::class$/i.exec(name)?.[1];
  const value = className ?? context.classes.reader?.constant(name);
  return typeof value === 'string' || typeof value === 'number' ? value : undefined;
}

export function keyOf(scope: Scope, entry: MapEntry): string {
  return entry.constant ? String(constantText(scope, entry.key) ?? entry.key) : entry.key;
}
