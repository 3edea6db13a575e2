import { type Attribute, findAttributes, stringArgument } from '../../../classes/attributes.ts';
import type { Method } from '../../../classes/method.ts';
import { argumentName } from '../../../classes/type-names.ts';
import { readAttributeOptions } from '../../../config/attributes/options.ts';
import { makeClosureOf } from '../../../config/schema/closures.ts';
import type { Definition } from '../../../model/definition.ts';
import { listOf, reference } from '../../../model/value.ts';
import { isBefore } from '../../../model/version.ts';
import type { Compilation } from '../../compilation.ts';
import { withComputedAttributes } from '../../tagged/computed-attributes.ts';
import { autoconfiguredClassOf, classOf } from '../../wiring/service-class.ts';

interface Marked {
  method: Method;
  attribute: Attribute;
  /** The attribute stands in an ancestor, so it reaches other classes too. */
  isInherited: boolean;
}

/** Since 8.2, each method with `#[AsCallable]` is a service of its own: a closure, or an adapter to an interface. */
export function registerCallableServices(compilation: Compilation): void {
  const { builder, settings } = compilation;
  if (isBefore(settings.version, 8, 2)) return;
  const hasMarks = (definition: Definition): boolean => {
    const info = definition.abstract?.value ? undefined : autoconfiguredClassOf(compilation, definition);
    return info !== undefined && compilation.classes.hasMarkedMethods(info.name);
  };
  for (const [id, definition] of builder.where(hasMarks)) {
    const info = classOf(compilation, definition);
    if (info) for (const marked of markedMethods(compilation, info.name)) register(compilation, id, info.name, marked);
  }
}

/** On an abstract method, the attribute holds for each implementation. On any other, an override ends it. */
function markedMethods({ classes }: Compilation, className: string): Marked[] {
  const found = new Map<string, Marked>();
  for (const type of classes.ancestry(className).types.values()) {
    const isInterface = classes.find(type)?.kind === 'interface';
    for (const declared of classes.hasMarkedMethods(type) ? classes.methods(type) : []) {
      const [attribute] = findAttributes(classes, declared, ['AsCallable']);
      const method = attribute && classes.method(className, declared.name);
      if (!attribute || !method || found.has(method.name)) continue;
      const isInherited = declared.owner !== className && classes.find(declared.owner)?.kind !== 'trait';
      if (method.owner === declared.owner || declared.abstract || isInterface) {
        found.set(method.name, { method, attribute, isInherited });
      }
    }
  }
  return [...found.values()];
}

function register(compilation: Compilation, owner: string, className: string, marked: Marked): void {
  const { builder } = compilation;
  const { method, attribute } = marked;
  const { origin } = attribute;
  const id = stringArgument(attribute, 'id') ?? `${owner}::${method.name}`;
  const adapter = stringArgument(attribute, 'lazy');
  const target = stringArgument(attribute, 'target');
  const alias = target === undefined ? undefined : `${adapter ?? 'Closure'} $${argumentName(target)}`;
  const refusal = refusalOf(compilation, marked, [id, ...(alias === undefined ? [] : [alias])]);
  if (refusal) {
    const message = `AsCallable on ${className}::${method.name}() is refused: ${refusal}.`;
    builder.report({ severity: 'error', code: 'invalid-definition', message, ids: [owner], source: origin.source });
    return;
  }
  const definition = readAttributeOptions(
    compilation,
    id,
    'a service',
    [['tags', attribute.arguments.get('tags') ?? null]],
    origin,
  );
  definition.tags = definition.tags.map((tag) => withComputedAttributes(compilation, className, tag));
  if (adapter !== undefined) definition.class = { value: adapter, origin };
  if (!method.static && attribute.arguments.get('lazy') !== false) definition.lazy = { value: true, origin };
  makeClosureOf(definition, listOf([method.static ? className : reference(owner), method.name]), origin);
  builder.setDefinition(id, definition);
  if (alias !== undefined) builder.setAlias(alias, { target: id, origin });
}

function refusalOf({ builder }: Compilation, marked: Marked, ids: readonly string[]): string | undefined {
  if (marked.method.visibility !== 'public') return 'the method is not public';
  const claimsName = ['id', 'target'].some((option) => stringArgument(marked.attribute, option) !== undefined);
  if (marked.isInherited && claimsName) return 'an inherited attribute can state no "id" or "target"';
  const taken = ids.find((id) => builder.has(id));
  return taken === undefined ? undefined : `the id "${taken}" is taken`;
}
