import type { Chain, Layer } from '../../graph/types.ts';
import type { Builder } from '../../model/builder.ts';
import { isInventedId } from '../../model/invented-id.ts';
import { LIMITS } from '../../model/limits.ts';
import type { AliasEnds } from '../alias-ends.ts';
import { innerOf } from './edges.ts';

/** One chain for each decorated id: all that a caller of the id goes through. A stack's chain has the stack's id. */
export function chainsOf(builder: Builder, endOf: AliasEnds): Chain[] {
  const alternatives = new Map<string, string[] | undefined>();
  const decoratorIds = new Set<string | undefined>();
  for (const { decorates, declaredId } of builder.definitions.values()) {
    if (!decorates) continue;
    decoratorIds.add(declaredId);
    const id = decorates.stack !== undefined && isInventedId(decorates.id) ? decorates.stack : decorates.id;
    alternatives.set(id, decorates.alternativeIds);
  }
  // Where decorators decorate each other, each of their ids repeats the whole chain. Past the limit those go first.
  const isRepeat = (id: string): boolean => decoratorIds.has(id);
  const ids = [...alternatives.keys()].filter((id) => builder.aliases.has(id));
  const chains: Chain[] = [];
  let size = 0;
  for (const id of ids.sort((a, b) => Number(isRepeat(a)) - Number(isRepeat(b)))) {
    if (size > LIMITS.chainLayers) {
      reportLeftOut(builder, id, ids.length - chains.length);
      break;
    }
    const layers = layersOf(builder, id, endOf);
    size += layers.length;
    if (layers.length > 0) chains.push({ id, layers, alternativeIds: alternatives.get(id) });
  }
  return chains.sort((a, b) => (a.id < b.id ? -1 : 1));
}

function reportLeftOut(builder: Builder, id: string, count: number): void {
  builder.report({
    severity: 'warning',
    code: 'limit-exceeded',
    message: `The chains hold more than ${LIMITS.chainLayers} layers together. ${count} of them are left out, such as that of "${id}".`,
    ids: [id],
    source: builder.aliases.get(id)?.origin.source,
  });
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
