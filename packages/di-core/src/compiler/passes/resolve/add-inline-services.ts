import { findAttributes } from '../../../classes/attributes.ts';
import type { Item } from '../../../model/value.ts';
import type { Compilation } from '../../compilation.ts';
import { attributeValue } from '../../wiring/attribute-values.ts';
import { autowiredClassOf, readsAttributes } from '../../wiring/service-class.ts';
import { isGiven, rewriteArguments, withArguments } from '../../wiring/signatures.ts';
import { sitesOf, slotOf } from '../../wiring/site.ts';

/** Declares the service of each `#[AutowireInline]`. This runs early, so that the passes for parents and parameters see it. */
export function addInlineServices(compilation: Compilation): void {
  for (const site of sitesOf(compilation)) {
    const { definition, classes } = site;
    if (!autowiredClassOf(site, definition) || !readsAttributes(definition)) continue;
    rewriteArguments(site, definition, (items, lookup) => {
      if (lookup.status !== 'found' || lookup.parameters.every((it) => it.attributes.length === 0)) return items;
      const added = lookup.parameters.flatMap((parameter, position): Item | [] => {
        const [attribute] = findAttributes(classes, parameter, ['AutowireInline']);
        const key = `$${parameter.name}`;
        if (!attribute || isGiven(items, position) || items.some((item) => item.key === key)) return [];
        const value = attributeValue(site, attribute, slotOf(parameter, lookup.label));
        return { key, value, origin: attribute.origin };
      });
      return withArguments(items, added);
    });
  }
}
