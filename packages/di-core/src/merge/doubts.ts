import { join } from 'node:path';
import type { ProjectFiles } from '../files/project-files.ts';
import type { Definition } from '../model/definition.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import { type Item, isCollection, isKind } from '../model/value.ts';
import { counterpartOf } from './annotate.ts';
import { entryUnder, isInvented } from './declarations.ts';
import type { Merge } from './merge.ts';

/** A sign that the dump is out of date, which proves nothing. */
export type Doubt = Pick<Diagnostic, 'message' | 'ids' | 'source'>;

/** Copying a project gives its files different times too. */
const COPYING_MS = 250;
/** Nothing that these say can be compared with a dump: only the bundles' code knows what it leads to. */
const UNCOMPARED = /^(?:app\/)?config\/(?:packages\/|config(?:_\w+)?\.\w+$)/;

/** A deleted line contradicts nothing. It leaves a fact in the dump that no file accounts for, as a pass would. */
export function unexplainedFacts(merge: Merge): Doubt[] {
  const { app, dump } = merge;
  const ids = new Map([...dump.builder.definitions].map(([id, { declaredId }]) => [declaredId ?? id, id]));
  const ofServices = [...app.services].flatMap(([name, stated]) => {
    const dumped = dump.services.get(name);
    if (!dumped || dumped.stale || isInvented(name) || stated.incomplete) return [];
    return unexplainedIn(merge, name, dumped, stated).map((fact) => ({
      message: `In the dump "${name}" ${fact}, which no file says.`,
      ids: [ids.get(name) ?? name],
      source: stated.source,
    }));
  });
  return [...ofServices, ...unexplainedAliases(merge)];
}

function unexplainedIn({ app, dump, classes }: Merge, name: string, dumped: Definition, stated: Definition): string[] {
  const isUnstated = (item: Item): boolean => {
    const own = stated.arguments.find((other) => counterpartOf(other, dumped.arguments) === item);
    return (
      item.origin?.kind === 'dump' &&
      isOfNote(item) &&
      (!own || (own.origin?.kind === 'autowire' && !isKind(own.value, 'reference')))
    );
  };
  const parameters =
    (stated.class && !stated.factory && classes.method(stated.class.value, '__construct')?.parameters) || [];
  const facts = dumped.arguments.filter(isUnstated).flatMap(({ key }) => {
    const parameter = parameters.find((it, position) => key === position || key === it.name);
    return parameter ? `has a value for $${parameter.name}` : [];
  });
  // Passes find the app's services by their tags.
  if (dumped.tags.some((tag) => !tag.name.startsWith('container.'))) return facts;
  const isPublished = entryUnder(dump.builder, name)?.public?.value && !entryUnder(app.builder, name)?.public?.value;
  const calls = dumped.calls.filter(
    ({ origin, method }) => origin.kind === 'dump' && !(dumped.autoconfigure && method === 'setLogger'),
  );
  return [...facts, ...calls.map(({ method }) => `has a call of ${method}()`), ...(isPublished ? ['is public'] : [])];
}

/** Symfony itself fills in defaults, locators and the stand-ins for what it could not autowire. */
function isOfNote({ value }: Item): boolean {
  if (isKind(value, 'reference')) return !isInvented(value.id);
  return isCollection(value) ? value.items.length > 0 : value !== null;
}

/** A bundle gives one of the app's services an alias where its own config names that service. */
function unexplainedAliases({ app, dump }: Merge): Doubt[] {
  const configured = JSON.stringify([...app.builder.extensionConfig.values()]);
  const isNamedByConfig = (name: string): boolean => configured.includes(JSON.stringify(name).slice(1, -1));
  return [...dump.aliases].flatMap(([name, { target, origin, stale }]) => {
    const stated = app.services.get(target);
    if (!stated?.source || stale || origin.kind !== 'dump' || isInvented(name) || app.builder.has(name)) return [];
    const names = [target, stated.decorates?.id ?? target];
    const wrapsVendor = stated.decorates !== undefined && !app.services.has(stated.decorates.id);
    if (wrapsVendor || stated.synthetic?.value || names.some(isNamedByConfig)) return [];
    return { message: `In the dump "${name}" is an alias of "${target}", which no file says.`, ids: [name] };
  });
}

/** File times may lie after a checkout, so they count only for the files whose content cannot be compared. */
export function laterEdits(files: ProjectFiles, dumpFile: string): Doubt[] {
  const dumpedAt = files.modifiedAt(join(files.root, dumpFile));
  const uncompared = [...files.contributing].flatMap(([file, role]) =>
    role === 'vendor-config' || UNCOMPARED.test(file) ? file : [],
  );
  const isLater = (file: string): boolean => files.modifiedAt(join(files.root, file)) > dumpedAt + COPYING_MS;
  const edited = [...uncompared, 'composer.lock'].filter(isLater).map((file) => ({
    message: `"${file}" is newer than the dump, and cannot be compared with it.`,
    source: { file, line: 1 },
  }));
  // Deleting a file changes only its folder.
  const hasLostFile = edited.length === 0 && isLater('config/packages');
  return hasLostFile ? [{ message: 'The folder "config/packages" has changed since the dump was made.' }] : edited;
}
