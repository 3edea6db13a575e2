import { type Definition, defer, hasTag } from '../../../model/definition.ts';
import { type Dependency, dependenciesOf } from '../../../model/dependencies.ts';
import { aliasEndsOf } from '../../alias-ends.ts';
import type { Compilation } from '../../compilation.ts';
import { describeCycle, findCycles } from '../../cycles.ts';
import { isBuilt, publicIds, reachableFrom } from '../../reachable.ts';

/** A setter breaks a cycle only if one of its services is shared. Otherwise each new instance asks for another. */
export function checkUnsharedCycles({ builder }: Compilation): void {
  const unshared = new Map(builder.where((it) => it.shared?.value === false && !it.lazy?.value && isBuilt(it)));
  if (unshared.size === 0) return;
  const endOf = aliasEndsOf(builder);
  const targetOf = ({ id }: Dependency): string => endOf(id) ?? '';
  const needs = new Map(
    [...unshared].map(([id, it]) => [
      id,
      dependenciesOf(it).filter((need) => isEager(need) && unshared.has(targetOf(need))),
    ]),
  );
  const cyclesAmong = (keeps: (need: Dependency) => boolean): string[][] =>
    findCycles(new Map([...needs].map(([id, all]) => [id, all.filter(keeps).map(targetOf)])));
  const reported = new Set(cyclesAmong(({ constructs }) => constructs).flat());
  const endless = cyclesAmong(() => true).filter((path) => !path.some((id) => reported.has(id)));
  if (endless.length === 0) return;

  // Symfony notices such a cycle only while it copies each of the services into its users.
  const used = [...reachableFrom(builder, publicIds(builder))].flatMap((id) => builder.definitions.get(id) ?? []);
  const fetchedLater = new Set(used.flatMap((it) => dependenciesOf(it).filter((need) => !isEager(need))).map(targetOf));
  const isCopied = (need: Dependency): boolean =>
    need.kind !== 'expression' && !fetchedLater.has(targetOf(need)) && mayBeCopied(unshared.get(targetOf(need)));
  const noticed = cyclesAmong(isCopied);
  const noticedIds = new Set(noticed.flat());
  for (const path of [...noticed, ...endless.filter((other) => !other.some((id) => noticedIds.has(id)))]) {
    const [first = '', second = first] = path;
    const definition = unshared.get(first);
    if (!definition || path.some((id) => reported.has(id))) continue;
    defer(definition, {
      severity: noticedIds.has(first) ? 'error' : 'warning',
      code: 'circular-reference',
      message: `These services need each other: ${describeCycle(path)}. None of them is shared, so building them never ends.`,
      hint: 'Share one of them, make it lazy, or inject it through a service closure.',
      ids: path,
      source: needs.get(first)?.find((need) => targetOf(need) === second)?.source ?? definition.source,
    });
  }
}

function isEager({ lazy, onInvalid }: Dependency): boolean {
  return !lazy && onInvalid !== 'ignore-uninitialized';
}

function mayBeCopied(definition: Definition | undefined): boolean {
  return definition !== undefined && !definition.deprecated && !hasTag(definition, 'container.do_not_inline');
}
