import { findAttributes } from '../../../classes/attributes.ts';
import type { Definition } from '../../../model/definition.ts';
import type { Item } from '../../../model/value.ts';
import type { Compilation } from '../../compilation.ts';
import { attributeValue } from '../../wiring/attribute-values.ts';
import { autowiredClassOf, readsAttributes } from '../../wiring/service-class.ts';
import { isGiven, rewriteArguments, withArguments } from '../../wiring/signatures.ts';
import { sitesOf, slotOf } from '../../wiring/site.ts';

/** Declares the service of each `#[AutowireInline]`. This runs early, so that the passes for parents and parameters see it. */
export function addInlineServices(compilation: Compilation): void {
  const { classes } = compilation;
  const mayHaveAttribute = (definition: Definition): boolean => {
    const info = autowiredClassOf(compilation, definition);
    if (!info || !readsAttributes(definition)) return false;
    return !classes.isOrdinary(info.name) || definition.calls.length > 0 || definition.factory !== undefined;
  };
  for (const site of sitesOf(compilation, mayHaveAttribute)) {
    const { definition } = site;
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
