import type { ServiceIterator, ServiceLocator } from './collections.ts';
import type { Untyped } from './provider.ts';

// Standard decorators cannot mark a parameter, so Symfony's parameter attributes are types here. To the type checker
// each is just the type of what is injected; the compiler reads the other type arguments from the source text.

/** An id as a string, a class or an interface, or the `typeof` a token or a symbol. */
type Id = string | object | symbol;

interface AutowireOptions {
  value?: unknown;
  service?: Id;
  expression?: string;
  env?: string;
  param?: string;
  lazy?: boolean | Id;
}

interface TagOptions {
  indexAttribute?: string;
  defaultIndexMethod?: string;
  defaultPriorityMethod?: string;
  exclude?: Id;
  excludeSelf?: boolean;
}

/**
 * `Autowire<string, { env: 'DSN' }>`, or with the spellings of YAML: `Autowire<string, '%app.dir%/mail'>`.
 * Alone around an object type, it fills each property from that property's own marker.
 */
export type Autowire<T, _With extends AutowireOptions | string | number | boolean = never> = T;

/** The service that this one decorates. */
export type AutowireDecorated<T> = T;
export type MapDecorated<T> = T;

export type AutowireIterator<T, _Tag extends string, _Options extends TagOptions = never> = ServiceIterator<T>;
export type TaggedIterator<T, _Tag extends string, _Options extends TagOptions = never> = ServiceIterator<T>;

/** The services of a tag, all built before their user is. */
export type AutowireArray<T, _Tag extends string, _Options extends TagOptions = never> = T[];

/** The services of a tag, or those that a tuple or an object type lists. */
export type AutowireLocator<T, _Services extends Id, _Options extends TagOptions = never> = ServiceLocator<T>;
export type TaggedLocator<T, _Tag extends string, _Options extends TagOptions = never> = ServiceLocator<T>;

export type AutowireServiceClosure<T = Untyped, _Service extends Id = never> = () => T;

/** One method of a service. `T` is a function type, or an interface with one method. */
export type AutowireCallable<T, _With extends { service: Id; method?: string; lazy?: boolean }> = T;

/** The method of a service that has the parameter's name. */
export type AutowireMethodOf<T, _Service extends Id> = T;

export type Lazy<T> = T;

/** Chooses among the named aliases of a type. */
export type Target<T, _Name extends string> = T;
