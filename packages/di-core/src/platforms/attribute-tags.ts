import { typeKey } from '../classes/ancestry.ts';
import type { ClassIndex } from '../classes/class-index.ts';
import type { Instantiation } from '../classes/class-info.ts';
import { toTagAttribute } from '../classes/static-value.ts';
import type { Compilation } from '../compiler/compilation.ts';
import type { PassGroup } from '../compiler/pipeline.ts';
import { autoconfiguredClassOf } from '../compiler/wiring/service-class.ts';
import { addTagOnce, type Tag } from '../model/definition.ts';

/** An attribute that gives a tag, with its arguments as the tag's attributes. */
export interface AttributeTag {
  attribute: string;
  tag: string;
  /** The names of its constructor's parameters, for where its class is not installed. */
  parameters?: readonly string[];
}

/** Tags each autoconfigured service for these attributes on its class and its public methods. */
export function tagByAttributes(rules: readonly AttributeTag[]): PassGroup {
  // Right after Symfony's autoconfiguration and the rules that were followed in PHP, which run at 100.
  const passes = rules.length > 0 ? [(compilation: Compilation) => addTags(compilation, rules)] : [];
  return { phase: 'beforeOptimization', priority: 99, passes };
}

function addTags(compilation: Compilation, rules: readonly AttributeTag[]): void {
  const { builder, classes } = compilation;
  for (const definition of builder.definitions.values()) {
    const info = definition.abstract?.value ? undefined : autoconfiguredClassOf(compilation, definition);
    if (!info) continue;
    const tags = tagsFor(classes, rules, info.attributes);
    for (const method of classes.hasMarkedMethods(info.name) ? classes.methods(info.name) : []) {
      if (method.visibility === 'public') tags.push(...tagsFor(classes, rules, method.attributes, method.name));
    }
    // The platform's own code, where it could be followed, has read the same attributes.
    const given = definition.tags.filter(({ origin }) => origin.kind === 'attribute');
    const isGiven = ({ name, origin }: Tag): boolean =>
      given.some((it) => it.name === name && it.origin.via === origin.via);
    for (const tag of tags) if (!isGiven(tag)) addTagOnce(definition, tag);
  }
}

function tagsFor(
  classes: ClassIndex,
  rules: readonly AttributeTag[],
  instances: readonly Instantiation[],
  method?: string,
): Tag[] {
  return instances.flatMap((instance) =>
    rules
      .filter(({ attribute }) => classes.ancestry(instance.class).types.has(typeKey(attribute)))
      .map((rule) => ({
        name: rule.tag,
        attributes: { ...(method && { method }), ...argumentsOf(classes, instance, rule) },
        origin: { kind: 'attribute', source: instance.source, via: instance.class },
      })),
  );
}

/** Those that are stated, and that are plain data. */
function argumentsOf(classes: ClassIndex, instance: Instantiation, rule: AttributeTag): Tag['attributes'] {
  const names = classes.method(instance.class, '__construct')?.parameters.map(({ name }) => name) ?? rule.parameters;
  return Object.fromEntries(
    instance.arguments.flatMap(({ key, value }) => {
      const plain = toTagAttribute(value) ?? null;
      return plain === null ? [] : [[typeof key === 'number' ? (names?.[key] ?? key) : key, plain]];
    }),
  );
}
