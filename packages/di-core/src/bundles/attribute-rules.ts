import type { Instantiation } from '../classes/class-info.ts';
import { reflectClass, reflectMethod } from '../classes/php/running/reflection.ts';
import { creationOf } from '../classes/php/static-values.ts';
import { autoconfiguredClassOf } from '../compiler/wiring/service-class.ts';
import { addTagOnce, type Definition } from '../model/definition.ts';
import { Closure } from '../php/closure.ts';
import type { PhpValue } from '../php/values.ts';
import type { Following } from './following.ts';

/** Runs what bundles gave to `registerAttributeForAutoconfiguration()` on each autoconfigured service. */
export function applyAttributeRules(code: Following): void {
  const { context, program, attributeRules } = code;
  if (attributeRules.size === 0) return;
  for (const definition of context.builder.definitions.values()) {
    const info = definition.abstract?.value ? undefined : autoconfiguredClassOf(context, definition);
    if (!info) continue;
    for (const attribute of info.attributes) {
      apply(code, definition, attribute, 'ReflectionClass', () => reflectClass(program, info.name));
    }
    for (const method of context.classes.hasMarkedMethods(info.name) ? context.classes.methods(info.name) : []) {
      for (const attribute of method.visibility === 'public' ? method.attributes : []) {
        apply(code, definition, attribute, 'ReflectionMethod', () => reflectMethod(program, info.name, method.name));
      }
    }
  }
}

function apply(
  code: Following,
  definition: Definition,
  attribute: Instantiation,
  reflector: string,
  reflect: () => PhpValue,
): void {
  const { program, attributeRules } = code;
  const types = attributeRules.has(attribute.class)
    ? [attribute.class]
    : program.classes.ancestry(attribute.class).types.values();
  const rules = [...types].map((type) => attributeRules.get(type)).find(Boolean) ?? [];
  for (const rule of rules.filter((one) => accepts(one, reflector))) {
    const earlier = definition.tags;
    code.attempt(attribute.class, () =>
      program.invoke(
        rule,
        code.objectOf(definition),
        program.instantiate(attribute.class, creationOf(attribute)),
        reflect(),
      ),
    );
    const added = definition.tags.filter((tag) => !earlier.includes(tag));
    definition.tags = definition.tags.filter((tag) => earlier.includes(tag));
    const origin = { kind: 'attribute', source: attribute.source, via: attribute.class } as const;
    for (const tag of added) addTagOnce(definition, { ...tag, origin });
  }
}

/** The type of a rule's third parameter says what its attribute may stand on. With none, that is a class. */
function accepts(rule: PhpValue, reflector: string): boolean {
  const parameter = rule instanceof Closure ? rule.parts.arguments[2] : undefined;
  if (!parameter) return reflector === 'ReflectionClass';
  const names = (parameter.type?.types ?? [parameter.type]).map(
    (type) => type?.name?.replace(/^\\/, '') ?? 'Reflector',
  );
  return names.includes(reflector) || names.includes('Reflector');
}
