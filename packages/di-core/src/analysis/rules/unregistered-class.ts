import { ATTRIBUTE_SIGNATURES, type AttributeName } from '../../classes/attribute-signatures.ts';
import { type Attribute, findAttributes } from '../../classes/attributes.ts';
import type { ClassInfo } from '../../classes/class-info.ts';
import { exportedClass } from '../../compiler/output/nodes.ts';
import { exclusionOf } from '../../compiler/wiring/missing-types.ts';
import { type Diagnostic, leavesFileUnread } from '../../model/diagnostic.ts';
import { once } from '../../model/once.ts';
import { placeText } from '../../model/origin.ts';
import { ownPhpFiles } from './own-php-files.ts';
import type { FinishedContainer } from './rule.ts';

/** The attributes that mean something on a service only. A message is data. */
const ON_SERVICES = (Object.keys(ATTRIBUTE_SIGNATURES) as AttributeName[]).filter(
  (name) => /^As[A-Z]/.test(name) && name !== 'AsMessage',
);

/** A class with a container attribute that nothing registers. Only an application's config is all in the input. */
export function* unregisteredClass(container: FinishedContainer): Iterable<Diagnostic> {
  const { builder, sources, classes, files, settings, isOwn } = container;
  const hasUnreadConfig = sources.diagnostics.some(({ code }) => leavesFileUnread(code));
  if (
    !settings.application ||
    hasUnreadConfig ||
    builder.gaps.some(({ kind, source }) => kind === 'not-followed' && isOwn(source))
  )
    return;
  const classNames = once(() => new Set([...builder.definitions.values()].map(exportedClass)));
  const isRegistered = (name: string): boolean =>
    builder.definitions.get(name)?.class?.value === name || classNames().has(name);
  const isExtended = (name: string): boolean =>
    container.ownServices.some((node) => node.class && classes.isSubtype(node.class, name) === 'yes');

  for (const { path, className } of ownPhpFiles(container)) {
    // A class that is excluded by its own name is left out on purpose.
    if (isRegistered(className) || sources.excluded.has(className) || !files.facts(path, mayHaveAttribute)) continue;
    const info = classes.find(className);
    const attribute = info && classes.isInstantiable(info) ? serviceAttributeOf(container, info) : undefined;
    if (!attribute || isExtended(className)) continue;
    const exclusion = exclusionOf(sources, className);
    yield {
      severity: 'warning',
      code: 'unregistered-class',
      message: `${className} has the attribute ${attribute.name}, which does nothing, since the class is no service.`,
      hint: exclusion
        ? `Its folder is excluded at ${placeText(exclusion)}. Move the class, or declare it as a service.`
        : 'Declare it as a service with "autoconfigure: true", or let a resource rule cover its folder.',
      cause: `unregistered ${className.replace(/\w+$/, '')}`,
      source: attribute.origin.source,
    };
  }
}

function mayHaveAttribute(text: string): boolean {
  return text.includes('#[') && /\bAs[A-Z]\w+/.test(text);
}

function serviceAttributeOf({ classes }: FinishedContainer, info: ClassInfo): Attribute | undefined {
  if (findAttributes(classes, info, ['When', 'WhenNot', 'Exclude']).length > 0) return undefined;
  return [info, ...info.methods].flatMap((declaration) => findAttributes(classes, declaration, ON_SERVICES))[0];
}
