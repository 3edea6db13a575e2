export type { InvalidBehavior } from '../model/invalid-behavior.ts';
export { ServiceIterator, ServiceLocator } from './collections.ts';
export { Container, ContainerInterface } from './container.ts';
export * from './decorators.ts';
export {
  AsyncServiceException,
  ContainerException,
  EnvNotFoundException,
  ParameterNotFoundException,
  ScopeException,
  ServiceCircularReferenceException,
  ServiceNotFoundException,
  StartException,
} from './exceptions.ts';
export type * from './markers.ts';
export type { OverrideOptions } from './override.ts';
export type { ContainerOptions } from './runtime.ts';
export { type Token, token } from './token.ts';
