import { toTagAttribute } from '../../classes/static-value.ts';
import type { Tag } from '../../model/definition.ts';
import { isBefore } from '../../model/version.ts';
import type { Compilation } from '../compilation.ts';

/** Since 8.2, a rule's tag may hold `[Type, method]` in place of attributes. That method of each tagged class gives them. */
export function withComputedAttributes({ builder, classes, settings }: Compilation, className: string, tag: Tag): Tag {
  const { 0: type, 1: method, 2: more } = tag.attributes;
  const isCallable = typeof type === 'string' && typeof method === 'string' && more === undefined;
  if (!isCallable || isBefore(settings.version, 8, 2) || !classes.find(type)) return tag;
  const result = classes.reader?.staticResult(className, method);
  const attributes = result === undefined ? undefined : toTagAttribute(result);
  if (typeof attributes === 'object' && attributes !== null) {
    return { ...tag, attributes: Object.fromEntries(Object.entries(attributes)) };
  }
  builder.report({
    severity: 'warning',
    code: 'not-evaluated',
    message: `The attributes that ${className}::${method}() gives the tag "${tag.name}" cannot be worked out.`,
    hint: 'The tag is shown without them.',
    source: classes.method(className, method)?.source ?? tag.origin.source,
  });
  return { ...tag, attributes: {} };
}
