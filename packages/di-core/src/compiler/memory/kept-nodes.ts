import type { Edge, GraphNode } from '../../graph/types.ts';
import type { Definition } from '../../model/definition.ts';
import { isSameData } from '../../model/same-data.ts';
import { type DefinitionState, stateComparer, stateOf } from './definition-state.ts';

/** A service as the graph has it. */
export interface ServiceOutput {
  node: GraphNode;
  /** To what it depends on. */
  edges: readonly Edge[];
}

/** What a node says beyond its definition. */
export type Whereabouts = Pick<GraphNode, 'provider' | 'package' | 'classSource'>;

type Export = (id: string, definition: Definition, whereabouts: Whereabouts) => ServiceOutput;

/** The services of the last graph. The next shares those that are the same, so a patch need not look into them. */
export class KeptNodes {
  readonly #services = new Map<string, ServiceOutput & { state: DefinitionState }>();

  /** Calls `exportService` only for what has changed. It holds for one graph, that of these definitions. */
  reusing(definitions: ReadonlyMap<string, Definition>, exportService: Export): Export {
    const isInState = stateComparer();
    // It may lag behind by some ids, which saves a search at each compile.
    if (this.#services.size > definitions.size) {
      for (const id of this.#services.keys()) if (!definitions.has(id)) this.#services.delete(id);
    }
    return (id, definition, whereabouts) => {
      const kept = this.#services.get(id);
      if (kept && isInState(kept.state, definition) && standsAt(kept.node, whereabouts)) return kept;
      const { node, edges } = exportService(id, definition, whereabouts);
      // A node that no file declares is told its provider later.
      if (whereabouts.provider) this.#services.set(id, { node, edges, state: stateOf(definition) });
      return { node, edges };
    };
  }
}

function standsAt(node: GraphNode, { provider, package: name, classSource }: Whereabouts): boolean {
  return node.provider === provider && node.package === name && isSameData(node.classSource, classSource);
}
