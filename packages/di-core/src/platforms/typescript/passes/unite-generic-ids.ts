import { baseName } from '../../../classes/typescript/generic-name.ts';
import type { Compilation } from '../../../compiler/compilation.ts';
import { hasTypeArguments } from '../../../compiler/wiring/type-arguments.ts';
import type { Builder } from '../../../model/builder.ts';
import { isKind } from '../../../model/value.ts';
import { replaceValues } from '../../../model/walk.ts';

/**
 * `Repo` and `Repo<User>` are two ids. Where both mean one service, one must lead through the other, or a decorator of
 * either would be bypassed by those who ask for the other.
 */
export function uniteGenericIds(compilation: Compilation): void {
  const { builder } = compilation;
  const instances = [...builder.aliases.keys()].filter(isInstance);
  for (const base of new Set(instances.map(baseName))) {
    unite(
      compilation,
      base,
      instances.filter((id) => baseName(id) === base),
    );
  }
}

/** A decorator may name `Repo<User>` where the service is registered as `Repo`. */
export function resolveGenericDecorations(compilation: Compilation): void {
  const { builder } = compilation;
  for (const { decorates } of builder.definitions.values()) {
    if (decorates && fallsBack(compilation, decorates.id))
      redirectDecorators(builder, decorates.id, baseName(decorates.id));
  }
}

/** So may a marker. */
export function resolveGenericReferences(compilation: Compilation): void {
  for (const definition of compilation.builder.definitions.values()) {
    if (!definition.autowire?.value) continue;
    replaceValues(definition, (value) =>
      isKind(value, 'reference') && fallsBack(compilation, value.id) ? { ...value, id: baseName(value.id) } : value,
    );
  }
}

function unite(compilation: Compilation, base: string, instances: readonly string[]): void {
  const { builder } = compilation;
  const bare = builder.aliases.get(base);
  const isStated = builder.definitions.has(base) || (bare !== undefined && bare.origin.kind !== 'resource');
  for (const id of instances) {
    const alias = builder.aliases.get(id);
    if (!alias || alias.target === base) continue;
    // What the config states for the bare type wins over what a resource rule has inferred.
    if (isStated && alias.origin.kind === 'resource' && hasTypeArguments(compilation, base, id))
      builder.aliases.delete(id);
    else if (bare ? bare.target === alias.target : !isStated && instances.length === 1) {
      builder.aliases.set(base, { ...(bare ?? alias), target: id });
      redirectDecorators(builder, base, id);
      return;
    }
  }
}

function redirectDecorators({ definitions }: Builder, from: string, to: string): void {
  for (const definition of definitions.values()) {
    if (definition.decorates?.id === from) definition.decorates = { ...definition.decorates, id: to };
  }
}

function fallsBack(compilation: Compilation, id: string): boolean {
  const { builder } = compilation;
  return (
    isInstance(id) && !builder.has(id) && builder.has(baseName(id)) && hasTypeArguments(compilation, baseName(id), id)
  );
}

function isInstance(id: string): boolean {
  return id.endsWith('>') && id.includes('#');
}
