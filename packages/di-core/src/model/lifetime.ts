/** `container`: one instance for the container. `request`: one in each scope that the application opens. */
export type ServiceScope = 'container' | 'request';

/** How the container ends a service. `implementation` is a function handed to the builder in code. */
export type Disposer =
  { kind: 'method'; method: string } | { kind: 'function'; name: string; implementation?: unknown } | { kind: 'none' };

/** Config and code both write a disposer as a method's name, a function's module and export, or `false`. */
export function disposerNamed(name: string | false): Disposer {
  if (name === false) return { kind: 'none' };
  return name.includes('#') ? { kind: 'function', name } : { kind: 'method', method: name };
}

export function nameOfDisposer(disposer: Disposer): string | false {
  return disposer.kind === 'method' ? disposer.method : disposer.kind === 'function' && disposer.name;
}
