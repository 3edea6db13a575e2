export { Alias } from './builder/alias.ts';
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
} from './builder/arguments.ts';
export type { ServiceId } from './builder/class-names.ts';
export { CompilationException } from './builder/compilation-exception.ts';
export {
  type BuilderOptions,
  type CompilerPassInterface,
  ContainerBuilder,
  type ExtensionInterface,
} from './builder/container-builder.ts';
export { ChildDefinition, Definition } from './builder/definition.ts';
export { Extension } from './builder/extension.ts';
export { FileLocator, IniFileLoader, JsonFileLoader, XmlFileLoader, YamlFileLoader } from './builder/file-loaders.ts';
export type { ParameterBag } from './builder/parameter-bag.ts';
export { PassConfig } from './builder/pass-config.ts';
export { Reference } from './builder/reference.ts';
export type { Graph } from './graph/types.ts';
export * from './runtime/public.ts';
