import { typeKey } from '../../../classes/ancestry.ts';
import { addTagOnce, type Definition, type Tag } from '../../../model/definition.ts';
import type { Fact, Origin } from '../../../model/origin.ts';
import { type Item, isKind } from '../../../model/value.ts';
import { mapList } from '../../../model/walk.ts';
import type { Compilation } from '../../compilation.ts';
import { usesFramework } from '../../framework/type-rules.ts';
import { withComputedAttributes } from '../../tagged/computed-attributes.ts';
import { classNameOf } from '../../wiring/service-class.ts';

interface Rule {
  type: string;
  kind: 'autoconfigure' | 'instanceof';
  /** A later rule beats an earlier one. */
  rank: number;
  template: Definition;
}

/** A decorator gets only these tags from a rule, since they describe what its own class does. */
const BEHAVIOR_DESCRIBING_TAGS = [
  'container.do_not_inline',
  'container.service_locator',
  'container.service_subscriber',
  'kernel.event_listener',
  'kernel.event_subscriber',
  'kernel.locale_aware',
  'kernel.reset',
];

/** Gives each service what autoconfiguration and its file's `_instanceof` say about the types of its class. */
export function applyConditionals(compilation: Compilation): void {
  const automatic = indexAutoconfiguration(compilation);
  const keptOnDecorators = behaviorDescribingTags(compilation);
  for (const definition of compilation.builder.definitions.values()) {
    const isAutomatic = definition.autoconfigure?.value && automatic.size > 0;
    const className = isAutomatic || definition.conditionals ? classNameOf(compilation, definition) : undefined;
    if (!className) continue;
    const info = compilation.classes.find(className);
    const hasOneType = info && !info.parent && info.interfaces.length === 0;
    if (hasOneType && !definition.conditionals && !automatic.has(typeKey(className))) continue;
    const { types } = compilation.classes.ancestry(className);
    const rules = isAutomatic ? [...types.keys()].flatMap((type) => automatic.get(type) ?? []) : [];
    let rank = automatic.size;
    for (const [type, template] of definition.conditionals ?? []) {
      if (!types.has(typeKey(type))) continue;
      const shared = isAutomatic ? automatic.get(typeKey(type))?.[0]?.rank : undefined;
      rules.push({ type, template, kind: 'instanceof', rank: shared ?? rank++ });
    }
    // From the strongest rule to the weakest, each filling in only what is still open.
    for (const rule of rules.sort((a, b) => a.rank - b.rank).reverse()) {
      const takesAllTags = !definition.decorates || typeKey(rule.type) === typeKey(className);
      applyRule(
        definition,
        withTagsOf(compilation, className, rule),
        (tag) => takesAllTags || keptOnDecorators.has(tag.name),
      );
    }
  }
}

function withTagsOf(compilation: Compilation, className: string, rule: Rule): Rule {
  const tags = mapList(rule.template.tags, (tag) => withComputedAttributes(compilation, className, tag));
  return tags === rule.template.tags ? rule : { ...rule, template: { ...rule.template, tags } };
}

function behaviorDescribingTags({ builder, settings }: Compilation): Set<string> {
  const stated = builder.parameters.get('container.behavior_describing_tags')?.value ?? null;
  if (isKind(stated, 'array')) return new Set(stated.items.map((item) => String(item.value)));
  return new Set(usesFramework(settings) ? BEHAVIOR_DESCRIBING_TAGS : []);
}

function indexAutoconfiguration({ builder }: Compilation): Map<string, Rule[]> {
  const rules = new Map<string, Rule[]>();
  for (const [type, templates] of builder.autoconfiguration) {
    const rank = rules.size;
    rules.set(
      typeKey(type),
      templates.map((template) => ({ type, template, kind: 'autoconfigure', rank })),
    );
  }
  return rules;
}

function applyRule(definition: Definition, { type, kind, template }: Rule, takesTag: (tag: Tag) => boolean): void {
  const through = <T extends { origin?: Origin }>(part: T): T => ({
    ...part,
    origin: { kind, source: part.origin?.source, via: type },
  });
  const fill = <T>(own: Fact<T> | undefined, offered: Fact<T> | undefined): Fact<T> | undefined =>
    offered && (!own || own.origin.kind === 'defaults') ? through(offered) : own;
  const fillKeys = (own: readonly Item[], offered: readonly Item[]): readonly Item[] =>
    offered.length === 0
      ? own
      : [...offered.filter(({ key }) => !own.some((item) => item.key === key)).map(through), ...own];

  for (const flag of ['public', 'lazy', 'shared', 'autowire'] as const)
    definition[flag] = fill(definition[flag], template[flag]);
  definition.factory = fill(definition.factory, template.factory);
  definition.configurator = fill(definition.configurator, template.configurator);
  definition.scope = fill(definition.scope, template.scope);
  definition.disposer = fill(definition.disposer, template.disposer);
  definition.properties = fillKeys(definition.properties, template.properties);
  definition.getters = fillKeys(definition.getters, template.getters);
  definition.calls = [...template.calls.map(through), ...definition.calls];
  for (const tag of template.tags) if (takesTag(tag)) addTagOnce(definition, through(tag));
  const unbound = template.bindings.filter(({ key }) => !definition.bindings.some((binding) => binding.key === key));
  definition.bindings = [...definition.bindings, ...unbound];
}
