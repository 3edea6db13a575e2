import type { Compilation } from '../../../compiler/compilation.ts';
import { TaggedServices } from '../../../compiler/tagged-services.ts';

/** Drupal hands a collector the services with the tag that it names: as objects, or as ids to fetch later. */
export function collectHandlers(compilation: Compilation): void {
  const services = new TaggedServices(compilation);
  for (const [id, definition] of compilation.builder.definitions) {
    for (const { name, attributes, origin } of definition.tags) {
      if (name !== 'service_collector' && name !== 'service_id_collector') continue;
      const byId = name === 'service_id_collector';
      const tagged = { tag: String(attributes.tag ?? definition.declaredId ?? id) };
      const items = services.itemsFor(tagged, { keyed: false, user: id });
      const key = byId ? name : `${attributes.call ?? 'addHandler'}()`;
      definition.collected = [
        ...(definition.collected ?? []),
        { key, value: { kind: byId ? 'iterator' : 'array', items, tagged }, origin },
      ];
    }
  }
}
