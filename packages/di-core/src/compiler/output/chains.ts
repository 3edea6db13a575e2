import type { Chain, Layer } from '../../graph/types.ts';
import type { Builder } from '../../model/builder.ts';
import type { AliasEnds } from '../alias-ends.ts';
import { innerOf } from './edges.ts';

/** One chain for each decorated id: all that a caller of the id goes through. A stack's chain has the stack's id. */
export function chainsOf(builder: Builder, endOf: AliasEnds): Chain[] {
  const alternatives = new Map<string, string[] | undefined>();
  for (const { decorates } of builder.definitions.values()) {
    if (!decorates) continue;
    const id = decorates.stack !== undefined && decorates.id.startsWith('.') ? decorates.stack : decorates.id;
    alternatives.set(id, decorates.alternativeIds);
  }
  return [...alternatives.keys()]
    .sort()
    .map((id) => ({ id, layers: layersOf(builder, id, endOf), alternativeIds: alternatives.get(id) }))
    .filter((chain) => builder.aliases.has(chain.id) && chain.layers.length > 0);
}

function layersOf(builder: Builder, chainId: string, endOf: AliasEnds): Layer[] {
  const layers = new Map<string, Layer>();
  for (let id = endOf(chainId); id !== undefined && !layers.has(id); ) {
    const definition = builder.definitions.get(id);
    layers.set(id, { service: id, priority: definition?.decorates?.priority ?? null });
    id = definition && innerOf(builder, definition, endOf);
  }
  return [...layers.values()];
}
