import type { Compilation } from '../../../compiler/compilation.ts';
import { bindParameter } from '../../../compiler/wiring/bindings.ts';
import { isGiven, visitArguments } from '../../../compiler/wiring/signatures.ts';
import { sitesOf } from '../../../compiler/wiring/site.ts';

/** Autowiring binds the properties of an object of dependencies, but unused bindings are reported before it runs. */
export function claimPropertyBindings(compilation: Compilation): void {
  for (const site of sitesOf(compilation, ({ bindings, autowire }) => bindings.length > 0 && autowire?.value)) {
    visitArguments(site, site.definition, (items, lookup) => {
      const open =
        lookup.status === 'found' ? lookup.parameters.filter((_, position) => !isGiven(items, position)) : [];
      for (const property of open.flatMap(({ type }) => type?.properties?.() ?? [])) bindParameter(site, property);
    });
  }
}
