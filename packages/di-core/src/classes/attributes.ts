import { LIMITS } from '../model/limits.ts';
import type { Origin } from '../model/origin.ts';
import { typeKey } from './ancestry.ts';
import { ATTRIBUTE_SIGNATURES, type AttributeName } from './attribute-signatures.ts';
import type { ClassIndex } from './class-index.ts';
import type { Instantiation, StaticValue } from './class-info.ts';

/** An attribute that we understand, with its arguments by name. */
export interface Attribute {
  /** For a user's own attribute class: the known one that it extends. */
  name: AttributeName;
  arguments: ReadonlyMap<string, StaticValue>;
  /** A user's attribute whose constructor cannot be evaluated, so that its arguments are not known. */
  opaque?: boolean;
  origin: Origin;
}

interface Signature {
  name: AttributeName;
  parameters: string[];
}

const SIGNATURES = new Map<string, Signature>(
  Object.entries(ATTRIBUTE_SIGNATURES).map(([name, [namespace, parameters]]) => [
    typeKey(namespace + name),
    { name: name as AttributeName, parameters: parameters.split(' ') },
  ]),
);

/** Those among a declaration's attributes that are, or extend, one of `names`. */
export function findAttributes(
  classes: ClassIndex,
  declaration: { attributes: readonly Instantiation[] } | undefined,
  names: readonly AttributeName[],
): Attribute[] {
  const found: Attribute[] = [];
  if (!declaration?.attributes.length) return found;
  for (const instance of declaration.attributes) {
    const attribute = readAttribute(classes, instance);
    if (attribute && names.includes(attribute.name)) found.push(attribute);
  }
  return found;
}

export function readAttribute(classes: ClassIndex, written: Instantiation): Attribute | undefined {
  const signature = SIGNATURES.get(typeKey(written.class)) ?? inheritedSignature(classes, written.class);
  if (!signature) return undefined;
  const origin: Origin = { kind: 'attribute', source: written.source, via: written.class };
  let instance: Instantiation | undefined = written;
  for (let depth = 0; instance && depth < LIMITS.nesting; depth++) {
    const reached = SIGNATURES.get(typeKey(instance.class));
    if (reached) return { name: reached.name, arguments: argumentsByName(instance, reached), origin };
    instance = passedToParent(classes, instance);
  }
  return { name: signature.name, arguments: new Map(), opaque: true, origin };
}

/** An argument that is a string; `undefined` where it is left out, null or not known. */
export function stringArgument(attribute: Attribute, name: string): string | undefined {
  const value = attribute.arguments.get(name);
  return typeof value === 'string' ? value : undefined;
}

function inheritedSignature(classes: ClassIndex, name: string): Signature | undefined {
  for (const key of classes.ancestry(name).types.keys()) {
    const signature = SIGNATURES.get(key);
    if (signature) return signature;
  }
  return undefined;
}

function passedToParent(classes: ClassIndex, instance: Instantiation): Instantiation | undefined {
  const info = classes.find(instance.class);
  if (!info?.parent) return undefined;
  const hasConstructor = info.methods.some((method) => method.name.toLowerCase() === '__construct');
  return hasConstructor ? classes.reader?.parentInstantiation(instance) : { ...instance, class: info.parent };
}

function argumentsByName(instance: Instantiation, { parameters }: Signature): Map<string, StaticValue> {
  return new Map(
    instance.arguments.map(({ key, value }) => [typeof key === 'number' ? (parameters[key] ?? `${key}`) : key, value]),
  );
}
