import { type Alias, changedCopy, type Definition } from '../model/definition.ts';
import { dependenciesOf } from '../model/dependencies.ts';
import { compareValues } from './compare-values.ts';
import { entryUnder, isInvented, ownTags } from './declarations.ts';
import { markChanged } from './mark-stale.ts';
import { isAltered, type Merge } from './merge.ts';
import { leadsAlike } from './restore-hops.ts';
import { updateService, updateVisibility } from './update-service.ts';

/** Brings the dump's services up to date with the app's. `excluded` are the ids that the dump kept from being services. */
export function updateServices(merge: Merge, excluded: ReadonlySet<string>): void {
  const { app, dump } = merge;
  const added: [string, Definition][] = [];
  for (const [name, stated] of app.services) {
    const dumped = dump.services.get(name);
    if (isInvented(name) || stated.conditional) continue;
    if (dumped) markChanged(dumped, updateService(merge, name, dumped, stated));
    // The kernel aliases its own class, and bundles exclude classes by their attributes.
    else if (stated.discovered && (dump.builder.has(name) || excluded.has(name))) continue;
    else if (merge.kernel?.altered.has(name)) continue;
    else if (!isLeftOut(merge, stated)) added.push([name, stated]);
  }
  for (const [name, stated] of added) {
    const definition = changedCopy(stated, { tags: ownTags(stated), movedTags: undefined, decorates: undefined });
    declare(merge, name, definition);
  }
  adoptAnonymous(merge);
}

/** The aliases that the app's files point elsewhere than the dump does, or that it lacks. */
export function outdatedAliases(merge: Merge): [string, Alias][] {
  const { app, dump } = merge;
  return [...app.aliases].filter(([name, stated]) => {
    const dumped = dump.aliases.get(name);
    if (stated.conditional || merge.kernel?.altered.has(name)) return false;
    if (isInvented(name) || isInvented(stated.target) || (dumped && leadsAlike(merge, stated, dumped))) return false;
    // That a class is an interface's only implementation is our finding, and counts only if the class has changed.
    if (stated.origin.kind === 'resource') return !dump.services.has(stated.target) && !dump.builder.has(stated.target);
    return true;
  });
}

export function updateAliases(merge: Merge, outdated: readonly [string, Alias][]): void {
  for (const [name, stated] of outdated) declare(merge, name, { ...stated });
  for (const name of merge.app.aliases.keys()) {
    const alias = merge.dump.aliases.get(name);
    if (alias && !isAltered(merge, name, 'public') && (updateVisibility(merge, name) || unpublish(merge, name)))
      markChanged(alias, ['public']);
  }
}

/** Passes publish services by their tags, and an alias has none. So one that its file leaves private is private. */
function unpublish({ app, dump }: Merge, name: string): boolean {
  const [stated, dumped] = [entryUnder(app.builder, name), entryUnder(dump.builder, name)];
  if (!dumped?.public?.value || stated?.public?.value || app.aliases.get(name)?.origin.kind !== 'declared')
    return false;
  dumped.public = stated?.public;
  return true;
}

/** Takes the parameters that the app declares, and names those that the dump lacks or has another value for. */
export function updateParameters(merge: Merge): string[] {
  const { parameters } = merge.dump.builder;
  const changed: string[] = [];
  for (const [name, stated] of merge.app.builder.parameters) {
    if (!stated.origin.source) continue;
    const dumped = parameters.get(name);
    const verdict = dumped ? compareValues(merge, stated.value, dumped.value) : 'different';
    if (verdict === 'different') changed.push(name);
    parameters.set(name, dumped && verdict !== 'different' ? { ...stated, value: dumped.value } : stated);
  }
  return changed;
}

/** Symfony drops a decorator that is to be ignored where its service is absent. */
function isLeftOut({ app, dump }: Merge, { decorates }: Definition): boolean {
  if (decorates?.onInvalid !== 'ignore') return false;
  return !dump.builder.has(decorates.id) && !app.services.has(decorates.id) && !app.aliases.has(decorates.id);
}

/** Puts a declaration in the place of the dump's. Where that is decorated, its place is under an inner id. */
function declare({ app, dump }: Merge, name: string, entry: Definition | Alias): void {
  const { aliases, definitions } = dump.builder;
  const earlier = dump.services.get(name) ?? dump.aliases.get(name);
  const id = (earlier?.declaredId && [...definitions, ...aliases].find(([, other]) => other === earlier)?.[0]) || name;
  entry.declaredId = earlier?.declaredId;
  entry.public = id === name ? entryUnder(app.builder, name)?.public : undefined;
  entry.stale = earlier ? { change: 'changed', fields: ['target' in entry ? 'target' : 'class'] } : { change: 'added' };
  if ('target' in entry) {
    definitions.delete(id);
    dump.services.delete(name);
    aliases.set(id, entry);
    dump.aliases.set(name, entry);
  } else {
    aliases.delete(id);
    dump.aliases.delete(name);
    definitions.set(id, entry);
    dump.services.set(name, entry);
  }
}

/** What was taken from the sources brings the anonymous services that it is written with. */
function adoptAnonymous({ app, dump }: Merge): void {
  const users = new Set([...dump.services.values()].filter((definition) => definition.stale));
  for (const user of users) {
    for (const { id, source } of dependenciesOf(user)) {
      const anonymous = source && isInvented(id) && app.builder.definitions.get(id);
      if (!anonymous) continue;
      dump.builder.definitions.set(id, anonymous);
      users.add(anonymous);
    }
  }
}
