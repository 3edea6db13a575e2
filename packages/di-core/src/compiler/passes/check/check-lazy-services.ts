import { type Definition, defer } from '../../../model/definition.ts';
import { isBefore } from '../../../model/version.ts';
import type { Compilation } from '../../compilation.ts';
import { requireProxy } from '../../lazy-proxies.ts';
import { isBuilt } from '../../reachable.ts';
import { classNameOf } from '../../wiring/service-class.ts';

/** A lazy service needs a proxy: of the types that its `proxy` tags name, or else of its class. */
export function checkLazyServices(compilation: Compilation): void {
  const { builder, settings } = compilation;
  if (settings.dialect.hasOwnProxies) return;
  for (const [id, definition] of builder.where((it) => it.lazy?.value && !it.fromCallable && isBuilt(it))) {
    const className = classNameOf(compilation, definition);
    if (className === undefined) continue;
    const source = definition.lazy?.origin.source ?? definition.source;
    const types = definition.tags.flatMap(({ name, attributes }) =>
      name === 'proxy' ? String(attributes.interface) : [],
    );
    if (types.length === 0) requireProxy(compilation, { id, definition, className, source });
    else if (!isBefore(settings.version, 6, 2)) {
      for (const type of types) checkProxiedType(compilation, [id, definition], className, type);
    }
  }
}

function checkProxiedType(
  { classes }: Compilation,
  [id, definition]: [string, Definition],
  className: string,
  type: string,
): void {
  if (classes.isSubtype(className, type) !== 'no') return;
  defer(definition, {
    severity: 'error',
    code: 'invalid-definition',
    message: `"${definition.declaredId ?? id}" is to be proxied as ${type}, which ${className} does not implement.`,
    hint: 'Name one of its interfaces, or write "lazy: true".',
    ids: [id],
    source: definition.lazy?.origin.source ?? definition.source,
  });
}
