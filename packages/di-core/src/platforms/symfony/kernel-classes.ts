import { dirname, join } from 'node:path';
import type { ContainerCode } from '../../bundles/container-code.ts';
import { pathOfClass } from '../../bundles/extension-classes.ts';
import { createConfigurator, LoaderObject } from '../../bundles/file-loaders.ts';
import { DI, FRAMEWORK, HTTP_KERNEL } from '../../bundles/symfony-names.ts';
import type { NativeClass, Receiver } from '../../classes/php/running/native-class.ts';
import { isBefore, type SymfonyVersion } from '../../model/version.ts';
import { toText } from '../../php/conversions.ts';
import { defineMethods } from '../../php/method-table.ts';
import { PhpObject, Unknown } from '../../php/values.ts';

/** What stands in for Symfony's kernel and its trait where they are not installed. */
export function kernelClasses(code: ContainerCode): Record<string, NativeClass> {
  const { files, settings, projectDir: root = files.root } = code.context;
  const projectDir = defineMethods<Receiver>({ 'getProjectDir()': () => root });
  const kernel = defineMethods<Receiver>({
    'build()': () => null,
    'getRootDir()': ({ called }) => dirname(pathOfClass(code, called)),
    'getEnvironment()': () => settings.environment,
    'isDebug()': ({ self }) => self?.property('debug') ?? null,
  });
  const trait = defineMethods<Receiver>({
    'getConfigDir()': ({ self }) => join(toText(self ? code.send(self, 'getProjectDir') : root), 'config'),
    'registerContainerConfiguration(loader)': ({ self }, [loader]) => {
      if (self && loader instanceof LoaderObject) configureContainer(code, self, loader);
    },
    'configureContainer(container)': ({ self }, [configurator]) => {
      if (!self || !(configurator instanceof PhpObject)) throw new Unknown('the configurator is not known');
      const folder = toText(code.send(self, 'getConfigDir'));
      const hasYaml = files.isFile(join(folder, 'services.yaml'));
      for (const pattern of stockImports(settings.version, settings.environment, hasYaml)) {
        code.send(configurator, 'import', `${folder}/${pattern}`);
      }
    },
  });
  return {
    // Symfony looks for the folder with a composer.json, which is the one that was opened.
    [`${HTTP_KERNEL}\\Kernel`]: { methods: projectDir, fallback: { methods: kernel } },
    [`${DI}\\Kernel\\AbstractKernel`]: { methods: projectDir, fallback: { methods: kernel } },
    [`${FRAMEWORK}\\Kernel\\MicroKernelTrait`]: { fallback: { methods: trait } },
    [`${DI}\\Kernel\\KernelTrait`]: { fallback: { methods: trait } },
  };
}

/** Before 5.1 the method took the builder, and it may still. */
function configureContainer(code: ContainerCode, kernel: PhpObject, loader: LoaderObject): void {
  const [first] = code.context.classes.method(kernel.className, 'configureContainer')?.parameters ?? [];
  const takesBuilder = first?.type?.kind === 'class' && !first.type.name.endsWith('ContainerConfigurator');
  const container = takesBuilder
    ? code.container
    : createConfigurator(code.container, pathOfClass(code, kernel.className));
  code.send(kernel, 'configureContainer', container, loader, code.container);
}

/** What the stock kernel of a release reads below 'config'. With no release known, that is what any has read. */
function stockImports(version: SymfonyVersion | undefined, environment: string, hasYaml: boolean): string[] {
  const isOpen = !version || isBefore(version, 5, 1);
  const formats = isOpen ? '{php,xml,yaml,yml}' : isBefore(version, 6) ? 'yaml' : '{php,yaml}';
  const format = isOpen ? formats : hasYaml ? 'yaml' : 'php';
  const forEnvironment = format === 'php' && isBefore(version, 6, 3) ? [] : [`{services}_${environment}.${format}`];
  return [
    `{packages}/*.${formats}`,
    `{packages}/${environment}/*.${formats}`,
    `{services}.${format}`,
    ...forEnvironment,
  ];
}
