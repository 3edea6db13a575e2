import type { Alias, Definition } from '../../../model/definition.ts';
import { defer, isUnsettled } from '../../../model/definition.ts';
import { type Dependency, dependenciesOf, locatorEntriesOf } from '../../../model/dependencies.ts';
import type { Diagnostic } from '../../../model/diagnostic.ts';
import { asHint, Suggester } from '../../../model/suggest.ts';
import { type AliasEnds, aliasEndsOf, CONTAINER_ID } from '../../alias-ends.ts';
import { type Compilation, unlessPartial } from '../../compilation.ts';
import { isBuilt } from '../../reachable.ts';

/** A reference must lead to a service that can be built. Where the input is partial, only a likely typo is reported. */
export function checkReferences(compilation: Compilation): void {
  const check = new ReferenceCheck(compilation);
  for (const [id, definition] of compilation.builder.where(isUnsettled)) {
    if (!isBuilt(definition)) check.locatorsOfUnbuilt(id, definition);
    else for (const dependency of dependenciesOf(definition)) check.dependency(id, definition, dependency);
  }
  const { aliases } = compilation.builder;
  const followed = followedAliases(aliases);
  for (const [id, alias] of aliases) check.alias(id, alias, followed.has(id));
}

/** The aliases that Symfony checks: public and decorated ones, and those that they lead through. */
function followedAliases(aliases: ReadonlyMap<string, Alias>): Set<string> {
  const followed = new Set<string>();
  for (const [id, alias] of aliases) if (alias.public?.value || alias.declaredId !== undefined) followed.add(id);
  for (const id of followed) {
    const target = aliases.get(id)?.target;
    if (target !== undefined) followed.add(target);
  }
  return followed;
}

class ReferenceCheck {
  readonly #compilation: Compilation;
  readonly #endOf: AliasEnds;
  readonly #suggestions = new Map<string, string | undefined>();
  #suggester?: Suggester;

  constructor(compilation: Compilation) {
    this.#compilation = compilation;
    this.#endOf = aliasEndsOf(compilation.builder);
  }

  dependency(id: string, definition: Definition, dependency: Dependency): void {
    const { builder, settings } = this.#compilation;
    const named = builder.definitions.get(dependency.id);
    const end = named ? dependency.id : this.#endOf(dependency.id);
    if (end === undefined) return;
    const target = named ?? builder.definitions.get(end);
    if (target && !target.abstract?.value) return;
    const place = { ids: [id, end], source: dependency.source ?? definition.source };
    const name = definition.declaredId ?? id;
    if (target) {
      const message = `"${name}" needs "${end}", which is abstract.`;
      const hint = 'An abstract service is only a template. Inject one of its children.';
      builder.report({
        severity: unlessPartial(this.#compilation),
        code: 'abstract-reference',
        message,
        hint,
        ...place,
      });
    }
    if (!this.#isUnknown(end) || (dependency.onInvalid ?? 'exception') !== 'exception') return;

    const exclusion = builder.excluded.get(end);
    if (exclusion) {
      const message = `"${name}" needs "${end}", which is excluded at ${exclusion.file}:${exclusion.line}.`;
      const hint = 'Declare it as a service, or make the reference optional.';
      builder.report({ severity: unlessPartial(this.#compilation), code: 'missing-service', message, hint, ...place });
      return;
    }
    const innerHint = hintForInner(end, definition);
    const suggestion = this.#suggest(end);
    const hint = innerHint ?? (suggestion === id ? undefined : asHint(suggestion));
    if (!settings.isWhole && hint === undefined) return;
    // No bundle can supply '.inner'. A wrong id in an expression fails only at run time.
    const isCertain = (settings.isWhole || end === '.inner') && dependency.kind !== 'expression';
    defer(definition, { ...this.#missing(`"${name}" needs`, end, isCertain, hint), ...place });
  }

  /** A locator becomes a service of its own. Symfony refuses an abstract entry in it even if its owner is never built. */
  locatorsOfUnbuilt(id: string, definition: Definition): void {
    for (const entry of locatorEntriesOf(definition)) {
      const target = this.#compilation.builder.definitions.get(this.#endOf(entry.id) ?? '');
      if (target?.abstract?.value) this.dependency(id, definition, entry);
    }
  }

  alias(id: string, alias: Alias, isFollowed: boolean): void {
    const { builder, settings } = this.#compilation;
    if (!this.#isUnknown(alias.target)) return;
    const suggestion = this.#suggest(alias.target);
    const hint = suggestion === id ? undefined : asHint(suggestion);
    if (!settings.isWhole && hint === undefined) return;
    const isCertain = settings.isWhole && isFollowed && !builder.excluded.has(alias.target);
    const problem = this.#missing(`The alias "${alias.declaredId ?? id}" points to`, alias.target, isCertain, hint);
    builder.report({ ...problem, ids: [id, alias.target], source: alias.origin.source });
  }

  #isUnknown(id: string): boolean {
    const { builder } = this.#compilation;
    return id !== CONTAINER_ID && !builder.has(id) && !builder.renamedExternals.has(id);
  }

  #missing(subject: string, id: string, isCertain: boolean, hint: string | undefined): Diagnostic {
    const state = this.#compilation.settings.isWhole || isCertain ? 'does not exist' : 'is not in the input';
    return {
      severity: isCertain ? 'error' : 'warning',
      code: 'missing-service',
      message: `${subject} "${id}", which ${state}.`,
      hint: hint ?? 'Declare it, or import the file that does.',
    };
  }

  #suggest(id: string): string | undefined {
    const { builder, settings } = this.#compilation;
    this.#suggester ??= new Suggester(builder.ids());
    if (!this.#suggestions.has(id))
      this.#suggestions.set(id, settings.isWhole ? this.#suggester.closest(id) : this.#suggester.typoOf(id));
    return this.#suggestions.get(id);
  }
}

function hintForInner(missing: string, { decorates }: Definition): string | undefined {
  if (missing === '.inner') return 'Only a decorator has an inner service. Add "decorates".';
  if (!missing.endsWith('.inner') || !decorates) return undefined;
  return `The inner service is named after the decorator's id: "${decorates.innerId}". Write "@.inner".`;
}
