import type { Definition } from '../../../model/definition.ts';
import { dependenciesOf } from '../../../model/dependencies.ts';
import { isInventedId } from '../../../model/invented-id.ts';
import { asHint, Suggester } from '../../../model/suggest.ts';
import { aliasEndsOf, CONTAINER_ID } from '../../alias-ends.ts';
import { type Compilation, unlessPartial } from '../../compilation.ts';
import { isBuilt, publicIds, reachableFrom } from '../../reachable.ts';

/**
 * A dump is the whole container, so it tells what is unused. Symfony writes it before its last checks, so what is in
 * use may still be broken.
 */
export function judgeUse(compilation: Compilation): void {
  const { builder } = compilation;
  // No compiler pass has seen a new tag yet, so it may be what keeps its service.
  const untried = builder.where((it) => it.stale && it.tags.length > 0).map(([id]) => id);
  const used = reachableFrom(builder, [...publicIds(builder), ...untried]);
  const endOf = aliasEndsOf(builder);
  const suggester = new Suggester(builder.ids());
  for (const [id, definition] of builder.definitions) {
    if (!used.has(id) && !definition.abstract?.value) definition.unused = true;
    if (!used.has(id) || !isBuilt(definition) || definition.stale?.change === 'removed') continue;
    reportRecordedFailure(compilation, id, definition);
    for (const { id: written, onInvalid, source = definition.source } of dependenciesOf(definition)) {
      const end = endOf(written);
      if (
        end === undefined ||
        end === CONTAINER_ID ||
        onInvalid ||
        builder.has(end) ||
        builder.renamedExternals.has(end)
      )
        continue;
      builder.report({
        severity: unlessPartial(compilation),
        code: 'missing-service',
        message: `"${definition.declaredId ?? id}" needs "${end}", which the container does not have.`,
        hint: asHint(suggester.closest(end)) ?? 'Declare it, or enable the bundle that does.',
        ids: [id, end],
        source,
      });
    }
  }
}

/** Bundles also record errors on purpose, on services that are to fail only if they are called. */
function failedToAutowire({ tags }: Definition): boolean {
  return tags.some(
    ({ name, attributes }) => name === 'container.error' && /^Cannot autowire/.test(String(attributes.message)),
  );
}

function reportRecordedFailure({ builder }: Compilation, id: string, definition: Definition): void {
  if (isInventedId(id) || definition.stale || !failedToAutowire(definition)) return;
  builder.report({
    severity: 'warning',
    code: 'autowire-failed',
    message: `Symfony could not autowire "${definition.declaredId ?? id}", which is in use.`,
    hint: 'Its tag "container.error" holds the reason.',
    ids: [id],
    source: definition.source,
  });
}
