import { once, type Untyped } from '../provider.ts';

type Constructor = new (...values: unknown[]) => Untyped;
type Value = () => unknown;

/** The usual numbers of arguments are spelled out, since spreading an array doubles the cost of `new`. */
export function instantiator(Type: Constructor, values: readonly Value[]): Value {
  const [a, b, c, d, e] = values as [Value, Value, Value, Value, Value];
  switch (values.length) {
    case 0:
      return () => new Type();
    case 1:
      return () => new Type(a());
    case 2:
      return () => new Type(a(), b());
    case 3:
      return () => new Type(a(), b(), c());
    case 4:
      return () => new Type(a(), b(), c(), d());
    case 5:
      return () => new Type(a(), b(), c(), d(), e());
    default:
      return () => new Type(...values.map((value) => value()));
  }
}

/** The getters are on a subclass, so that the constructor can already call them. Each is resolved at its first call. */
export function subclassInstantiator(
  Type: Constructor,
  values: readonly Value[],
  getters: readonly (readonly [string, Value])[],
  accessors: readonly string[],
): Value {
  return () => {
    const Subclass = class extends Type {};
    Object.defineProperty(Subclass, 'name', { value: Type.name });
    for (const [name, value] of getters) {
      const member = accessors.includes(name) ? { get: once(value) } : { value: once(value), writable: true };
      Object.defineProperty(Subclass.prototype, name, { ...member, configurable: true });
    }
    return new Subclass(...values.map((value) => value()));
  };
}
