import type { AttributeName } from '../../../classes/attribute-signatures.ts';
import { type Attribute, findAttributes } from '../../../classes/attributes.ts';
import { toTagAttribute } from '../../../classes/static-value.ts';
import { addTagOnce, type Definition, type Tag } from '../../../model/definition.ts';
import { isBefore } from '../../../model/version.ts';
import { shortName } from '../../../php/names.ts';
import type { Compilation } from '../../compilation.ts';
import { ATTRIBUTE_RULES, type AttributeRule } from '../../framework/attribute-rules.ts';
import { usesFramework } from '../../framework/type-rules.ts';
import { autoconfiguredClassOf } from '../../wiring/service-class.ts';

/** Tags each autoconfigured service for the framework's attributes on its class and its public methods. */
export function readFrameworkAttributes(compilation: Compilation): void {
  const { builder, classes, settings } = compilation;
  if (!usesFramework(settings)) return;
  const followed = new Set([...builder.followedAttributes].map(shortName));
  const onClasses = namesWhere(({ since, tags }) => {
    // An attribute that excludes its class counts only where the version is known.
    if (!settings.version) return !tags.includes('container.excluded');
    return !since || !isBefore(settings.version, ...since);
  }).filter((name) => !followed.has(name));
  const onMethods = onClasses.filter((name) => ATTRIBUTE_RULES[name]?.onMethods);
  for (const definition of builder.definitions.values()) {
    const info = definition.abstract?.value ? undefined : autoconfiguredClassOf(compilation, definition);
    if (!info || (info.attributes.length === 0 && classes.isOrdinary(info.name))) continue;
    const tags = findAttributes(classes, info, onClasses).flatMap((attribute) => tagsFor(attribute));
    for (const method of classes.hasMarkedMethods(info.name) ? classes.methods(info.name) : []) {
      if (method.attributes.length === 0 || method.visibility !== 'public') continue;
      for (const attribute of findAttributes(classes, method, onMethods)) tags.push(...tagsFor(attribute, method.name));
    }
    for (const tag of tags) addAttributeTag(definition, tag);
  }
}

/** A listener's or handler's attribute gives its tag every argument, even those left out, so it equals no written tag. */
function addAttributeTag(definition: Definition, tag: Tag): void {
  const hasEveryArgument = tag.name === 'kernel.event_listener' || tag.name === 'messenger.message_handler';
  addTagOnce(definition, tag, (other) => !hasEveryArgument || other.origin.kind === 'attribute');
}

function namesWhere(applies: (rule: AttributeRule) => boolean): AttributeName[] {
  return Object.entries(ATTRIBUTE_RULES).flatMap(([name, rule]) => (applies(rule) ? (name as AttributeName) : []));
}

/** Arguments that are left out, or that are not plain data, do not become attributes of the tag. */
function tagsFor({ name, arguments: given, origin }: Attribute, method?: string): Tag[] {
  const { tags = [], renamed } = ATTRIBUTE_RULES[name] ?? {};
  const stated = renamed === null ? [] : [...given, ...(method ? [['method', method] as const] : [])];
  const attributes = Object.fromEntries(
    stated.flatMap(([key, value]) => {
      const plain = toTagAttribute(value) ?? null;
      return plain === null ? [] : [[renamed?.[key] ?? key, plain]];
    }),
  );
  return tags.map((tag, position) => ({ name: tag, attributes: position === 0 ? attributes : {}, origin }));
}
