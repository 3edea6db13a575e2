/** A `Definition` or an `Alias` keeps the model that it edits under this key, which the package does not export. */
export const MODEL: unique symbol = Symbol('model');

const wrappers = new WeakMap<object, object>();

/** The `Definition` or `Alias` that edits a model. Each call gives the same one, and creates it if config made the model. */
export function wrapperOf<M extends object, W extends { [MODEL]: M }>(model: M, create: () => W): W {
  const wrapper = (wrappers.get(model) as W | undefined) ?? Object.assign(create(), { [MODEL]: model });
  wrappers.set(model, wrapper);
  return wrapper;
}

export function modelOf<M extends object>(wrapper: { [MODEL]: M }): M {
  wrappers.set(wrapper[MODEL], wrapper);
  return wrapper[MODEL];
}
