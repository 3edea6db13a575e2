import type { Definition } from '../../../model/definition.ts';
import type { Diagnostic, Severity } from '../../../model/diagnostic.ts';
import type { Compilation } from '../../compilation.ts';
import { publicIds, reachableFrom } from '../../reachable.ts';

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
  // What only a controller's action asks for fails at that request, not while compiling.
  const compiled = reachableFrom(builder, publicIds(builder), 'runtime-exception');
  const isIntended = (definition: Definition): boolean => !definition.discovered || definition.tags.length > 0;
  const intended = reachableFrom(
    builder,
    [...builder.definitions].filter(([, it]) => isIntended(it)).map(([id]) => id),
  );

  for (const [id, definition] of troubled) {
    if (!used.has(id) && !intended.has(id)) continue;
    const otherwise: Severity = settings.isWhole && !used.has(id) ? 'info' : 'warning';
    // A data class that a rule has found fails on every parameter, and one warning says as much.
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
