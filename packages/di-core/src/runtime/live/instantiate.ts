import { type InScope, once, type Untyped } from '../provider.ts';

type Constructor = new (...values: unknown[]) => Untyped;
type Value = (scope?: InScope) => unknown;

/** The usual numbers of arguments are spelled out, since spreading an array doubles the cost of `new`. */
export function instantiator(Type: Constructor, values: readonly Value[]): Value {
  const [a, b, c, d, e] = values as [Value, Value, Value, Value, Value];
  switch (values.length) {
    case 0:
      return () => new Type();
    case 1:
      return (scope) => new Type(a(scope));
    case 2:
      return (scope) => new Type(a(scope), b(scope));
    case 3:
      return (scope) => new Type(a(scope), b(scope), c(scope));
    case 4:
      return (scope) => new Type(a(scope), b(scope), c(scope), d(scope));
    case 5:
      return (scope) => new Type(a(scope), b(scope), c(scope), d(scope), e(scope));
    default:
      return (scope) => new Type(...values.map((value) => value(scope)));
  }
}

/** The getters are on a subclass, so that the constructor can already call them. Each is resolved at its first call. */
export function subclassInstantiator(
  Type: Constructor,
  values: readonly Value[],
  getters: readonly (readonly [string, Value])[],
  accessors: readonly string[],
): Value {
  return (scope) => {
    const Subclass = class extends Type {};
    Object.defineProperty(Subclass, 'name', { value: Type.name });
    for (const [name, value] of getters) {
      const get = once(() => value(scope));
      const member = accessors.includes(name) ? { get } : { value: get, writable: true };
      Object.defineProperty(Subclass.prototype, name, { ...member, configurable: true });
    }
    return new Subclass(...values.map((value) => value(scope)));
  };
}
