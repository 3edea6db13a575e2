import { serviceFields } from '../compiler/output/nodes.ts';
import type { ReplacedDefinition } from '../graph/types.ts';
import type { Value } from '../model/value.ts';
import { type ReportScope, readDefinition, readValue } from './read-fields.ts';
import type { ReportedChange, ReportedFields, ReportedItem, ReportedValue } from './report.ts';

/** Of a longer collection, only the elements that differ are kept. */
const SHORT_COLLECTION = 6;

/** The two sides of a change, each cut down to the arguments, calls and tags that the other lacks. */
export function readChange(
  { id, before = {}, after = {} }: ReportedChange,
  text: ReportScope['text'],
): { before?: ReplacedDefinition; after?: ReplacedDefinition } {
  const scope: ReportScope = { text, inline: (fields) => spelledOut(scope, fields) };
  const side = (fields: ReportedFields, other: ReportedFields): ReplacedDefinition | undefined => {
    if (Object.keys(fields).length === 0) return undefined;
    const own = onlyIn(fields, other);
    const declaration = withoutOrigins(serviceFields(id, readDefinition(scope, own)));
    const stated = Object.entries({ ...declaration, class: own.class, target: own.target }).filter(
      ([, value]) => value !== undefined,
    );
    return stated.length > 0 ? Object.fromEntries(stated) : undefined;
  };
  return { before: side(before, after), after: side(after, before) };
}

/** Each fact of a change is the kernel's. */
function withoutOrigins(declaration: ReplacedDefinition): ReplacedDefinition {
  const { decorates, tags = [], calls = [], arguments: given = [], properties = [] } = declaration;
  const facts = [...tags, ...calls, ...given, ...properties, ...calls.flatMap((call) => call.arguments)];
  for (const fact of decorates ? [decorates, ...facts] : facts) fact.origin = undefined;
  return declaration;
}

function onlyIn(fields: ReportedFields, other: ReportedFields): ReportedFields {
  return {
    ...fields,
    arguments: differingItems(fields.arguments, other.arguments),
    properties: differingItems(fields.properties, other.properties),
    calls: unpaired(fields.calls, other.calls),
    tags: unpaired(fields.tags, other.tags),
  };
}

function differingItems(items: readonly ReportedItem[] = [], others: readonly ReportedItem[] = []): ReportedItem[] {
  const byKey = new Map(others.map(({ key, value }) => [key, value]));
  return items.flatMap(({ key, value }) =>
    JSON.stringify(value) === JSON.stringify(byKey.get(key)) ? [] : { key, value: abridged(value, byKey.get(key)) },
  );
}

function abridged(value: ReportedValue, other: ReportedValue | undefined): ReportedValue {
  if (!hasItems(value) || !hasItems(other) || value.items.length <= SHORT_COLLECTION) return value;
  const items = differingItems(value.items, other.items);
  const same = value.items.length - items.length;
  return same === 0
    ? value
    : { ...value, items: [...items, { key: '…', value: { kind: 'constant', name: `${same} unchanged` } }] };
}

function hasItems(value: ReportedValue | undefined): value is Extract<ReportedValue, { items: unknown }> {
  return typeof value === 'object' && value !== null && 'items' in value;
}

/** A call or a tag may be there twice, so each of the others pairs with one only. */
function unpaired<T>(entries: readonly T[] = [], others: readonly T[] = []): T[] {
  const open = new Map<string, number>();
  for (const key of others.map((entry) => JSON.stringify(entry))) open.set(key, (open.get(key) ?? 0) + 1);
  return entries.filter((entry) => {
    const key = JSON.stringify(entry);
    const count = open.get(key) ?? 0;
    open.set(key, count - 1);
    return count <= 0;
  });
}

/** An inline service of an earlier step has no id, so it is shown as a list: its class, then what it is given. */
function spelledOut(scope: ReportScope, fields: ReportedFields): Value {
  const calls = (fields.calls ?? []).map(
    (call): ReportedItem => ({ key: `${call.method}()`, value: { kind: 'array', items: call.arguments } }),
  );
  const className: ReportedItem = {
    key: 'new',
    value: { kind: 'constant', name: fields.class ?? fields.parent ?? 'object' },
  };
  return readValue(scope, {
    kind: 'array',
    items: [className, ...(fields.arguments ?? []), ...(fields.properties ?? []), ...calls],
  });
}
