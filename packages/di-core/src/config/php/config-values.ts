import { type InvalidBehavior, reference, type Value } from '../../model/value.ts';
import { toText } from '../../php/conversions.ts';
import { type Call, known, PhpArray, PhpObject, type PhpValue } from '../../php/values.ts';

/** By the numbers of `ContainerInterface::*_REFERENCE`. */
const INVALID_BEHAVIORS = ['runtime-exception', 'exception', 'null', 'ignore', 'ignore-uninitialized'] as const;

export function invalidBehaviorOf(constant: PhpValue = 1): InvalidBehavior {
  return INVALID_BEHAVIORS[Number(known(constant))] ?? 'exception';
}

export function constantOfBehavior(behavior: InvalidBehavior = 'exception'): number {
  return INVALID_BEHAVIORS.indexOf(behavior);
}

/** A PHP array from the fields that are present. */
export function fields(values: Record<string, PhpValue | undefined>): PhpArray {
  return PhpArray.from(Object.entries(values).filter((entry): entry is [string, PhpValue] => entry[1] !== undefined));
}

/** What YAML writes as `!tag content`. */
export class Tagged extends PhpObject {
  readonly tag: string;
  readonly content: PhpValue;

  constructor(tag: string, content: PhpValue) {
    super(tag);
    this.tag = tag;
    this.content = content;
  }
}

/** An object that is one of the model's values as it stands. */
export class ModelValue extends PhpObject {
  protected current: Value;

  constructor(value: Value) {
    super('Value');
    this.current = value;
  }

  get value(): Value {
    return this.current;
  }
}

const REFERENCE_METHODS = new Map<string, InvalidBehavior>([
  ['nulloninvalid', 'null'],
  ['ignoreoninvalid', 'ignore'],
  ['ignoreonuninitialized', 'ignore-uninitialized'],
]);

/** `service()`, `service_closure()` or `new Reference()`. */
export class ServiceReference extends ModelValue {
  readonly id: string;
  readonly #form: { as?: 'closure' | 'lazy' };

  constructor(id: string, onInvalid?: InvalidBehavior, form: { as?: 'closure' | 'lazy' } = {}) {
    super({ ...reference(id, onInvalid), ...form });
    this.id = id;
    this.#form = form;
  }

  override call(method: string): PhpValue | undefined {
    if (method === '__tostring') return this.id;
    const onInvalid = REFERENCE_METHODS.get(method);
    if (onInvalid) this.current = { ...reference(this.id, onInvalid), ...this.#form };
    return onInvalid && this;
  }
}

/** `param()` or `new Parameter()`. */
export class ParameterPlaceholder extends ModelValue {
  constructor(name: string) {
    super(`%${name}%`);
  }

  override call(method: string): PhpValue | undefined {
    return method === '__tostring' ? String(this.current) : undefined;
  }
}

/** `env()`, on which any method names a processor. */
export class EnvPlaceholder extends ModelValue {
  constructor(name: string) {
    super(`%env(${name})%`);
  }

  override call(method: string, call: Call): PhpValue {
    if (method === '__tostring') return String(this.current);
    const processor = (call.name ?? method).replace(/(?<=[a-z\d])(?=[A-Z])/g, '_').toLowerCase();
    const prefixes = [...(method === 'custom' ? [] : [processor]), ...call.arguments.values().map(toText)];
    this.current = `%env(${prefixes.join(':')}:${String(this.current).slice('%env('.length)}`;
    return this;
  }
}

/** The model's value that an object stands for, where it stands for one. */
export function modelValueOf(object: PhpObject): Value | undefined {
  return 'value' in object ? (object.value as Value) : undefined;
}
