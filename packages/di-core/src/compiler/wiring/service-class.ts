import type { ClassInfo } from '../../classes/class-info.ts';
import type { Builder } from '../../model/builder.ts';
import { type Definition, hasTag } from '../../model/definition.ts';
import { ParameterResolver } from '../../model/parameter-resolver.ts';
import type { Compilation } from '../compilation.ts';

/** A service's class, also while it is still written as '%parameter%'. */
export function classNameOf({ builder }: Compilation, definition: Definition): string | undefined {
  const written = definition.class?.value;
  if (definition.class?.origin.kind === 'resource' || !written?.includes('%')) return written;
  return resolvedName(builder, written);
}

function resolvedName(builder: Builder, written: string): string | undefined {
  const name = new ParameterResolver((parameter) => builder.parameters.get(parameter)).resolve(written);
  return typeof name === 'string' ? name : undefined;
}

export function classOf(compilation: Compilation, definition: Definition): ClassInfo | undefined {
  const name = classNameOf(compilation, definition);
  return name ? compilation.classes.find(name) : undefined;
}

export function readsAttributes(definition: Definition): boolean {
  return !hasTag(definition, 'container.ignore_attributes');
}

/** The class whose attributes configure the service; `undefined` unless the service is autoconfigured. */
export function autoconfiguredClassOf(compilation: Compilation, definition: Definition): ClassInfo | undefined {
  return definition.autoconfigure?.value && readsAttributes(definition) ? classOf(compilation, definition) : undefined;
}

/** The class whose signatures fill in the service's arguments; `undefined` unless the service is autowired. */
export function autowiredClassOf(compilation: Compilation, definition: Definition): ClassInfo | undefined {
  return definition.autowire?.value && !definition.abstract?.value ? classOf(compilation, definition) : undefined;
}
