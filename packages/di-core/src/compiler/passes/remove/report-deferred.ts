import type { Definition } from '../../../model/definition.ts';
import type { Diagnostic, Severity } from '../../../model/diagnostic.ts';
import type { Compilation } from '../../compilation.ts';
import { publicIds, reachableFrom } from '../../reachable.ts';

/**
 * A problem inside a service is an error only if the service is used, and a warning if we cannot tell. Nothing is
 * reported for an unused class that only a `resource` rule registered.
 */
export function reportDeferred({ builder, settings }: Compilation): void {
  const troubled = builder.where((definition) => definition.deferred && !definition.abstract?.value);
  if (troubled.length === 0) return;
  const used = reachableFrom(builder, publicIds(builder));
  // A service that only a controller's action needs fails on that request, not during the compile.
  const compiled = reachableFrom(builder, publicIds(builder), 'runtime-exception');
  const isIntended = (definition: Definition): boolean => !definition.discovered || definition.tags.length > 0;
  const intended = reachableFrom(
    builder,
    builder.where(isIntended).map(([id]) => id),
  );

  for (const [id, definition] of troubled) {
    if (!used.has(id) && !intended.has(id)) continue;
    const otherwise: Severity = settings.isWhole && !used.has(id) ? 'info' : 'warning';
    // A data class found by a `resource` rule fails on every parameter. One warning is enough.
    const isRepeat = ({ code, severity }: Diagnostic, at: number): boolean =>
      at > 0 && severity === 'warning' && definition.discovered === true && code === definition.deferred?.[0]?.code;
    for (const problem of definition.deferred?.filter((it, at) => !isRepeat(it, at)) ?? []) {
      const severity = compiled.has(id) || problem.severity === 'info' ? problem.severity : otherwise;
      // The problem may have been found before decoration renamed the service.
      const ids = problem.ids?.map((named, at) => (at === 0 && named === definition.declaredId ? id : named));
      builder.report({ ...problem, severity, ids });
    }
  }
}
