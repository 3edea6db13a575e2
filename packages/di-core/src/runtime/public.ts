export type { InvalidBehavior } from '../model/invalid-behavior.ts';
export { ServiceIterator, ServiceLocator } from './collections.ts';
export { Container, ContainerInterface } from './container.ts';
export * from './decorators.ts';
export {
  AsyncServiceException,
  ContainerException,
  EnvNotFoundException,
  ParameterNotFoundException,
  ServiceCircularReferenceException,
  ServiceNotFoundException,
} from './exceptions.ts';
export type * from './markers.ts';
export type { ContainerOptions } from './runtime.ts';
