import { join } from 'node:path';
import { type ComposerPackage, readComposer } from '../classes/php/composer.ts';
import type { NativeClass } from '../classes/php/running/native-class.ts';
import type { LoadContext } from '../config/context.ts';
import { typeExists } from '../config/php/probes.ts';
import type { ProjectFiles } from '../files/project-files.ts';
import { expectArray, toBoolean, toText } from '../php/conversions.ts';
import { defineMethods, type Given } from '../php/method-table.ts';
import { AtLeast, PhpArray, type PhpValue, Unknown } from '../php/values.ts';

/** The oldest PHP that each major release of Symfony runs on. */
const OLDEST_PHP: Record<number, number> = { 4: 70103, 5: 70205, 6: 80002, 7: 80200, 8: 80400 };

function providersOf(files: ProjectFiles, name: string): ComposerPackage[] {
  return readComposer(files).packages.filter((one) => one.name === name || one.standsFor?.includes(name));
}

function isOnlyForDevelopment(files: ProjectFiles, name: string): boolean {
  const providers = providersOf(files, name);
  return providers.length > 0 && providers.every(({ isDev }) => isDev);
}

/** `ContainerBuilder::willBeAvailable()`: a package for development counts only for a bundle that is one too. */
export function willBeAvailable(context: LoadContext, [name = null, type = null, parents = null]: Given): PhpValue {
  const exists = typeExists(context, toText(type));
  if (exists !== true || !isOnlyForDevelopment(context.files, toText(name))) return exists;
  return expectArray(parents)
    .values()
    .some((parent) => isOnlyForDevelopment(context.files, toText(parent)));
}

/** Composer's `InstalledVersions`. */
export function installedVersions(files: ProjectFiles): NativeClass {
  const packageNamed = (name: PhpValue = null): ComposerPackage | undefined =>
    readComposer(files).packages.find((one) => one.name === toText(name));
  const unknown = new Unknown('the package is not installed');
  return {
    methods: defineMethods({
      'isInstalled(packageName, includeDevRequirements)': (_, [name = null, includesDev = true]) =>
        providersOf(files, toText(name)).some(({ isDev }) => !isDev || toBoolean(includesDev)),
      'getInstalledPackages()': () => PhpArray.list(readComposer(files).packages.map(({ name }) => name)),
      'getPrettyVersion(packageName)': (_, [name]) => packageNamed(name)?.version ?? unknown,
      'getVersion(packageName)': (_, [name]) => {
        const [release] = /\d+\.\d+\.\d+$/.exec(packageNamed(name)?.version ?? '') ?? [];
        return release ? `${release}.0` : unknown;
      },
      ...Object.fromEntries(
        ['getReference', 'getRootPackage', 'getVersionRanges', 'getAllRawData', 'getRawData', 'satisfies'].map(
          (name) => [`${name}()`, () => new Unknown(`InstalledVersions::${name}() is not evaluated`)],
        ),
      ),
      'getInstallPath(packageName)': (_, [name]) => packageNamed(name)?.folder ?? unknown,
    }),
  };
}

/** `PHP_VERSION_ID`, as far as Composer's check of the platform and the release of Symfony bound it. */
export function phpVersionOf({ files, settings }: LoadContext): AtLeast {
  const path = join(readComposer(files).vendorFolder, 'composer', 'platform_check.php');
  const checked = files.isFile(path) && /PHP_VERSION_ID >= (\d+)/.exec(files.read(path)?.text ?? '')?.[1];
  const minimum = Math.max(Number(checked) || 0, OLDEST_PHP[settings.version?.major ?? 0] ?? 0);
  return new AtLeast('the version of PHP is not known', minimum);
}
