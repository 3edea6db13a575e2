export { Alias } from './api/alias.ts';
export {
  AbstractArgument,
  CallableArgument,
  EnvClosureArgument,
  Expression,
  IteratorArgument,
  Parameter,
  ServiceClosureArgument,
  ServiceLocatorArgument,
  TaggedIteratorArgument,
} from './api/arguments.ts';
export type { ServiceId } from './api/class-names.ts';
export { CompilationException } from './api/compilation-exception.ts';
export {
  type BuilderOptions,
  type CompilerPassInterface,
  ContainerBuilder,
  type ExtensionInterface,
} from './api/container-builder.ts';
export { ChildDefinition, Definition } from './api/definition.ts';
export { Extension } from './api/extension.ts';
export { FileLocator, IniFileLoader, JsonFileLoader, XmlFileLoader, YamlFileLoader } from './api/file-loaders.ts';
export type { ParameterBag } from './api/parameter-bag.ts';
export { PassConfig } from './api/pass-config.ts';
export { Reference } from './api/reference.ts';
export type { Graph } from './graph/types.ts';
export * from './runtime/public.ts';
