import { findCycles } from '../compiler/cycles.ts';
import type { Alias } from '../model/definition.ts';
import { annotateVisibility } from './annotate.ts';
import { entryUnder } from './declarations.ts';
import type { Merge } from './merge.ts';

/** Whether a declared alias leads where the dumped one does. */
export function leadsAlike({ dump, endOf }: Merge, stated: Alias, dumped: Alias): boolean {
  return dump.builder.has(stated.target) && endOf(stated.target) === endOf(dumped.target);
}

/** A dump has only the end of each alias. A declaration that leads there too gives the next hop back. */
export function restoreHops(merge: Merge, bundled: ReadonlyMap<string, readonly Alias[]>): void {
  const { dump, app } = merge;
  const ends = new Map<Alias, string>();
  for (const [name, dumped] of dump.aliases) {
    const own = app.aliases.get(name);
    const stated = (own ? [own] : bundled.get(name))?.find((alias) =>
      merge.kernel?.isCurrent ? alias.target === dumped.target : leadsAlike(merge, alias, dumped),
    );
    if (!stated) continue;
    ends.set(dumped, dumped.target);
    Object.assign(dumped, { target: stated.target, origin: stated.origin, replaced: stated.replaced });
    const deprecation = stated.deprecated ?? stated.droppedDeprecation;
    if (dumped.deprecated && deprecation) dumped.deprecated = { ...dumped.deprecated, origin: deprecation.origin };
    else if (dump.builder.aliases.has(stated.target)) dumped.droppedDeprecation = deprecation;
    annotateVisibility(merge, name, own ? entryUnder(app.builder, name)?.public : stated.public);
  }
  // Two files of a bundle, of which only one was loaded, may point two aliases at each other.
  const { aliases } = dump.builder;
  for (const id of findCycles(new Map([...aliases].map(([from, { target }]) => [from, [target]]))).flat()) {
    const alias = aliases.get(id);
    if (alias) alias.target = ends.get(alias) ?? alias.target;
  }
}
