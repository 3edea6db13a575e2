import { createDefinition, type Definition } from '../model/definition.ts';
import type { Origin } from '../model/origin.ts';
import type { Value } from '../model/value.ts';

interface Parts {
  class?: string;
  arguments?: readonly Value[];
  factory?: NonNullable<Definition['factory']>['value'];
  public?: boolean;
  synthetic?: boolean;
  autowire?: boolean;
}

/** A service that a platform's code would make, each fact of it with the same origin. */
export function define(origin: Origin, parts: Parts): Definition {
  const fact = <T>(value: T | undefined): { value: T; origin: Origin } | undefined =>
    value === undefined ? undefined : { value, origin };
  return createDefinition(origin.source, {
    class: fact(parts.class),
    factory: fact(parts.factory),
    public: fact(parts.public),
    synthetic: fact(parts.synthetic),
    autowire: fact(parts.autowire),
    arguments: (parts.arguments ?? []).map((value, key) => ({ key, value, origin })),
  });
}
