import { dirname, resolve } from 'node:path';
import type { NativeClass, Receiver } from '../classes/php/running/native-class.ts';
import { isBefore } from '../model/version.ts';
import { expectArray, toBoolean, toText } from '../php/conversions.ts';
import { defineMethods, type Given } from '../php/method-table.ts';
import { shortName } from '../php/names.ts';
import { NativeObject } from '../php/native-object.ts';
import { callWith, PhpObject, type PhpValue, Unknown } from '../php/values.ts';
import { BuilderObject } from './builder-object.ts';
import { processConfiguration } from './config-tree/config-classes.ts';
import { TreeObject } from './config-tree/tree-builder.ts';
import { createConfigurator } from './file-loaders.ts';
import type { Following } from './following.ts';
import { CONFIG, DI, HTTP_KERNEL, underscore } from './symfony-names.ts';

/** A bundle or an extension with `configure()`, `prependExtension()` and `loadExtension()`. */
interface Configurable {
  code: Following;
  subject: PhpObject;
  alias: PhpValue;
}

const namespaceOf = (className: string): string => className.slice(0, Math.max(className.lastIndexOf('\\'), 0));

/** Calls a method that may be missing, which gives an unknown result and is no gap. */
export function callIfFound(
  { program }: Following,
  object: PhpValue | undefined,
  method: string,
  ...values: PhpValue[]
): PhpValue {
  const result =
    object instanceof PhpObject ? object.call(method.toLowerCase(), callWith(program.source, ...values)) : undefined;
  return result === undefined ? new Unknown(`${method}() is not found`) : result;
}

/** The file that declares a class. */
export function pathOfClass({ context: { classes, files } }: Pick<Following, 'context'>, className: string): string {
  return resolve(files.root, classes.find(className)?.source?.file ?? '');
}

/** The base classes of bundles and extensions. */
export function extensionClasses(code: Following): Record<string, NativeClass> {
  const asConfigurable = ({ self }: Receiver): Configurable => {
    if (!self) throw new Unknown('an extension is called statically');
    return { code, subject: self, alias: callIfFound(code, self, 'getAlias') };
  };
  const bundleExtension: NativeClass = {
    create: ({ arguments: given }) => {
      const [subject, alias = null] = given.values();
      return subject instanceof PhpObject ? createBundleExtension({ code, subject, alias }) : undefined;
    },
  };
  const hooks = { 'configure()': () => null, 'prependExtension()': () => null, 'loadExtension()': () => null };
  const abstractBundle: NativeClass = {
    fallback: {
      parent: `${HTTP_KERNEL}\\Bundle\\Bundle`,
      methods: defineMethods<Receiver>({
        ...hooks,
        'getPath()': ({ called }) => dirname(dirname(pathOfClass(code, called))),
        'getContainerExtension()': ({ self, called }) => {
          const alias = self?.property('extensionAlias') || underscore(shortName(called).replace(/Bundle$/, ''));
          return self ? createBundleExtension({ code, subject: self, alias }) : null;
        },
      }),
    },
  };
  return {
    [`${DI}\\Extension\\Extension`]: { fallback: {}, methods: extensionMethods(code) },
    [`${HTTP_KERNEL}\\DependencyInjection\\Extension`]: {
      fallback: { parent: `${DI}\\Extension\\Extension` },
      methods: defineMethods({ 'addAnnotatedClassesToCompile()': () => null, 'addClassesToCompile()': () => null }),
    },
    [`${HTTP_KERNEL}\\DependencyInjection\\ConfigurableExtension`]: {
      fallback: {
        parent: `${HTTP_KERNEL}\\DependencyInjection\\Extension`,
        methods: defineMethods<Receiver>({
          'load(configs, container)': ({ self }, [configs = null, container = null]) => {
            const configuration = callIfFound(code, self, 'getConfiguration', configs, container);
            return callIfFound(
              code,
              self,
              'loadInternal',
              processConfiguration(code.program, configuration, configs),
              container,
            );
          },
        }),
      },
    },
    [`${DI}\\Extension\\AbstractExtension`]: {
      fallback: { parent: `${DI}\\Extension\\Extension`, methods: defineMethods(hooks) },
      methods: defineMethods<Receiver>({
        'getConfiguration()': (receiver) => configurationOf(asConfigurable(receiver)),
        'prepend(container)': (receiver, given) => prepend(asConfigurable(receiver), given),
        'load(configs, container)': (receiver, given) => load(asConfigurable(receiver), given),
      }),
    },
    [`${HTTP_KERNEL}\\Bundle\\BundleExtension`]: bundleExtension,
    [`${DI}\\Kernel\\BundleExtension`]: bundleExtension,
    [`${HTTP_KERNEL}\\Bundle\\Bundle`]: {
      fallback: { methods: bundleMethods(code), properties: ['name', 'extension', 'path'] },
    },
    [`${HTTP_KERNEL}\\Bundle\\AbstractBundle`]: abstractBundle,
    [`${DI}\\Kernel\\AbstractBundle`]: abstractBundle,
  };
}

