import type { InvalidBehavior } from '../model/invalid-behavior.ts';
import type { ClassOf } from './provider.ts';
import { markScoped } from './scoped-classes.ts';

// The compiler reads these from the source text, so at run time they do nothing.
// An interface is no value, so it is named as a type argument: `@AsDecorator<Mailer>()`.

type Id = string | ClassOf | symbol;
type Mark = (target: unknown, context?: unknown) => void;
/** Works with or without parentheses. */
type BareMark = Mark & (() => Mark);

interface DecoratorOptions {
  priority?: number;
  onInvalid?: InvalidBehavior | 'exception' | 'ignore' | 'null';
}

interface AliasOptions {
  public?: boolean;
  when?: string | readonly string[];
  target?: string;
}

interface AutoconfigureOptions {
  tags?: readonly (string | Record<string, unknown>)[];
  calls?: readonly unknown[];
  bind?: Record<string, unknown>;
  lazy?: boolean;
  public?: boolean;
  shared?: boolean;
  autowire?: boolean;
  properties?: Record<string, unknown>;
  configurator?: string | readonly [Id, string];
  scope?: 'container' | 'request';
  /** The method that ends the service, or `false` for none. */
  disposer?: string | false;
  /** The static method that makes the object. Every object inherits a `constructor`, hence the union. */
  constructor?: string | object;
}

const mark: Mark = () => {};
const withArguments = (): Mark => mark;
const bare = ((...args: unknown[]) => (args.length === 0 ? mark : undefined)) as BareMark;

export const AsDecorator: {
  <_Decorated>(options?: DecoratorOptions & { decorates?: Id }): Mark;
  (decorates: Id, options?: DecoratorOptions): Mark;
  (decorates: Id, priority: number, onInvalid?: DecoratorOptions['onInvalid']): Mark;
} = withArguments;

export const AsTagDecorator: (tag: string, options?: DecoratorOptions) => Mark = withArguments;

/** With no id, the alias is the one interface that the class implements. */
export const AsAlias: {
  <_Alias>(options?: AliasOptions & { id?: Id }): Mark;
  (id: Id, options?: AliasOptions): Mark;
} = withArguments;

export const AsTaggedItem: {
  (options: { index?: string; priority?: number }): Mark;
  (index: string, priority?: number): Mark;
} = withArguments;

export const Autoconfigure: (options: AutoconfigureOptions) => Mark = withArguments;
export const AutoconfigureTag: (name?: string, attributes?: Record<string, unknown>) => Mark = withArguments;
export const When: (env: string | { env: string }) => Mark = withArguments;
export const WhenNot: (env: string | { env: string }) => Mark = withArguments;
export const Exclude: BareMark = bare;

/** Built once in each scope, as are its subclasses, unless their config states a scope. */
export const Scoped = ((type?: object) => (type ? markScoped(type) : markScoped)) as BareMark;

/** On a method or a property of an autowired service. */
export const Required: BareMark = bare;
