import type { Builder } from '../../model/builder.ts';
import { type Dependency, dependenciesOf } from '../../model/dependencies.ts';
import { aliasEndsOf } from '../alias-ends.ts';
import type { Compilation } from '../compilation.ts';
import { describeCycle, findCycles } from '../cycles.ts';
import { isBuilt } from '../reachable.ts';

/** No service may need itself in order to be built. A setter, a closure or a lazy service breaks such a cycle. */
export function checkCycles({ builder }: Compilation): void {
  checkAliases(builder);
  const endOf = aliasEndsOf(builder);
  const needs = new Map<string, (Dependency & { end: string })[]>();
  for (const [id, definition] of builder.definitions) {
    const needed = (isBuilt(definition) ? dependenciesOf(definition) : []).flatMap((dependency) => {
      if (!dependency.constructs || dependency.lazy || dependency.onInvalid === 'ignore-uninitialized') return [];
      const end = endOf(dependency.id);
      const target = end === undefined ? undefined : builder.definitions.get(end);
      return end !== undefined && target && !target.lazy?.value ? { ...dependency, end } : [];
    });
    if (needed.length > 0) needs.set(id, needed);
  }

  for (const path of findCycles(new Map([...needs].map(([id, needed]) => [id, needed.map(({ end }) => end)])))) {
    const steps = path.map((id, at) => ({
      id,
      step: needs.get(id)?.find(({ end }) => end === path[(at + 1) % path.length]),
    }));
    const selfDecorator = steps.find(({ id, step }) => step && builder.definitions.get(id)?.decorates?.id === step.id);
    const { id, step } = selfDecorator ?? steps[0] ?? { id: '' };
    builder.report({
      severity: 'error',
      code: 'circular-reference',
      message: `These services need each other to be built: ${describeCycle(path)}.`,
      hint: selfDecorator
        ? `"${step?.id}" now names the outermost decorator. Give "${id}" the argument "@.inner" instead.`
        : 'Make one of them lazy, or inject it through a setter or a service closure.',
      ids: path,
      source: step?.source ?? builder.definitions.get(id)?.source,
    });
  }
}

function checkAliases(builder: Builder): void {
  for (const path of findCycles(new Map([...builder.aliases].map(([id, alias]) => [id, [alias.target]])))) {
    builder.report({
      severity: 'error',
      code: 'circular-reference',
      message: `The aliases run in a circle: ${describeCycle(path)}.`,
      hint: 'Point one of them at a service.',
      ids: path,
      source: builder.aliases.get(path[0] ?? '')?.origin.source,
    });
  }
}
