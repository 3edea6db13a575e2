import type { TypeInfo } from '../../classes/class-info.ts';
import type { Definition } from '../../model/definition.ts';
import type { Compilation } from '../compilation.ts';
import { refuses } from '../wiring/type-fit.ts';

/** For a decorator whose inner service has the wrong type, while another layer of its chain has the right one. */
export function misplacedDecorator(
  { builder, classes }: Compilation,
  { decorates }: Definition,
  wanted: TypeInfo,
): string | undefined {
  if (!decorates) return undefined;
  const inner = builder.findDefinition(decorates.innerId ?? '');
  for (const [id, layer] of builder.definitions) {
    const isRival = layer.decorates?.id === decorates.id && layer.decorates !== decorates;
    if (!isRival || !layer.class || refuses(classes, wanted, layer.class.value)) continue;
    const priority = layer.decorates?.priority ?? 0;
    const isOutside =
      priority < (decorates.priority ?? 0) ||
      (priority === decorates.priority && (layer.decorates?.order ?? 0) > (decorates.order ?? 0));
    // Constraints, not priorities, then decide.
    if ([decorates, layer.decorates].some((it) => it?.within?.length || it?.around?.length)) {
      return `The decorator "${id}" has that type. Give this one "decoration_around: ${id}".`;
    }
    if (!isOutside) continue;
    const tie = priority === decorates.priority ? ', since the two tie and it is declared later' : '';
    return `The decorator "${id}" has that type, but stands further out${tie}. Give this one a decoration_priority below ${priority}.`;
  }
  if (inner?.decorates?.id !== decorates.id) return undefined;
  return `Another decorator stands between this one and the original. Give this one a decoration_priority above ${inner.decorates.priority ?? 0}, or take an interface that every layer implements.`;
}
