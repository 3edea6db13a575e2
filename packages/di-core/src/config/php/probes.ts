import { isAbsolute, resolve } from 'node:path';
import { readComposer } from '../../classes/php/composer.ts';
import { isPhpReader } from '../../classes/php/php-reader.ts';
import { expandGlob } from '../../files/glob.ts';
import { toText } from '../../php/conversions.ts';
import { defineMethods, type Given } from '../../php/method-table.ts';
import { PhpArray, type PhpValue, Unknown } from '../../php/values.ts';
import type { LoadContext } from '../context.ts';

/** Which of these a PHP has depends on its extensions. */
const OF_EXTENSIONS = /^(?:Redis|Memcached|SoapClient|NumberFormatter|Collator|ZipArchive)$/i;

/** A class that is not found is absent only where the packages are installed, and no PHP extension could bring it. */
export function typeExists({ classes, files }: LoadContext, name: string, kinds?: readonly string[]): PhpValue {
  const info = OF_EXTENSIONS.test(name) ? undefined : classes.find(name);
  if (info) return kinds?.includes(info.kind) ?? true;
  const mayBeAlias = isPhpReader(classes.reader) && classes.reader.classFiles.mayBeAlias(name);
  const isAbsent = name.lastIndexOf('\\') > 0 && !mayBeAlias && readComposer(files).packages.length > 0;
  return isAbsent ? false : new Unknown(`whether ${name} exists is not known`);
}

function exists(...kinds: string[]): (context: LoadContext, given: Given) => PhpValue {
  return (context, [name = null]) => typeExists(context, toText(name), kinds);
}

/** Only the project's files are the same here as where the app runs. */
function onPath(answer: (context: LoadContext, path: string) => PhpValue): ReturnType<typeof exists> {
  return (context, [given = null]) => {
    const written = toText(given);
    const isInside = (path: string): boolean =>
      !context.files.nameOf(path).startsWith('..') || context.packages?.isOwn(path) === false;
    const isKnown = isAbsolute(written) && isInside(resolve(written));
    return isKnown ? answer(context, resolve(written)) : new Unknown('a path outside the project is not looked at');
  };
}

const isPresent = ({ files }: LoadContext, path: string): boolean => files.isFile(path) || files.isFolder(path);

/** PHP's functions that ask what is installed. */
export const PROBES = defineMethods<LoadContext>({
  'class_exists(class)': exists('class', 'enum'),
  'interface_exists(interface)': exists('interface'),
  'trait_exists(trait)': exists('trait'),
  'enum_exists(enum)': exists('enum'),
  'method_exists(object_or_class, method)': (context, [owner = null, method = null]) => {
    const name = toText(owner);
    if (context.classes.method(name, toText(method))) return true;
    return context.classes.hasAllMembers(name) ? false : new Unknown(`the methods of ${name} are not known`);
  },
  'file_exists(filename)': onPath(isPresent),
  'is_file(filename)': onPath(({ files }, path) => files.isFile(path)),
  'is_dir(filename)': onPath(({ files }, path) => files.isFolder(path)),
  'realpath(path)': onPath((context, path) => isPresent(context, path) && path),
  'glob(pattern)': onPath(({ files }, pattern) => PhpArray.list(expandGlob(files, pattern).paths)),
});
