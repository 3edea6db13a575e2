import { type Definition, defer, type Parameter } from '../model/definition.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Source } from '../model/origin.ts';
import { type ParameterProblem, ParameterResolver, parametersIn } from '../model/parameter-resolver.ts';
import { asHint, Suggester } from '../model/suggest.ts';
import type { Item, Value } from '../model/value.ts';
import { isBefore } from '../model/version.ts';
import type { Compilation } from './compilation.ts';
import { describeCycle } from './cycles.ts';

/** Resolves the parameters in services' values, and turns what goes wrong into diagnostics. */
export class ServiceParameters {
  readonly #compilation: Compilation;
  readonly #resolver: ParameterResolver;
  #current?: { id: string; definition: Definition; source: Source | undefined };
  #suggester?: Suggester;

  constructor(compilation: Compilation) {
    const { builder, settings } = compilation;
    this.#compilation = compilation;
    // Before Symfony 4, a name matched in any case.
    const lowered = new Map(
      isBefore(settings.version, 4) ? [...builder.parameters].map(([name, it]) => [name.toLowerCase(), it]) : [],
    );
    const find = (name: string): Parameter | undefined =>
      builder.parameters.get(name) ?? lowered.get(name.toLowerCase());
    this.#resolver = new ParameterResolver(find, (problem, inside) => this.#report(problem, inside));
  }

  resolve(value: Value, id: string, definition: Definition, source: Source | undefined): Value {
    this.#current = { id, definition, source: source ?? definition.source };
    return this.#resolver.resolve(value);
  }

  resolveItem<T extends Item>(item: T, id: string, definition: Definition): T {
    const names = parametersIn(item.value);
    if (names.length === 0) return item;
    const value = this.resolve(item.value, id, definition, item.origin?.source);
    const written = typeof item.value === 'string' && value !== item.value ? item.value : item.written;
    return { ...item, value, written, parameters: [...new Set([...(item.parameters ?? []), ...names])] };
  }

  resolveDeclarations(): void {
    const { parameters } = this.#compilation.builder;
    const resolved = [...parameters].map(
      ([name, parameter]) => [parameter, this.#resolver.valueOf(name) ?? null] as const,
    );
    for (const [parameter, value] of resolved) {
      const names = parametersIn(parameter.value);
      if (names.length > 0) parameter.parameters = names;
      if (typeof parameter.value === 'string' && value !== parameter.value) parameter.written = parameter.value;
      parameter.value = value;
    }
  }

  #report(problem: ParameterProblem, inside: string | undefined): void {
    const { builder } = this.#compilation;
    const service = inside === undefined ? this.#current : undefined;
    const diagnostic = this.#describe(problem, service ? `"${service.id}"` : `The parameter "${inside}"`);
    if (!diagnostic) return;
    const source = service ? service.source : builder.parameters.get(inside ?? '')?.origin.source;
    const located = { ...diagnostic, ids: service && [service.id], source };
    if (service && problem.kind !== 'too-large') defer(service.definition, located);
    else builder.report(located);
  }

  #describe(problem: ParameterProblem, user: string): Diagnostic | undefined {
    switch (problem.kind) {
      case 'missing':
        return this.#describeMissing(problem.name, user);
      case 'cycle': {
        const message = `The parameters are made of each other: ${describeCycle(problem.path)}.`;
        return { severity: 'error', code: 'circular-parameter', message, hint: 'Give one of them a plain value.' };
      }
      case 'not-text': {
        const message = `${user} puts the parameter "${problem.name}" inside a string, but it is neither a string nor a number.`;
        return {
          severity: 'error',
          code: 'invalid-argument',
          message,
          hint: `Use "%${problem.name}%" as the whole value.`,
        };
      }
      case 'too-large':
        return {
          severity: 'error',
          code: 'limit-exceeded',
          message: `${user} makes parameters expand past ${problem.limit} characters, or nest too deeply.`,
        };
    }
  }

  #describeMissing(name: string, user: string): Diagnostic | undefined {
    const { builder, settings } = this.#compilation;
    this.#suggester ??= new Suggester(builder.parameters.keys());
    const suggestion = settings.isWhole ? this.#suggester.closest(name) : this.#suggester.typoOf(name);
    if (!settings.isWhole && suggestion === undefined) return undefined;
    return {
      severity: settings.isWhole ? 'error' : 'warning',
      code: 'missing-parameter',
      message: `${user} needs the parameter "${name}", which ${settings.isWhole ? 'does not exist' : 'is not in the input'}.`,
      hint: asHint(suggestion) ?? 'Declare it under "parameters". For a literal percent sign, write "%%".',
    };
  }
}
