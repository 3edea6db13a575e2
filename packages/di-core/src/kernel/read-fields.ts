import {
  type Callable,
  createDefinition,
  type Definition,
  FLAGS,
  type MethodCall,
  type TagAttribute,
} from '../model/definition.ts';
import type { Fact, Origin } from '../model/origin.ts';
import {
  type Item,
  isCollection,
  isKind,
  isList,
  isScalar,
  reference,
  unknownValue,
  type Value,
} from '../model/value.ts';
import type { ReportedCall, ReportedFields, ReportedItem, ReportedValue } from './report.ts';

/** Like a dump's facts, the kernel's have no place of their own. */
export const FROM_KERNEL: Origin = { kind: 'dump', via: 'kernel' };

export interface ReportScope {
  /** Turns a string of the report into the one that the model holds. */
  text(written: string): string;
  /** The value that stands for a service which is written inside another. */
  inline(fields: ReportedFields): Value;
  /** The id to show for a reference that Symfony has pointed past aliases. */
  idOf?(id: string, written: string): string;
}

export function fromKernel<T>(value: T | undefined): Fact<T> | undefined {
  return value === undefined ? undefined : { value, origin: FROM_KERNEL };
}

export function readDefinition(scope: ReportScope, fields: ReportedFields): Definition {
  const definition = createDefinition();
  definition.class = fromKernel(fields.class);
  definition.parent = fromKernel(fields.parent);
  definition.file = fromKernel(fields.file && scope.text(fields.file));
  for (const flag of FLAGS) definition[flag] = fromKernel(fields[flag]);
  definition.deprecated = fromKernel(fields.deprecated);
  definition.decorates = fields.decorates && { ...fields.decorates, origin: FROM_KERNEL };
  definition.arguments = readItems(scope, fields.arguments);
  definition.properties = readItems(scope, fields.properties);
  definition.calls = fields.calls?.map((call) => readCall(scope, call)) ?? [];
  definition.factory = fromKernel(readCallable(scope, fields.factory));
  definition.configurator = fromKernel(readCallable(scope, fields.configurator));
  definition.tags = (fields.tags ?? []).map(({ name, attributes }) => ({
    name,
    attributes: attributesOf(readItems(scope, attributes)),
    origin: FROM_KERNEL,
  }));
  return definition;
}

export function readCall(scope: ReportScope, call: ReportedCall): MethodCall {
  return { ...call, arguments: readItems(scope, call.arguments), origin: FROM_KERNEL };
}

export function readValue(scope: ReportScope, value: ReportedValue): Value {
  if (typeof value === 'string') return scope.text(value);
  if (value === null || typeof value !== 'object') return value;
  switch (value.kind) {
    case 'reference':
      return reference((value.written && scope.idOf?.(value.id, value.written)) ?? value.id, value.onInvalid);
    case 'array':
    case 'iterator':
    case 'locator':
      return { ...value, items: readItems(scope, value.items) };
    case 'closure': {
      const held = readValue(scope, value.of);
      return isKind(held, 'reference')
        ? { ...held, as: 'closure' }
        : { kind: 'iterator', items: [{ key: 0, value: held }] };
    }
    case 'inline':
      return scope.inline(value.definition);
    case 'expression':
    case 'abstract':
    case 'env-closure':
      return { kind: value.kind, text: scope.text(value.text) };
    case 'unknown':
      return unknownValue(value.reason);
    default:
      return { kind: value.kind, name: value.name };
  }
}

function readItems(scope: ReportScope, items: readonly ReportedItem[] = []): Item[] {
  return items.map(({ key, value }) => ({
    key: typeof key === 'string' ? scope.text(key) : key,
    value: readValue(scope, value),
    origin: FROM_KERNEL,
  }));
}

function readCallable(scope: ReportScope, reported: ReportedValue | undefined): Callable | undefined {
  if (reported === undefined) return undefined;
  const value = readValue(scope, reported);
  if (typeof value === 'string')
    return value.startsWith('@=') ? { kind: 'expression', text: value.slice(2) } : { kind: 'function', name: value };
  const [owner = null, method] = isCollection(value) ? value.items.map((item) => item.value) : [value, '__invoke'];
  if (isKind(owner, 'reference')) return { kind: 'service', service: owner, method: String(method) };
  return { kind: 'static', class: typeof owner === 'string' ? owner : undefined, method: String(method) };
}

function attributesOf(items: readonly Item[]): Record<string, TagAttribute> {
  return Object.fromEntries(items.map(({ key, value }) => [key, attributeOf(value)]));
}

function attributeOf(value: Value): TagAttribute {
  if (isScalar(value)) return value;
  if (!isCollection(value)) return 'name' in value ? value.name : 'id' in value ? value.id : null;
  return isList(value.items) ? value.items.map((item) => attributeOf(item.value)) : attributesOf(value.items);
}
