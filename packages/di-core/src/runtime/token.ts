declare const TYPE: unique symbol;

/** An id that carries the type of its service. At run time it is the string itself. */
export type Token<T> = string & { readonly [TYPE]: T };

/** `container.get(token<Pool>('db'))` is a `Pool`. Config names the same service as `db`. */
export function token<T>(id: string): Token<T> {
  return id as Token<T>;
}
