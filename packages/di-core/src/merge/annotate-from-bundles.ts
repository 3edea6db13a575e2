import { ClassIndex } from '../classes/class-index.ts';
import { runPasses } from '../compiler/pipeline.ts';
import { Builder } from '../model/builder.ts';
import { type Alias, copyDefinition, type Definition } from '../model/definition.ts';
import { annotate, annotateVisibility, hasSameClass } from './annotate.ts';
import { compareValues } from './compare-values.ts';
import type { Merge } from './merge.ts';

/** What the bundles' service files declare, by id. Bundles load only some of their files, so an id may have rivals. */
export interface BundleDeclarations {
  services: Map<string, Definition[]>;
  aliases: Map<string, Alias[]>;
  parameters: Builder['parameters'];
}

/** Rivals are in the order of how much of their file the dump has, since a file that was loaded is there whole. */
export function collectDeclarations(files: readonly Builder[], dump: Builder): BundleDeclarations {
  const declarations: BundleDeclarations = { services: new Map(), aliases: new Map(), parameters: new Map() };
  const ranked = files.map((file) => {
    const ids = file.ids();
    return { file, share: ids.filter((id) => dump.has(id)).length / (ids.length || 1) };
  });
  const addAll = <T>(rivals: Map<string, T[]>, entries: ReadonlyMap<string, T>): void => {
    for (const [id, entry] of entries) if (dump.has(id)) rivals.set(id, [...(rivals.get(id) ?? []), entry]);
  };
  for (const { file } of ranked.sort((a, b) => b.share - a.share)) {
    addAll(declarations.services, file.definitions);
    addAll(declarations.aliases, file.aliases);
    for (const [name, parameter] of file.parameters) {
      if (!declarations.parameters.has(name)) declarations.parameters.set(name, parameter);
    }
  }
  return declarations;
}

/** A bundle's file annotates what the dump has, and never adds to it or contradicts it. */
export function annotateFromBundles(merge: Merge, bundled: BundleDeclarations): void {
  const { dump, app, settings } = merge;
  const chosen = new Builder();
  for (const [name, parameter] of dump.builder.parameters) {
    chosen.parameters.set(name, { ...parameter });
    const stated = bundled.parameters.get(name);
    if (stated && compareValues(merge, stated.value, parameter.value) === 'same') parameter.origin = stated.origin;
  }
  for (const [name, dumped] of dump.services) {
    const definition = bestFit(bundled.services.get(name) ?? [], dumped);
    if (definition) chosen.definitions.set(name, definition);
  }
  runPasses({ builder: chosen, classes: new ClassIndex(), settings, subject: 'bundle-files' });

  for (const [name, definition] of chosen.definitions) {
    const own = app.services.get(name) ?? app.aliases.get(name);
    const dumped = dump.services.get(name);
    if (own) own.replaced = [{ kind: 'service', definition }, ...(own.replaced ?? [])];
    else if (dumped) {
      // The compiler log knows which parent was really used.
      annotate(
        merge,
        name,
        dumped,
        dumped.parent && dumped.parent.value !== definition.parent?.value
          ? { ...definition, parent: undefined }
          : definition,
      );
      annotateVisibility(merge, name, definition.public);
    }
  }
}

/** The rival whose decoration and class fit the dump. Where those that fit disagree, the priority is unknown. */
function bestFit(rivals: readonly Definition[], dumped: Definition): Definition | undefined {
  const narrowed = (all: readonly Definition[], fits: (rival: Definition) => boolean): readonly Definition[] =>
    all.some(fits) ? all.filter(fits) : all;
  const decoratingAlike = narrowed(rivals, (rival) => rival.decorates?.id === dumped.decorates?.id);
  const fitting = narrowed(
    decoratingAlike,
    (rival) => !rival.class || rival.class.value.includes('%') || hasSameClass(rival, dumped),
  );
  const best = fitting[0] && copyDefinition(fitting[0]);
  if (best?.decorates && fitting.some((rival) => rival.decorates?.priority !== best.decorates?.priority)) {
    best.decorates = { ...best.decorates, priority: null };
  }
  return best;
}
