import type { Builder } from '../model/builder.ts';
import { ParameterResolver } from '../model/parameter-resolver.ts';
import { didYouMean } from '../model/suggest.ts';
import { ParameterNotFoundException, sentences } from '../runtime/exceptions.ts';
import type { Untyped } from '../runtime/provider.ts';
import { here } from './call-site.ts';
import { fromValue } from './from-value.ts';
import { toValue } from './to-value.ts';

/** A builder's parameters, as written: placeholders are resolved when the container is compiled. */
export class ParameterBag {
  readonly #model: (access: 'read' | 'write') => Builder;

  constructor(model: (access: 'read' | 'write') => Builder) {
    this.#model = model;
  }

  has(name: string): boolean {
    return this.#model('read').parameters.has(name);
  }

  get(name: string): Untyped {
    const { parameters } = this.#model('read');
    const parameter = parameters.get(name);
    if (parameter) return fromValue(parameter.value);
    throw new ParameterNotFoundException(
      sentences(`There is no parameter "${name}".`, didYouMean(name, parameters.keys())),
    );
  }

  all(): Record<string, Untyped> {
    return Object.fromEntries([...this.#model('read').parameters.keys()].map((name) => [name, this.get(name)]));
  }

  set(name: string, value: unknown): void {
    const model = this.#model('write');
    model.setParameter(name, {
      value: toValue(value),
      origin: here(),
      deprecated: model.parameters.get(name)?.deprecated,
    });
  }

  add(parameters: Record<string, unknown>): void {
    for (const [name, value] of Object.entries(parameters)) this.set(name, value);
  }

  remove(name: string): void {
    this.#model('write').parameters.delete(name);
  }

  deprecate(name: string, packageName: string, version: string, message = 'The parameter "%s" is deprecated.'): void {
    this.get(name);
    const parameter = this.#model('write').parameters.get(name);
    if (parameter) parameter.deprecated = { package: packageName, version, message: message.replace('%s', () => name) };
  }

  /** Replaces each '%name%' in a value. '%env()%' and '%%' stay. */
  resolveValue(value: unknown): Untyped {
    const { parameters } = this.#model('read');
    const resolver = new ParameterResolver(
      (name) => parameters.get(name),
      (problem) => problem.kind === 'missing' && this.get(problem.name),
    );
    return fromValue(resolver.resolve(toValue(value)));
  }
}
