import type { ParameterInfo } from '../../../classes/class-info.ts';
import type { Item } from '../../../model/value.ts';
import { isBefore } from '../../../model/version.ts';
import type { Compilation } from '../../compilation.ts';
import { bindParameter } from '../../wiring/bindings.ts';
import { isGiven, rewriteArguments, withArguments } from '../../wiring/signatures.ts';
import { type Site, sitesOf } from '../../wiring/site.ts';
import { injectingAttribute } from '../../wiring/wire-by-attribute.ts';

/** Fills the arguments that the config leaves open and that a `bind` key matches. */
export function resolveBindings(compilation: Compilation): void {
  for (const site of sitesOf(compilation, ({ bindings, abstract }) => bindings.length > 0 && !abstract?.value)) {
    rewriteArguments(site, site.definition, (items, lookup) => {
      if (lookup.status !== 'found') return items;
      const bound = lookup.parameters.flatMap((parameter, key): Item | [] => {
        const wired =
          isGiven(items, key) || yieldsToAttribute(site, parameter) ? undefined : bindParameter(site, parameter);
        return wired ? { key, name: parameter.name, ...wired } : [];
      });
      return withArguments(items, bound);
    });
  }
}

function yieldsToAttribute(site: Site, parameter: ParameterInfo): boolean {
  if (!site.definition.autowire?.value || isBefore(site.settings.version, 6, 1)) return false;
  const name = injectingAttribute(site, parameter)?.name;
  return name !== undefined && name !== 'Lazy' && !name.endsWith('Decorated');
}
