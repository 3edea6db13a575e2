import type { InvalidBehavior } from '../model/invalid-behavior.ts';
import { type ReferenceValue, reference, type InvalidBehavior as Spelled } from '../model/value.ts';
import { idOf, type ServiceId } from './class-names.ts';
import { TO_VALUE } from './to-value.ts';

/** In the order of Symfony's numbers. */
const BEHAVIORS: readonly Spelled[] = ['runtime-exception', 'exception', 'null', 'ignore', 'ignore-uninitialized'];

export function spellBehavior(behavior: InvalidBehavior): Spelled {
  const spelled = BEHAVIORS[behavior];
  if (spelled) return spelled;
  throw new TypeError(
    `${String(behavior)} is not one of the constants of ContainerInterface, such as NULL_ON_INVALID_REFERENCE.`,
  );
}

export function numberOfBehavior(behavior: Spelled = 'exception'): InvalidBehavior {
  return BEHAVIORS.indexOf(behavior) as InvalidBehavior;
}

/** Stands for another service. In a decorator, the id '.inner' is the service that it decorates. */
export class Reference {
  readonly #value: ReferenceValue;

  constructor(id: ServiceId, invalidBehavior: InvalidBehavior = 1) {
    this.#value = reference(idOf(id), spellBehavior(invalidBehavior));
  }

  getId(): string {
    return this.#value.id;
  }

  getInvalidBehavior(): InvalidBehavior {
    return numberOfBehavior(this.#value.onInvalid);
  }

  toString(): string {
    return this.#value.id;
  }

  [TO_VALUE](): ReferenceValue {
    return this.#value;
  }
}
