import { type Attribute, findAttributes, stringArgument } from '../../classes/attributes.ts';
import type { ClassInfo } from '../../classes/class-info.ts';
import { oneOrMany } from '../../classes/static-value.ts';
import { argumentName } from '../../classes/type-names.ts';
import { hasAnyType } from '../../classes/typescript/generic-name.ts';
import type { Alias } from '../../model/definition.ts';
import type { SchemaContext } from '../context.ts';
import { reject } from '../schema/scope.ts';

/** The aliases that a class declares with `#[AsAlias]` for this environment, by id. */
export function aliasesOfClass(context: SchemaContext, info: ClassInfo): [id: string, alias: Alias][] {
  const aliases: [string, Alias][] = [];
  for (const attribute of findAttributes(context.classes, info, ['AsAlias'])) {
    const environments = oneOrMany(attribute.arguments.get('when'));
    if (environments.length > 0 && !environments.includes(context.settings.environment)) continue;
    const type = stringArgument(attribute, 'id') ?? onlyInterface(context, info, attribute);
    if (type === undefined) continue;
    const { origin } = attribute;
    const name = stringArgument(attribute, 'target');
    const isPublic = attribute.arguments.get('public') === true ? { value: true, origin } : undefined;
    aliases.push([name ? `${type} $${argumentName(name)}` : type, { target: info.name, public: isPublic, origin }]);
  }
  return aliases;
}

function onlyInterface(context: SchemaContext, info: ClassInfo, attribute: Attribute): string | undefined {
  const { interfaces: all, unread } = context.classes.ancestry(info.name);
  // TypeScript lists a generic interface both with its type arguments and without.
  const interfaces = all.filter(
    (name) => !hasAnyType(name) && !all.some((it) => it.startsWith(`${name}<`) && !hasAnyType(it)),
  );
  const isLeftOut = !attribute.opaque && (attribute.arguments.get('id') ?? null) === null;
  if (isLeftOut && interfaces.length === 1) return interfaces[0];
  const scope = { context, id: info.name };
  const source = attribute.origin.source ?? info.source;
  if (!source) return undefined;
  if (!isLeftOut || (interfaces.length === 0 && unread.length > 0)) {
    return reject(scope, source, 'The id of its AsAlias attribute cannot be worked out.', undefined, 'warning');
  }
  const message = `AsAlias needs an id, since the class implements ${interfaces.length} interfaces rather than one.`;
  return reject(scope, source, `The attribute ${message}`, 'Name the interface as its first argument.');
}
