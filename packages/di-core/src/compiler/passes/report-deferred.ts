import type { Definition } from '../../model/definition.ts';
import type { Severity } from '../../model/diagnostic.ts';
import type { Compilation } from '../compilation.ts';
import { publicIds, reachableFrom } from '../reachable.ts';

/**
 * A problem inside a service counts only if the service is used. Where that depends on what we cannot see, it is a
 * warning. A class that a `resource` rule merely found, and that nothing seems to use, is passed over.
 */
export function reportDeferred({ builder, settings }: Compilation): void {
  const troubled = [...builder.definitions].filter(
    ([, definition]) => definition.deferred && !definition.abstract?.value,
  );
  if (troubled.length === 0) return;
  const used = reachableFrom(builder, publicIds(builder));
  const isIntended = (definition: Definition): boolean => !definition.discovered || definition.tags.length > 0;
  const intended = reachableFrom(
    builder,
    [...builder.definitions].filter(([, it]) => isIntended(it)).map(([id]) => id),
  );

  for (const [id, definition] of troubled) {
    if (!used.has(id) && !intended.has(id)) continue;
    const ifUnused: Severity = settings.strict ? 'info' : 'warning';
    for (const problem of definition.deferred ?? []) {
      const severity = used.has(id) || problem.severity === 'info' ? problem.severity : ifUnused;
      // The problem may have been found before decoration renamed the service.
      const ids = problem.ids?.map((named, at) => (at === 0 && named === definition.declaredId ? id : named));
      builder.report({ ...problem, severity, ids });
    }
  }
}
