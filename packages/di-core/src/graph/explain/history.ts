import type { GraphIndex } from '../graph-index.ts';
import type { GraphNode, Item, Origin, ReplacedDefinition, Source } from '../types.ts';
import { callableText, callText, tagText, valueText } from './value-text.ts';

/** A side that is left out did not state the field. */
export interface FieldChange {
  field: string;
  before?: string;
  after?: string;
}

/** One declaration of an id giving way to the next. Nothing is merged: the later one starts afresh. */
export interface Replacement {
  earlier?: Source;
  later?: Source;
  /** The later one is a `resource` rule, which registers classes without naming them. */
  byResource: boolean;
  changes: FieldChange[];
}

/** How the declarations of an id replaced each other, oldest first. */
export function explainHistory(index: GraphIndex, id: string): Replacement[] {
  const node = index.nodes.get(id);
  const replaced = node?.replaced ?? [];
  if (!node) return [];
  return replaced.map((earlier, position) => {
    const next = replaced[position + 1];
    const before = statedFields(earlier, node);
    const after = statedFields(next ?? asWritten(node), node);
    const changes = [...new Set([...before.keys(), ...after.keys()])]
      .map((field) => ({ field, before: before.get(field), after: after.get(field) }))
      .filter((change) => change.before !== change.after);
    return { earlier: earlier.source, later: (next ?? node).source, byResource: !next && !!node.discovered, changes };
  });
}

/** Replaced definitions were never compiled, so the last one is compared without what the passes added to it. */
function asWritten(node: GraphNode): ReplacedDefinition {
  const isWritten = ({ origin }: { origin?: Origin }): boolean =>
    !origin || ['declared', 'defaults', 'resource', 'dump'].includes(origin.kind);
  const isOwn = (field: string): boolean => node.origins?.[field]?.kind !== 'parent';
  return {
    ...node,
    class: isOwn('class') ? node.class : undefined,
    arguments: node.arguments?.filter(isWritten),
    properties: node.properties?.filter(isWritten),
    calls: node.calls?.filter(isWritten),
    tags: [...(node.tags ?? []), ...(node.movedTags ?? [])].filter(isWritten),
  };
}

export function statedFields(definition: ReplacedDefinition, node: GraphNode): Map<string, string> {
  const { decorates, factory, configurator, target } = definition;
  const name = node.declaredId ?? node.id;
  const fields = new Map<string, string>();
  const state = (field: string, text: string | null | undefined): void => {
    if (text === null || text === undefined) return;
    fields.set(field, fields.has(field) ? `${fields.get(field)}, ${text}` : text);
  };
  const itemText = (item: Item): string =>
    valueText(unresolved(item).value).replace(/^@\.inner$/, () => `@${decorates?.innerId ?? `${name}.inner`}`);
  // A named argument has a position only once compiled.
  const positionOf = (key: string | number): string | number =>
    node.arguments?.find((item) => item.name !== undefined && `$${item.name}` === key)?.key ?? key;

  state('alias of', target);
  state('class', definition.class ?? (target === undefined && name === node.class ? name : undefined));
  state('parent', definition.parent);
  state('decorates', decorates && `${decorates.id} at priority ${decorates.priority ?? 'unknown'}`);
  state('factory', factory && callableText(factory));
  state('configurator', configurator && callableText(configurator));
  // Decoration makes the renamed service private, whatever its declaration said.
  const flags = ['public', 'abstract', 'lazy', 'synthetic', 'autowire', 'autoconfigure'] as const;
  for (const flag of flags.slice(node.declaredId === undefined ? 0 : 1))
    state(flag, definition[flag] ? 'true' : undefined);
  state('shared', definition.shared === false ? 'false' : undefined);
  state('deprecated', definition.deprecated && 'true');
  for (const item of definition.arguments ?? []) {
    const key = positionOf(item.key);
    const label = node.arguments?.find((argument) => argument.key === key)?.name;
    state(`argument ${label === undefined ? key : `$${label}`}`, itemText(item));
  }
  for (const item of definition.properties ?? []) state(`property ${item.key}`, itemText(item));
  for (const call of definition.calls ?? []) {
    state(`call ${call.method}`, callText({ ...call, arguments: call.arguments.map(unresolved) }));
  }
  for (const tag of definition.tags ?? []) state(`tag ${tag.name}`, tagText(tag));
  return fields;
}

/** Puts '%name%' back in the place of its value, at any depth. */
function unresolved(item: Item): Item {
  const { value, written } = item;
  if (written !== undefined) return { ...item, value: written };
  const isArray = typeof value === 'object' && value?.kind === 'array';
  return isArray ? { ...item, value: { ...value, items: value.items.map(unresolved) } } : item;
}
