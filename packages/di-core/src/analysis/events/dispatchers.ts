import type { Builder } from '../../model/builder.ts';

const MAIN_DISPATCHER = 'event_dispatcher';

/**
 * The one name of a dispatcher, whichever of its aliases or layers `id` is; `undefined` for the main one.
 * A decorator hands its listeners to the dispatcher inside it, so a chain counts as one.
 */
export function dispatcherName(builder: Builder, id: string): string | undefined {
  const name = originalName(builder, id);
  return name === originalName(builder, MAIN_DISPATCHER) ? undefined : name;
}

function originalName(builder: Builder, id: string): string {
  const layers = new Set([builder.resolveAlias(id) ?? id]);
  let name = id;
  for (const layer of layers) {
    const definition = builder.definitions.get(layer);
    name = definition?.declaredId ?? builder.renamedExternals.get(layer) ?? layer;
    const innerId = definition?.decorates?.innerId;
    if (innerId !== undefined) layers.add(builder.resolveAlias(innerId) ?? innerId);
  }
  return name;
}

/** How many layers stand inside a service. The innermost is built first, and so is given its listeners first. */
export function depthOf(builder: Builder, id: string): number {
  const layers = new Set([id]);
  for (const layer of layers) {
    const innerId = builder.definitions.get(layer)?.decorates?.innerId;
    if (innerId !== undefined) layers.add(builder.resolveAlias(innerId) ?? innerId);
  }
  return layers.size - 1;
}
