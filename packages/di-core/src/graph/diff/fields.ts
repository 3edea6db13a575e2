import { argumentLabel, shortClassName } from '../explain/names.ts';
import { callableText, tagText, valueText } from '../explain/value-text.ts';
import type { Callable, GraphNode, Item, Tag, Value } from '../types.ts';
import type { StableNames } from './stable-names.ts';

export interface Field {
  label: string;
  text: string;
  /** The parameters that a value was written as. They tell two withheld values apart. */
  written?: string;
}

/** By a key that pairs a field with its counterpart on the other side. */
export type Fields = Map<string, Field>;

const FLAGS = ['abstract', 'lazy', 'synthetic', 'autowire', 'autoconfigure'] as const;
/** Anonymous services can hold each other, and many can share one. */
const ANONYMOUS = { depth: 4, length: 100_000 };

/** Spells out what a service is, without its place, its origins or any made-up id. */
export class FieldWriter {
  readonly #names: StableNames;
  readonly #anonymous = new Map<string, string>();

  constructor(names: StableNames) {
    this.#names = names;
  }

  fieldsOf(node: GraphNode, depth = 0): Fields {
    const fields: Fields = new Map();
    const set = (label: string, text: string | null | undefined | false, key = label, written?: string): void => {
      if (typeof text !== 'string') return;
      const earlier = fields.get(key);
      fields.set(key, { label, text: earlier ? `${earlier.text}, ${text}` : text, written });
    };
    const text = (value: Value): string => valueText(this.stable(value, node.id, depth));
    const item = (section: string, label: string, { key, value, written }: Item): void =>
      set(`${section} ${label}`, text(value), `${section} ${key}`, written);
    const callable = (it: Callable | undefined): string | undefined =>
      it &&
      callableText({ ...it, service: it.service && text({ kind: 'reference', id: it.service }).replace(/^@/, '') });

    const { decorates, target } = node;
    // The alias of a stack leads to its first layer, which the chain shows.
    const isStack = this.#names.index.chain(node.id) !== undefined;
    set('alias of', target !== undefined && !isStack && text({ kind: 'reference', id: target }).replace(/^@/, ''));
    set('class', node.class);
    set('parent', node.parent);
    if (decorates && decorates.stack === undefined) {
      set('decorates', decorates.id);
      set('priority', decorates.priority !== null && String(decorates.priority));
    }
    set('factory', callable(node.factory));
    set('configurator', callable(node.configurator));
    for (const flag of FLAGS) set(flag, node[flag] && 'true');
    set('shared', node.shared === false && 'false');
    set('scope', node.scope);
    set('disposer', node.disposer?.toString());
    set('deprecated', (node.deprecated ?? node.droppedDeprecation) && 'true');
    for (const argument of node.arguments ?? []) item('argument', argumentLabel(argument), argument);
    for (const property of node.properties ?? []) item('property', `$${property.key}`, property);
    for (const getter of node.getters ?? []) item('getter', `${getter.key}()`, getter);
    for (const { method, arguments: items } of node.calls ?? []) {
      set(`call ${method}`, `${method}(${items.map(({ value }) => text(value)).join(', ')})`);
    }
    for (const [name, tag] of ownTags(node)) set(`tag ${name}`, tag);
    return fields;
  }

  stable(value: Value, user: string, depth: number, isCollected = false): Value {
    if (value === null || typeof value !== 'object') return value;
    if (value.kind === 'reference') {
      const node = this.#names.index.nodes.get(this.#names.index.resolve(value.id));
      if (node?.kind === 'service' && this.#names.isAnonymous(node)) return verbatim(this.#describe(node, depth));
      const id = this.#names.targetOf(user, value.id, isCollected);
      return { ...value, id: value.method === undefined ? id : `${id}::${value.method}` };
    }
    if (!('items' in value)) return value;

    const items = value.items.map(({ key, value: held }, position): Item => {
      const saysNothing = String(key).startsWith('(withheld ') || (isKind(held, 'reference') && held.id === key);
      const stable = this.stable(held, user, depth, value.tagged !== undefined);
      return { key: saysNothing ? position : key, value: stable };
    });
    if (items.length > 0 && items.every((it) => isKind(it.value, 'withheld'))) return { kind: 'withheld' };
    if (value.kind === 'array') return { kind: 'array', items };
    const texts = items.map(({ key, value: held }) => `${typeof key === 'number' ? '' : `${key}: `}${valueText(held)}`);
    if (value.kind === 'locator') texts.sort();
    const kind = value.tagged ? `tagged_${value.kind} ${value.tagged.tag}` : value.kind;
    return verbatim(`!${kind} [${texts.join(', ')}]`);
  }

  #describe(node: GraphNode, depth: number): string {
    const key = `${depth} ${node.id}`;
    let text = this.#anonymous.get(key);
    if (text === undefined) {
      const fields = depth < ANONYMOUS.depth ? [...this.fieldsOf(node, depth + 1).values()] : [];
      const parts = fields.flatMap(({ label, text }) =>
        label === 'class' ? [] : label.startsWith('argument') ? text : `${label}: ${text}`,
      );
      const className = node.class?.startsWith('Symfony\\') ? shortClassName(node.class) : (node.class ?? 'service');
      text = `new ${className}(${parts.join(', ')})`.slice(0, ANONYMOUS.length);
      this.#anonymous.set(key, text);
    }
    return text;
  }
}

/** The tags that a service was declared with, wherever decoration has moved them since. */
function ownTags({ tags = [], movedTags = [] }: GraphNode): [name: string, text: string][] {
  const isOwn = ({ name, origin }: Tag): boolean => name !== 'container.decorator' && origin?.kind !== 'decoration';
  return [...tags, ...movedTags]
    .filter(isOwn)
    .map(({ name, attributes = {} }): [string, string] => {
      const known = Object.entries(attributes).filter(([, value]) => !isKind(value as Value, 'withheld'));
      return [name, tagText({ name, attributes: Object.fromEntries(known.sort(([a], [b]) => (a < b ? -1 : 1))) })];
    })
    .sort(([, a], [, b]) => (a < b ? -1 : 1));
}

function isKind<Kind extends string>(value: Value, kind: Kind): value is Extract<Value, { kind: Kind }> {
  return typeof value === 'object' && value?.kind === kind;
}

/** A value that prints as this text. */
function verbatim(text: string): Value {
  return { kind: 'constant', name: text };
}
