import type { ParameterInfo } from '../../../classes/class-info.ts';
import type { Signature } from '../../../classes/signature.ts';
import { formatType } from '../../../classes/type-names.ts';
import { type Definition, defer, isUnsettled } from '../../../model/definition.ts';
import type { Diagnostic } from '../../../model/diagnostic.ts';
import { type Item, isKind, isList, type Value } from '../../../model/value.ts';
import { type AliasEnds, aliasEndsOf } from '../../alias-ends.ts';
import { misplacedDecorator } from '../../causes/decorator-order.ts';
import { autowiringOutOfScope } from '../../causes/out-of-scope.ts';
import type { Compilation } from '../../compilation.ts';
import { isBuilt } from '../../reachable.ts';
import { parameterAt, visitArguments } from '../../wiring/signatures.ts';
import { refuses, typeOfValue } from '../../wiring/type-fit.ts';

type Problem = Omit<Diagnostic, 'code' | 'ids' | 'severity'>;

/**
 * What `lint:container` checks, wherever both types are known: each argument fits, and none is missing. These are
 * warnings, since Symfony compiles such a container and PHP fails only when it builds the service.
 */
export function checkArgumentTypes(compilation: Compilation): void {
  const { builder, classes, settings } = compilation;
  // Only the language's own compiler can tell whether one structural type fits another.
  if (!classes.reader || settings.dialect.hasStructuralTypes) return;
  const check = new TypeCheck(compilation);
  const found: [Definition, Diagnostic][] = [];
  for (const [id, definition] of builder.where(isUnsettled)) {
    if (!isBuilt(definition) || definition.incomplete || definition.deprecated || definition.deferred) continue;
    const name = definition.declaredId ?? id;
    visitArguments(compilation, definition, (items, lookup, call) => {
      if (lookup.status !== 'found') return;
      const source = call?.origin.source ?? definition.source;
      for (const problem of check.problems(name, definition, items, lookup)) {
        found.push([definition, { source, ...problem, severity: 'warning', code: 'invalid-argument', ids: [id] }]);
      }
    });
  }
  for (const [definition, problem] of found) defer(definition, problem);
}

class TypeCheck {
  readonly #compilation: Compilation;
  readonly #endOf: AliasEnds;

  constructor(compilation: Compilation) {
    this.#compilation = compilation;
    this.#endOf = aliasEndsOf(compilation.builder);
  }

  problems(id: string, definition: Definition, items: readonly Item[], signature: Signature): Problem[] {
    const missing = this.#missing(id, definition, items, signature);
    const problems = missing ? [missing] : [];
    for (const item of items) {
      const parameter = parameterAt(signature, item.key);
      const misfit = parameter && this.#misfit(id, definition, item, parameter, signature.label);
      if (misfit) problems.push(misfit);
    }
    return problems;
  }

  /** Only an application must give every argument. A bundle leaves some to its extension and its passes. */
  #missing(
    id: string,
    definition: Definition,
    items: readonly Item[],
    { label, parameters }: Signature,
  ): Problem | undefined {
    const { isWhole, application } = this.#compilation.settings;
    if ((!isWhole && !application) || (items.length >= parameters.length && isList(items))) return undefined;
    const open = parameters.filter((it, at) => !it.default && !it.variadic && !items.some(({ key }) => key === at));
    if (open.length === 0) return undefined;
    return {
      message: `"${id}" gives no value for ${open.map(({ name }) => `$${name}`).join(', ')} of ${label}.`,
      hint: autowiringOutOfScope(this.#compilation.builder, definition) ?? 'Add the argument, or set "autowire: true".',
    };
  }

  #misfit(
    id: string,
    definition: Definition,
    item: Item,
    { name, type }: ParameterInfo,
    label: string,
  ): Problem | undefined {
    const { classes, settings } = this.#compilation;
    const { value } = item;
    if (!type || (!settings.isWhole && isPlaceholder(value))) return undefined;
    const given = typeOfValue(this.#compilation, this.#endOf, value);
    if (given === undefined || !refuses(classes, type, given)) return undefined;
    const isService = isKind(value, 'reference') && !value.as;
    const what = isService ? `"${value.id}", an instance of ${given},` : `a value of type ${given}`;
    const isInner = isService && value.id === definition.decorates?.innerId;
    return {
      message: `"${id}" passes ${what} to $${name} of ${label}, which takes ${formatType(type)}.`,
      hint:
        (isInner ? misplacedDecorator(this.#compilation, definition, type) : undefined) ??
        this.#hint(value, type.kind === 'class'),
      ...(item.origin?.source && { source: item.origin.source }),
    };
  }

  #hint(value: Value, takesObject: boolean): string {
    const { definitions } = this.#compilation.builder;
    if (typeof value === 'string' && takesObject) return 'To pass a service, start its id with "@".';
    if (isKind(value, 'iterator')) return 'A tagged iterator is no array: declare the parameter as iterable.';
    const isDecorator = isKind(value, 'reference') && definitions.get(this.#endOf(value.id) ?? '')?.decorates;
    if (isDecorator) return 'That id leads to a decorator. Declare the parameter as an interface that both implement.';
    return 'Check the order of the arguments against the method.';
  }
}

/** Bundles write an empty value where an extension or a compiler pass will put the real one. */
function isPlaceholder(value: Value): boolean {
  return value === null || value === '' || (isKind(value, 'array') && value.items.length === 0);
}
