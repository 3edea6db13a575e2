import { isAbsolute, resolve } from 'node:path';
import { GLOB_FLAGS } from '../../classes/php/builtin-constants.ts';
import { isDeclared, TYPE_PROBES } from '../../classes/php/existence.ts';
import { isPhpReader } from '../../classes/php/php-reader.ts';
import { globAsPhp } from '../../files/glob.ts';
import { toInteger, toText } from '../../php/conversions.ts';
import { defineMethods, type Given } from '../../php/method-table.ts';
import { PhpArray, type PhpValue, Unknown } from '../../php/values.ts';
import type { LoadContext } from '../context.ts';

export function typeExists({ classes: { reader } }: LoadContext, name: string, kinds?: readonly string[]): PhpValue {
  return isPhpReader(reader) ? isDeclared(reader.classFiles, name, kinds) : new Unknown('no classes are read');
}

/** Only the project's files are the same here as where the app runs. */
function onPath(
  answer: (context: LoadContext, path: string, given: Given) => PhpValue,
): (context: LoadContext, given: Given) => PhpValue {
  return (context, given) => {
    const written = toText(given[0] ?? null);
    const isInside = (path: string): boolean =>
      !context.files.nameOf(path).startsWith('..') || context.packages?.isOwn(path) === false;
    const isKnown = isAbsolute(written) && isInside(resolve(written));
    return isKnown
      ? answer(context, resolve(written), given)
      : new Unknown('a path outside the project is not looked at');
  };
}

function glob({ files }: LoadContext, pattern: string, [written = null, flags = 0]: Given): PhpValue {
  const has = (flag: keyof typeof GLOB_FLAGS): boolean => (toInteger(flags) & GLOB_FLAGS[flag]) !== 0;
  const endsInSlash = toText(written).endsWith('/');
  const paths = globAsPhp(files, pattern).flatMap((path) => {
    if (!files.isFolder(path)) return endsInSlash || has('GLOB_ONLYDIR') ? [] : path;
    return endsInSlash || has('GLOB_MARK') ? `${path}/` : path;
  });
  return PhpArray.list(paths);
}

/** PHP's functions that ask what is installed. */
export const PROBES = defineMethods<LoadContext>({
  ...Object.fromEntries(
    [...TYPE_PROBES].map(([name, kinds]) => [
      `${name}(class)`,
      (context: LoadContext, [type = null]: Given) => typeExists(context, toText(type), kinds),
    ]),
  ),
  'method_exists(object_or_class, method)': (context, [owner = null, method = null]) => {
    const name = toText(owner);
    if (context.classes.method(name, toText(method))) return true;
    return context.classes.hasAllMembers(name) ? false : new Unknown(`the methods of ${name} are not known`);
  },
  'file_exists(filename)': onPath(({ files }, path) => files.exists(path)),
  'is_file(filename)': onPath(({ files }, path) => files.isFile(path)),
  'is_dir(filename)': onPath(({ files }, path) => files.isFolder(path)),
  'realpath(path)': onPath(({ files }, path) => files.exists(path) && path),
  'glob(pattern, flags)': onPath(glob),
});
