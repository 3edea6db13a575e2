import { findAttributes } from '../../../classes/attributes.ts';
import type { Method } from '../../../classes/method.ts';
import { allowsNull, isBuiltin, serviceType } from '../../../classes/type-names.ts';
import type { Definition, MethodCall } from '../../../model/definition.ts';
import type { Origin } from '../../../model/origin.ts';
import { isBefore } from '../../../model/version.ts';
import type { Compilation } from '../../compilation.ts';
import { bindType } from '../../wiring/bindings.ts';
import { autowiredClassOf, classOf } from '../../wiring/service-class.ts';
import { type Site, type Slot, sitesOf, type Wired } from '../../wiring/site.ts';
import { injectingAttribute, wireByAttribute } from '../../wiring/wire-by-attribute.ts';
import { wireByType } from '../../wiring/wire-by-type.ts';

interface Requirement {
  /** The one that carries the mark. */
  method: Method;
  origin: Origin;
  /** Since 8.2, a higher one is called earlier. */
  priority: number;
}

/** An autowired service has its `#[Required]` methods called and its `#[Required]` properties set. */
export function addRequiredMembers(compilation: Compilation): void {
  const mayHaveMarks = (definition: Definition): boolean => {
    const info = autowiredClassOf(compilation, definition);
    return info !== undefined && !compilation.classes.isOrdinary(info.name);
  };
  for (const site of sitesOf(compilation, mayHaveMarks)) {
    const info = classOf(site, site.definition);
    if (!info) continue;
    if (site.classes.hasMarkedMethods(info.name)) addCalls(site, info.name);
    if (site.classes.hasMarkedProperties(info.name)) addProperties(site, info.name);
  }
}

/** Methods that return a clone come first, so that the other calls reach the clone. */
function addCalls(site: Site, className: string): void {
  const { definition } = site;
  const withers: MethodCall[] = [];
  const setters: MethodCall[] = [];
  const marked = [...site.classes.methods(className)].flatMap((method) => {
    const required = findRequirement(site, method);
    return required ? { method, required } : [];
  });
  for (const { method, required } of marked.sort((a, b) => b.required.priority - a.required.priority)) {
    const name = method.name.toLowerCase();
    if (name === '__construct' || definition.calls.some((call) => call.method.toLowerCase() === name)) continue;
    const call = { method: method.name, arguments: [], origin: required.origin };
    if (isBuiltin(required.method.returnType, 'static')) withers.push({ ...call, returnsClone: true });
    else setters.push(call);
  }
  if (withers.length + setters.length > 0) definition.calls = [...withers, ...definition.calls, ...setters];
}

/** The mark may stand on the method or on one that it overrides. 7.0 stopped reading `@required` comments. */
function findRequirement({ classes, settings }: Site, start: Method): Requirement | undefined {
  for (let method: Method | undefined = start; method; method = method.overrides) {
    const attribute = method.attributes.length > 0 ? findAttributes(classes, method, ['Required'])[0] : undefined;
    if (attribute)
      return { method, origin: attribute.origin, priority: Number(attribute.arguments.get('priority')) || 0 };
    if (method.requiredByComment && (!settings.version || isBefore(settings.version, 7))) {
      return { method, origin: { kind: 'autowire', source: method.source }, priority: 0 };
    }
  }
  return undefined;
}

function addProperties(site: Site, className: string): void {
  const { classes, definition } = site;
  for (const property of classes.properties(className)) {
    if (!property.type || findAttributes(classes, property, ['Required']).length === 0) continue;
    if (definition.properties.some((item) => item.key === property.name)) continue;
    const wired = wireProperty(site, { ...property, owner: className });
    if (wired) definition.properties = [...definition.properties, { key: property.name, ...wired }];
  }
}

/** A required property needs its service even where its type allows null. */
function wireProperty(site: Site, slot: Slot): Wired | undefined {
  const attribute = injectingAttribute(site, slot);
  if (attribute) return wireByAttribute(site, slot, attribute);
  const types = slot.type?.kind === 'union' && allowsNull(slot.type) ? slot.type.types : [slot.type];
  const [type, another] = types.filter((part) => !isBuiltin(part, 'null'));
  if (!type || another || !('name' in type)) return undefined;
  return bindType(site, serviceType(type) || type.name, slot.name) ?? wireByType(site, { ...slot, type });
}
