import { isKind, type ReferenceValue, type Scalar, type TagQuery, type Value } from '../model/value.ts';
import type { ClassOf } from '../runtime/provider.ts';
import { idOf, type ServiceId } from './class-names.ts';
import type { Reference } from './reference.ts';
import { type Arguments, TO_VALUE, toItems, toValue } from './to-value.ts';

/** A value that the container works out, rather than passes as it is. */
export class Argument {
  readonly #value: Value;

  constructor(value: Value) {
    this.#value = value;
  }

  [TO_VALUE](): Value {
    return this.#value;
  }
}

/** The same as the string '%name%'. */
export class Parameter extends Argument {
  constructor(name: string) {
    super(`%${name}%`);
  }
}

/** In Symfony's expression language, such as `service('config').get('port') + 1`. */
export class Expression extends Argument {
  constructor(text: string) {
    super({ kind: 'expression', text });
  }
}

/** A gap that a child or a compiler pass must fill. */
export class AbstractArgument extends Argument {
  constructor(text = '') {
    super({ kind: 'abstract', text });
  }
}

/** A function that returns the service. */
export class ServiceClosureArgument extends Argument {
  constructor(service: Reference) {
    super({ ...referenceIn(service), as: 'closure' });
  }
}

/** One method of a service, as a function. With `adapter`, an object whose one method is that function. */
export class CallableArgument extends Argument {
  constructor(service: Reference, method?: string, options: { lazy?: boolean; adapter?: string | ClassOf } = {}) {
    const adapter = options.adapter && idOf(options.adapter);
    super({ ...referenceIn(service), as: 'callable', method, lazy: options.lazy ?? Boolean(adapter), adapter });
  }
}

/** A function that reads a string with `%env()%` placeholders anew at each call. */
export class EnvClosureArgument extends Argument {
  constructor(text: string, fallback?: Scalar) {
    super({ kind: 'env-closure', text, fallback });
  }
}

export class IteratorArgument extends Argument {
  constructor(values: Arguments) {
    super({ kind: 'iterator', items: toItems(values) });
  }
}

type TagOptions = Omit<TagQuery, 'tag' | 'indexBy' | 'exclude'> & { indexAttribute?: string; exclude?: ServiceId[] };

/** The services with a tag, the highest priority first. */
export class TaggedIteratorArgument extends Argument {
  constructor(tag: string, options?: TagOptions);
  constructor(
    tag: string,
    indexAttribute?: string | null,
    defaultIndexMethod?: string | null,
    needsIndexes?: boolean,
    defaultPriorityMethod?: string | null,
    exclude?: ServiceId[],
    excludeSelf?: boolean,
  );
  constructor(tag: string, second?: TagOptions | string | null, ...rest: unknown[]) {
    const [defaultIndexMethod, , defaultPriorityMethod, exclude, excludeSelf] = rest.map((it) => it ?? undefined);
    const positional = {
      indexAttribute: second ?? undefined,
      defaultIndexMethod,
      defaultPriorityMethod,
      exclude,
      excludeSelf,
    };
    const { indexAttribute, ...options } = (second && typeof second === 'object' ? second : positional) as TagOptions;
    const tagged = { ...options, tag, indexBy: indexAttribute, exclude: options.exclude?.map(idOf) };
    super({ kind: 'iterator', items: [], tagged });
  }
}

/** A locator of the services with a tag, or of those listed. A reference with no key goes under its id. */
export class ServiceLocatorArgument extends Argument {
  constructor(values: TaggedIteratorArgument | Arguments = []) {
    const value = toValue(values);
    super(
      isKind(value, 'iterator')
        ? { ...value, kind: 'locator' }
        : { kind: 'locator', items: toItems(values as Arguments) },
    );
  }
}

function referenceIn(service: Reference): ReferenceValue {
  const value = toValue(service);
  if (isKind(value, 'reference')) return value;
  throw new TypeError('A Reference is expected, such as new Reference("mailer").');
}
