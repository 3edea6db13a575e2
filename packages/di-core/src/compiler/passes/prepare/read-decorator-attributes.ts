import { type Attribute, findAttributes, stringArgument } from '../../../classes/attributes.ts';
import { oneOrMany } from '../../../classes/static-value.ts';
import { requireRelease } from '../../../config/schema/releases.ts';
import { constraintsOf } from '../../../model/decoration-order.ts';
import { changedCopy, type Decoration, type Definition } from '../../../model/definition.ts';
import { namesIn } from '../../../model/relative-order.ts';
import type { Compilation } from '../../compilation.ts';
import { classOf, readsAttributes } from '../../wiring/service-class.ts';

/** The values of `ContainerInterface::*_ON_INVALID_REFERENCE`. TypeScript spells them as words. */
const ON_INVALID = new Map<unknown, Decoration['onInvalid']>([
  [2, 'null'],
  [3, 'ignore'],
  ['null', 'null'],
  ['ignore', 'ignore'],
]);

/** `#[AsDecorator]` and `#[AsTagDecorator]` on an autowired service. With several, each gets a copy of the service. */
export function readDecoratorAttributes(compilation: Compilation): void {
  const { builder, classes } = compilation;
  const hasAttributes = (definition: Definition): unknown =>
    definition.autowire?.value && readsAttributes(definition) && classOf(compilation, definition)?.attributes.length;
  for (const [id, definition] of builder.where(hasAttributes)) {
    const attributes = findAttributes(classes, classOf(compilation, definition), ['AsDecorator', 'AsTagDecorator']);
    const decorations = attributes.flatMap((attribute) => decorationOf(compilation, id, attribute) ?? []);
    if (decorations.length === 1) definition.decorates = decorations[0];
    if (decorations.length <= 1) continue;
    builder.definitions.delete(id);
    for (const decoration of decorations) {
      const decorates = { ...decoration, knownAs: [id] };
      builder.definitions.set(`.decorator.${decorates.id}.${id}`, changedCopy(definition, { decorates }));
    }
  }
}

function decorationOf(compilation: Compilation, decorator: string, attribute: Attribute): Decoration | undefined {
  const byTag = attribute.name === 'AsTagDecorator';
  const id = stringArgument(attribute, byTag ? 'tag' : 'decorates');
  const priority = attribute.arguments.get('priority') ?? 0;
  const { origin } = attribute;
  if (!id) {
    compilation.builder.report({
      severity: 'warning',
      code: 'not-evaluated',
      message: `What "${decorator}" decorates cannot be worked out from its attribute.`,
      hint: 'It is shown as a plain service. A debug dump has its true place.',
      ids: [decorator],
      source: origin.source,
    });
    return undefined;
  }
  const onInvalid = ON_INVALID.get(attribute.arguments.get('onInvalid'));
  const names = (option: string): string[] => namesIn(oneOrMany(attribute.arguments.get(option)));
  const constraints = constraintsOf(
    names('within'),
    names('around'),
    (attribute.arguments.get('priority') ?? null) !== null,
  );
  if (origin.source && (constraints.within || constraints.around)) {
    requireRelease({ context: compilation, id: decorator }, origin.source, 'Ordering by "within" or "around"', [8, 2]);
  }
  return {
    id,
    ...constraints,
    byTag: byTag || undefined,
    priority: typeof priority === 'number' ? priority : null,
    onInvalid,
    origin,
  };
}
