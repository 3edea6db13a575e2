import type { Builder } from '../../../model/builder.ts';
import { copyDefinition, type Definition } from '../../../model/definition.ts';
import { LIMITS } from '../../../model/limits.ts';
import { declaredAt } from '../../../model/origin.ts';
import type { Compilation } from '../../compilation.ts';
import { describeCycle } from '../../cycles.ts';
import { inherit } from '../../inheritance.ts';

type Stacks = ReadonlyMap<string, readonly Definition[]>;

/** Each layer of a stack becomes a hidden decorator of the last layer. The stack's id becomes an alias of the first. */
export function expandStacks({ builder }: Compilation): void {
  const stacks: Stacks = new Map(builder.where(({ stack }) => stack).map(([id, { stack = [] }]) => [id, stack]));
  if (stacks.size === 0) return;
  const declared = [...builder.definitions];

  // The layers take the stack's place in the order of declarations.
  builder.definitions.clear();
  for (const [id, definition] of declared) {
    if (definition.stack)
      declareStack(builder, id, definition, layersOf(builder, stacks, [id], { left: LIMITS.stackLayers }));
    else builder.definitions.set(id, definition);
  }
}

function declareStack(builder: Builder, id: string, stack: Definition, layers: Definition[]): void {
  const layerId = (position: number): string => `.${id}.${position}`;
  const innermost = layers.length - 1;
  for (const [position, layer] of [...layers.entries()].reverse()) {
    const origin = declaredAt(layer.source);
    layer.public = { value: false, origin };
    layer.tags = [];
    layer.decorates =
      position === innermost
        ? stack.decorates && { ...stack.decorates, stack: id, knownAs: [id] }
        : { id: layerId(innermost), priority: 0, stack: id, origin };
    builder.definitions.set(layerId(position), layer);
  }
  if (layers.length === 0) return;
  const { public: isPublic, deprecated, replaced, source } = stack;
  builder.aliases.set(id, { target: layerId(0), public: isPublic, deprecated, replaced, origin: declaredAt(source) });
}

/** A layer whose parent is another stack stands for that stack's layers; its own keys apply to the first of them. */
function layersOf(builder: Builder, stacks: Stacks, path: string[], budget: { left: number }): Definition[] {
  return (stacks.get(path.at(-1) ?? '') ?? []).flatMap((layer) => {
    const embedded = layer.parent?.value;
    const problem = { severity: 'error', ids: path, source: layer.source } as const;
    if (budget.left-- === 0 || path.length > LIMITS.nesting) {
      builder.report({ ...problem, code: 'limit-exceeded', message: `The stack "${path[0]}" has too many layers.` });
    }
    if (budget.left < 0 || path.length > LIMITS.nesting) return [];
    if (embedded === undefined || !stacks.has(embedded)) return copyDefinition(layer);
    if (path.includes(embedded)) {
      const cycle = path.slice(path.indexOf(embedded));
      builder.report({
        ...problem,
        code: 'circular-reference',
        message: `Stacks hold each other: ${describeCycle(cycle)}.`,
        ids: cycle,
      });
      return [];
    }
    const [first, ...rest] = layersOf(builder, stacks, [...path, embedded], budget);
    return first ? [{ ...inherit(layer, first, embedded).definition, parent: first.parent }, ...rest] : [];
  });
}