function extensionMethods(code: Following): NativeClass['methods'] {
  const { program } = code;
  return defineMethods<Receiver>({
    'getAlias()': ({ called }) => underscore(shortName(called).replace(/Extension$/, '')),
    'getConfiguration()': ({ called, self }, _, source) => {
      if (self && program.isSubtype(called, `${CONFIG}\\Definition\\ConfigurationInterface`) === true) return self;
      const name = `${namespaceOf(called)}\\Configuration`;
      const needsArguments = program.classes.method(name, '__construct')?.parameters.some((one) => !one.default);
      return program.classes.find(name) && !needsArguments ? program.instantiate(name, callWith(source)) : null;
    },
    'processConfiguration(configuration, configs)': (_, [configuration = null, configs = null]) =>
      processConfiguration(program, configuration, configs),
    'isConfigEnabled(container, config)': (_, [container, config = null]) => {
      const enabled = expectArray(config).get('enabled') ?? null;
      return toBoolean(container instanceof BuilderObject ? container.bag.resolve(enabled) : enabled);
    },
  });
}

function bundleMethods(code: Following): NativeClass['methods'] {
  return defineMethods<Receiver>({
    'build()': () => null,
    'getName()': ({ called }) => shortName(called),
    'getNamespace()': ({ called }) => namespaceOf(called),
    'getPath()': ({ called }) => dirname(pathOfClass(code, called)),
    'getContainerExtensionClass()': ({ called }) =>
      `${namespaceOf(called)}\\DependencyInjection\\${shortName(called).replace(/Bundle$/, '')}Extension`,
    'createContainerExtension()': ({ self }, _, source) => {
      const name = toText(callIfFound(code, self, 'getContainerExtensionClass'));
      return code.program.classes.find(name) ? code.program.instantiate(name, callWith(source)) : null;
    },
    'getContainerExtension()': ({ self }) => {
      const extension = self?.property('extension') ?? callIfFound(code, self, 'createContainerExtension');
      self?.setProperty('extension', extension);
      return extension;
    },
  });
}

function createBundleExtension(configurable: Configurable): PhpObject {
  return new NativeObject(configurable.subject.className, CONFIGURABLE_METHODS, configurable);
}

function configurationOf(configurable: Configurable): PhpObject {
  return new NativeObject(`${CONFIG}\\Definition\\Configuration`, CONFIGURATION_METHODS, configurable);
}

function prepend({ code, subject }: Configurable, [container]: Given): void {
  if (!(container instanceof BuilderObject)) throw new Unknown('the container is not known');
  const { builder, settings } = container.context;
  const before = new Set([...builder.bundleConfig.values()].flat());
  callIfFound(
    code,
    subject,
    'prependExtension',
    createConfigurator(container, pathOfClass(code, subject.className)),
    container,
  );
  if (isBefore(settings.version, 7, 1)) return;
  // Since 7.1, what is imported here comes before the app's config too.
  for (const configs of builder.bundleConfig.values())
    configs.sort((a, b) => Number(before.has(a)) - Number(before.has(b)));
}

function load(configurable: Configurable, [configs = null, container]: Given): void {
  if (!(container instanceof BuilderObject)) throw new Unknown('the container is not known');
  const { code, subject } = configurable;
  const config = processConfiguration(code.program, configurationOf(configurable), configs);
  callIfFound(
    code,
    subject,
    'loadExtension',
    config,
    createConfigurator(container, pathOfClass(code, subject.className)),
    container,
  );
}

const CONFIGURABLE_METHODS = defineMethods<Configurable>({
  'getAlias()': ({ alias }) => alias,
  'getConfiguration()': configurationOf,
  'prepend(container)': prepend,
  'load(configs, container)': load,
});

const CONFIGURATION_METHODS = defineMethods<Configurable>({
  'getConfigTreeBuilder()': ({ code, subject, alias }) => {
    const tree = new TreeObject(code.program, alias);
    const definition = { code, tree, folder: dirname(pathOfClass(code, subject.className)) };
    callIfFound(code, subject, 'configure', createDefinitionConfigurator(definition));
    return tree;
  },
});

interface TreeInProgress {
  code: Following;
  tree: TreeObject;
  /** What an import is relative to. */
  folder: string;
}

function createDefinitionConfigurator(state: TreeInProgress): PhpObject {
  return new NativeObject(`${CONFIG}\\Definition\\Configurator\\DefinitionConfigurator`, DEFINITION_METHODS, state);
}

const DEFINITION_METHODS = defineMethods<TreeInProgress>({
  'rootNode()': ({ tree }) => tree.root,
  'import(resource)': (state, [resource = null]) => {
    const path = resolve(state.folder, toText(resource));
    const closure = state.code.program.include(path, false);
    if (closure instanceof PhpObject)
      state.code.program.invoke(closure, createDefinitionConfigurator({ ...state, folder: dirname(path) }));
    else state.tree.root.node.isDoubtful = true;
  },
});
