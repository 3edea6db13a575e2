import { withAsyncAdvice } from './exceptions.ts';
import type { ClassOf } from './provider.ts';

const ADVICE = 'A proxy cannot wait. Mark its factory "async", and it is built before the services that use it.';
const proxies = new WeakSet<object>();

export function isLazyProxy(value: object): boolean {
  return proxies.has(value);
}

/**
 * Stands in for an object that is built at first use. Methods and accessors run on the real object, which keeps
 * `#private` fields working. Given the class, `instanceof` is answered without building anything.
 */
export function lazyProxy<T>(build: () => T, type?: ClassOf): T {
  let built: object | undefined;
  const real = (): object => {
    built ??= withAsyncAdvice(build, ADVICE) as object;
    return built;
  };
  const shell: object = Object.create(type?.prototype ?? Object.prototype);
  const methods = new WeakMap<object, unknown>();
  const forward = (method: (...args: unknown[]) => unknown): unknown => {
    const forwarded =
      methods.get(method) ??
      ((...args: unknown[]) => {
        const result = method.apply(built, args);
        return result === built ? proxy : result;
      });
    methods.set(method, forwarded);
    return forwarded;
  };

  const proxy: object = new Proxy(shell, {
    get(_, key) {
      // `await` looks for `then` on everything that passes through it.
      if (!built && key === 'then' && !(key in shell)) return undefined;
      if (!built && key === 'constructor' && type) return type;
      const value = Reflect.get(real(), key);
      return typeof value === 'function' && key !== 'constructor' && !Object.hasOwn(real(), key)
        ? forward(value)
        : value;
    },
    set: (_, key, value) => Reflect.set(real(), key, value),
    has: (_, key) => Reflect.has(real(), key),
    ownKeys: () => Reflect.ownKeys(real()),
    deleteProperty: (_, key) => Reflect.deleteProperty(real(), key),
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(real(), key, descriptor),
    getPrototypeOf: () => (built || !type ? Reflect.getPrototypeOf(real()) : type.prototype),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(real(), key);
      // A proxy may not call a property fixed that its own shell lacks.
      return descriptor && { ...descriptor, configurable: true };
    },
  });
  proxies.add(proxy);
  return proxy as T;
}
