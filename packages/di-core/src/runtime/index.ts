// What a generated module and the classes of an application import. It holds no compiler and runs in a browser.
export { lazyFunction, methodOf } from './callables.ts';
export { lazyProxy } from './lazy-proxy.ts';
export { operators } from './operators.ts';
export { type AsyncProvider, existing, once, type Provider, type Untyped, withinScope } from './provider.ts';
export * from './public.ts';
export { Runtime } from './runtime.ts';
