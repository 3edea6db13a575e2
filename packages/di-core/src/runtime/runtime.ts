import { didYouMean } from '../model/suggest.ts';
import { Container } from './container.ts';
import type { Contents, Provided } from './contents.ts';
import { type EnvOptions, type EnvValue, readEnv } from './env.ts';
import { ParameterNotFoundException, ServiceNotFoundException, sentences } from './exceptions.ts';
import type { AsyncProvider, Provider, Untyped } from './provider.ts';
import { refuseSync, SharedServices } from './shared-services.ts';

export interface ContainerOptions extends EnvOptions {
  /** Called once for each deprecation. Default: a `DeprecationWarning` on Node, otherwise `console.warn`. */
  onDeprecation?: (message: string) => void;
}

type Table = Record<string, Provider>;

/** What the live container and a generated module both build their services with. */
export class Runtime extends SharedServices {
  /** Available once `expose` has been called, which is before any service is built. */
  container!: Container;
  readonly #options: ContainerOptions;
  readonly #warned = new Set<string>();
  #parameters: Table = {};

  constructor(options: ContainerOptions = {}) {
    super();
    this.#options = options;
  }

  /** Parameters are functions, since those made of environment variables are read when they are used. */
  parameters<P extends Table>(parameters: P): P {
    this.#parameters = parameters;
    return parameters;
  }

  hasParameter(name: string): boolean {
    return Object.hasOwn(this.#parameters, name);
  }

  getParameter(name: string): Untyped {
    if (this.hasParameter(name)) return this.#parameters[name]?.();
    const hint = name.startsWith('.')
      ? 'A name that starts with a dot is a build parameter, which is gone once the container is compiled.'
      : didYouMean(name, Object.keys(this.#parameters));
    throw new ParameterNotFoundException(sentences(`There is no parameter "${name}".`, hint));
  }

  /** `name` is what stands inside `%env(…)%`, such as 'int:PORT'. */
  env<Name extends string>(name: Name): EnvValue<Name> {
    return readEnv(name, this.#options, this) as EnvValue<Name>;
  }

  /** A service that the application sets. */
  synthetic<T = Untyped>(id: string): Provider<T> {
    return this.shared(id, () => {
      const message = `"${id}" is synthetic, and has not been set. Call container.set('${id}', …) before it is needed.`;
      throw new ServiceNotFoundException(id, message);
    });
  }

  /** A service that is not shared and needs an async factory. */
  unsharedAsync<T>(id: string, resolve: () => Promise<T>): AsyncProvider<T> {
    return Object.assign(() => refuseSync(id), { resolve });
  }

  /** Stands for a reference that may fail only when it is used. */
  missing(id: string, user: string): Untyped {
    throw new ServiceNotFoundException(id, `"${user}" needs "${id}", which does not exist.`);
  }

  /** Warns the first time that it sees a message, and passes the value through. */
  deprecated<T>(message: string, value: T): T {
    if (this.#warned.has(message)) return value;
    this.#warned.add(message);
    (this.#options.onDeprecation ?? warn)(message);
    return value;
  }

  expose<S extends Table, P extends Table>(contents: Contents<S, P>): Container<Provided<S>, Provided<P>> {
    this.container = new Container(this, contents);
    return this.container as Container<Untyped, Untyped>;
  }
}

function warn(message: string): void {
  if (typeof globalThis.process?.emitWarning === 'function') process.emitWarning(message, 'DeprecationWarning');
  else console.warn(message);
}
