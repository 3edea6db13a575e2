/** The key under which a `Definition` or an `Alias` holds the part of the model that it edits. It is not exported. */
export const MODEL: unique symbol = Symbol('model');

const wrappers = new WeakMap<object, object>();

/** The one API object of a part of the model, whether code or a config file made that part. */
export function wrapperOf<M extends object, W extends { [MODEL]: M }>(model: M, create: () => W): W {
  const wrapper = (wrappers.get(model) as W | undefined) ?? Object.assign(create(), { [MODEL]: model });
  wrappers.set(model, wrapper);
  return wrapper;
}

export function modelOf<M extends object>(wrapper: { [MODEL]: M }): M {
  wrappers.set(wrapper[MODEL], wrapper);
  return wrapper[MODEL];
}
