import type { Pass } from '../compiler/compilation.ts';
import type { PassGroup } from '../compiler/pipeline.ts';

/** A synthetic service cannot be decorated, so an object that `builder.set()` gave is handed out by a factory then. */
export function allowDecoration(objects: () => ReadonlyMap<string, unknown>): PassGroup {
  const pass: Pass = ({ builder }) => {
    const { definitions } = builder;
    const decorated = new Set(
      [...definitions.values()].map(({ decorates }) => decorates && builder.resolveAlias(decorates.id)),
    );
    for (const [id, object] of objects()) {
      const definition = definitions.get(id);
      if (!definition?.synthetic?.value || !decorated.has(id)) continue;
      const { origin } = definition.synthetic;
      definition.synthetic = undefined;
      definition.factory = { value: { kind: 'function', name: '#set', implementation: () => object }, origin };
      definition.disposer = { value: { kind: 'none' }, origin };
    }
  };
  return { phase: 'beforeOptimization', priority: Number.NEGATIVE_INFINITY, passes: [pass] };
}
