import type { Callable } from '../../model/definition.ts';
import type { Fact } from '../../model/origin.ts';
import { isKind, reference, type Value } from '../../model/value.ts';
import { isBefore } from '../../model/version.ts';
import { type ConfigNode, entriesOf, isUnknown, textOf } from '../tree.ts';
import { type Fields, reject, type Scope } from './scope.ts';
import { readValue } from './values.ts';

export function readFactory(scope: Scope, fields: Fields): Fact<Callable> | undefined {
  const factory = readCallable(scope, fields, 'factory');
  const named = fields.entry('constructor');
  const method = fields.text('constructor');
  if (!named || method === undefined) return factory ?? readLegacyFactory(fields);
  if (factory) reject(scope, named.source, 'A service cannot have both "factory" and "constructor".');
  return factory ?? { value: { kind: 'static', method }, origin: fields.origin('constructor') };
}

function readLegacyFactory(fields: Fields): Fact<Callable> | undefined {
  const method = fields.text('factory_method');
  if (method === undefined) return undefined;
  const service = fields.text('factory_service');
  const value: Callable =
    service === undefined
      ? { kind: 'static', class: fields.text('factory_class'), method }
      : { kind: 'service', service: reference(service), method };
  return { value, origin: fields.origin('factory_method') };
}

export function readCallable(
  scope: Scope,
  fields: Fields,
  key: 'factory' | 'configurator',
): Fact<Callable> | undefined {
  const node = fields.node(key);
  if (!node) return undefined;
  const value = readOneColon(scope, node) ?? callableOf(readValue(scope, node));
  if (value && (value.kind !== 'expression' || key === 'factory')) return { value, origin: fields.origin(key) };
  if (entriesOf(node)?.some((part) => isUnknown(part.value))) return undefined;
  const hint = `Write ['@service', method], [Class, method], 'Class::method' or '@invokable'.`;
  return reject(scope, node.source, `"${key}" is not a callable.`, hint);
}

/** Since 5.0 Symfony takes 'service:method' for the name of a function, and fails when it calls that. */
function readOneColon(scope: Scope, node: ConfigNode): Callable | undefined {
  const { version, dialect } = scope.context.settings;
  const [text, at, service, method] = /^(@?)([^:=][^:]*):([^:]+)$/.exec(textOf(node) ?? '') ?? [];
  if (text === undefined || dialect.hasOwnLoaders || (!at && (!version || isBefore(version, 5)))) return undefined;
  const message = `Symfony does not read "${text}" as a method of a service.`;
  reject(scope, node.source, message, `Write ['@${service}', '${method}'].`, at ? 'error' : 'warning');
  return { kind: 'function', name: text };
}

export function callableOf(value: Value): Callable | undefined {
  if (typeof value === 'string') return callableInText(value);
  if (isKind(value, 'expression')) return value;
  if (isKind(value, 'reference')) return { kind: 'service', service: value, method: '__invoke' };
  if (!isKind(value, 'array')) return undefined;
  const [owner, method] = value.items.map((item) => item.value);
  if (owner === undefined || typeof method !== 'string') return undefined;
  if (isKind(owner, 'reference')) return { kind: 'service', service: owner, method };
  return owner === null || typeof owner === 'string'
    ? { kind: 'static', class: owner ?? undefined, method }
    : undefined;
}

/** 'Class::method', a function's name, or 'service:method' as Drupal and Symfony before 5.0 write it. */
function callableInText(text: string): Callable {
  const [, owner, separator, method] = /^(.+?)(::?)([^:]+)$/.exec(text) ?? [];
  // The colon in 'node:path#join' belongs to the module.
  if (owner === undefined || method === undefined || method.includes('#')) return { kind: 'function', name: text };
  if (separator === '::') return { kind: 'static', class: owner, method };
  return { kind: 'service', service: reference(owner), method };
}
