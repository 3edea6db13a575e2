import { type PhpValue, Unknown } from '../../php/values.ts';
import { type ClassFiles, isClassName } from './class-files.ts';
import { readComposer } from './composer.ts';

/** PHP's functions that ask whether a type exists, each with the kinds that it accepts. */
export const TYPE_PROBES: ReadonlyMap<string, readonly string[]> = new Map([
  ['class_exists', ['class', 'enum']],
  ['interface_exists', ['interface']],
  ['trait_exists', ['trait']],
  ['enum_exists', ['enum']],
]);

/** Which of these a PHP has depends on its extensions. */
const OF_EXTENSIONS = /^(?:Redis|Memcached|SoapClient|NumberFormatter|Collator|ZipArchive)$/i;

/** A class that is not found is absent only where the packages are installed, and no PHP extension could bring it. */
export function isDeclared(classes: ClassFiles, name: string, kinds?: readonly string[]): PhpValue {
  const declared = OF_EXTENSIONS.test(name) ? undefined : classes.find(name);
  if (declared) return kinds?.includes(declared.outline.kind) ?? true;
  const paths = isClassName(name) ? [...classes.autoloader.filesFor(name)] : [];
  const mayBeAlias = paths.some((path) => classes.open(path)?.makesAliases);
  const isAbsent = name.lastIndexOf('\\') > 0 && !mayBeAlias && readComposer(classes.files).packages.length > 0;
  return isAbsent ? false : new Unknown(`whether ${name} exists is not known`);
}
