import { basename } from 'node:path';
import { isDependency } from '../../graph/edge-kinds.ts';
import type { GraphNode } from '../../graph/types.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { once } from '../../model/once.ts';
import { quotedList } from '../../model/quoted-list.ts';
import { ownPhpFiles } from './own-php-files.ts';
import { type FinishedContainer, isIntended, nameOf } from './rule.ts';

/** The classes in which a package registers services by code. */
const BUILDS_CONTAINER = /DependencyInjection|(?:Bundle|Extension|Pass|Kernel|ServiceProvider)$/;

/** An id that no other package would declare, and that this one does not. A whole container has it as an error. */
export function* missingOwnService(container: FinishedContainer): Iterable<Diagnostic> {
  const { index, settings, files, isOwn } = container;
  if (settings.isWhole) return;
  const prefixes = once(() => ownPrefixes(container));
  const namedInCode = once(() => {
    const builders = ownPhpFiles(container).filter(({ className }) => BUILDS_CONTAINER.test(className));
    return new Set(builders.flatMap(({ path }) => files.facts(path, namesIn) ?? []));
  });
  for (const node of index.graph.nodes) {
    if (node.kind !== 'external' || index.problemsOf(node.id).length > 0) continue;
    const name = nameOf(node);
    const isClass = isOwnClass(container, name);
    if (!isClass && !(/^\w+\./.test(name) && prefixes().has(name.slice(0, name.indexOf('.'))))) continue;
    const users = usersOf(container, node).filter(({ source }) => isOwn(source));
    const [first] = users;
    if (!first || isMadeByCode(name, namedInCode())) continue;
    yield {
      severity: 'warning',
      code: 'missing-service',
      message: `Nothing registers "${name}", ${isClass ? 'a class' : 'an id'} of this project, which ${quotedList(users.map(nameOf))} ${users.length > 1 ? 'need' : 'needs'}.`,
      hint: 'Declare it as a service, or import the file that does.',
      ids: [...users.map(({ id }) => id), node.id],
      source: first.source,
    };
  }
}

/** A library leaves its interfaces for the application to implement. */
function isOwnClass({ classes, settings, isOwn }: FinishedContainer, name: string): boolean {
  const info = name.includes('\\') ? classes.find(name) : undefined;
  return info !== undefined && isOwn(info.source) && (settings.application === true || classes.isInstantiable(info));
}

/** 'app' in an application, and the name of each of the user's Drupal modules. */
function ownPrefixes({ ownServices, settings }: FinishedContainer): Set<string> {
  const files = new Set(ownServices.map(({ source }) => basename(source?.file ?? '')));
  const modules = [...files].flatMap((file) => /^(\w+)\.services\.ya?ml$/.exec(file)?.[1] ?? []);
  return new Set([...modules, ...(settings.application ? ['app'] : [])]);
}

function usersOf(container: FinishedContainer, { id }: GraphNode): GraphNode[] {
  const { index } = container;
  const needing = index.usersOf(id).filter((edge) => isDependency(edge) && !edge.optional);
  const users = [...new Set(needing.map(({ from }) => from))].flatMap((from) => index.nodes.get(from) ?? []);
  return users.filter((user) => !user.abstract && !user.conditional && isIntended(container, user));
}

/** Bundles such as Sylius's ResourceBundle make ids from the user's prefix and a role. */
function isMadeByCode(name: string, named: ReadonlySet<string>): boolean {
  const isDerived = /\.(?:repository|factory|manager|controller|controller_state_machine)\b/.test(name);
  return isDerived || named.has(name) || named.has(name.slice(name.lastIndexOf('\\') + 1));
}

function namesIn(text: string): string[] {
  return [...text.matchAll(/(\w+)::class|['"]([\w.\\]+)['"]/g)].map(([, short, quoted]) => short ?? quoted ?? '');
}
