import { join } from 'node:path';
import type { ContainerCode } from '../../bundles/container-code.ts';
import { LoaderObject } from '../../bundles/file-loaders.ts';
import type { NativeClass, Receiver } from '../../classes/php/running/native-class.ts';
import { argumentName } from '../../classes/type-names.ts';
import type { LoadContext } from '../../config/context.ts';
import { toText } from '../../php/conversions.ts';
import { defineMethods } from '../../php/method-table.ts';
import { NativeObject } from '../../php/native-object.ts';
import { filesNamed } from '../config-files.ts';
import type { ProjectContext } from '../platform.ts';
import type { KernelOptions } from '../symfony/kernel-object.ts';
import { setKernelParameters } from '../symfony/kernel-parameters.ts';

const KERNEL = 'Shopware\\Core\\Kernel';
const BUNDLE = 'Shopware\\Core\\Framework\\Bundle';

const NAME_CONVERTER = defineMethods({
  'normalize(name)': (_, [name = null]) =>
    toText(name)
      .replace(/(?<=.)[A-Z]/g, '_$&')
      .toLowerCase(),
  'denormalize(name)': (_, [name = null]) => argumentName(toText(name)),
});

export const KERNEL_OPTIONS: KernelOptions = { kernelClass: KERNEL, natives: shopwareClasses };

/** The shop is the project, or for a plugin the one beside it. */
export function prepareShop(context: ProjectContext): void {
  const { files, beside } = context;
  context.projectDir = [files, ...beside].find((it) => it.isFile(join(it.root, 'config', 'bundles.php')))?.root;
  setKernelParameters(context);
}

/** The files that Shopware's `Bundle::build()` loads for the bundle in this folder. */
export function serviceFilesOf({ files, settings }: LoadContext, folder: string): string[] {
  const stems = settings.environment === 'test' ? ['services', 'services_test'] : ['services'];
  return stems.flatMap((stem) => filesNamed(files, join(folder, 'Resources', 'config'), stem));
}

function shopwareClasses(code: ContainerCode): Record<string, NativeClass> {
  const { classes, files, projectDir = files.root } = code.context;
  const byConvention = defineMethods<Receiver>({
    'build()': ({ self }) => {
      if (!self) return;
      for (const path of serviceFilesOf(code.context, toText(code.send(self, 'getPath'))))
        code.send(new LoaderObject(code.container), 'load', path);
    },
  });
  const hasOwnBuild = classes.method(BUNDLE, 'build')?.owner === BUNDLE;
  return {
    [KERNEL]: { methods: defineMethods({ 'getProjectDir()': () => projectDir }) },
    // Each bundle spells the ids of its file systems with it, also in a checkout that has no 'vendor'.
    'Symfony\\Component\\Serializer\\NameConverter\\CamelCaseToSnakeCaseNameConverter': {
      create: () => new NativeObject('NameConverter', NAME_CONVERTER, undefined),
    },
    // It throws only in a shop that has switched on the next major version, and would make all that follows a condition.
    'Shopware\\Core\\Framework\\Feature': { methods: defineMethods({ 'triggerDeprecationOrThrow()': () => null }) },
    [BUNDLE]: {
      methods: hasOwnBuild ? undefined : byConvention,
      fallback: { parent: 'Symfony\\Component\\HttpKernel\\Bundle\\Bundle' },
    },
    'Shopware\\Core\\Framework\\Plugin': {
      // The constructor only turns the plugin's path into the spelling that the database has.
      methods: defineMethods({ '__construct()': () => null, 'isActive()': () => true }),
      fallback: { parent: BUNDLE },
    },
  };
}
