import { resolve } from 'node:path';
import { isPhpReader } from '../classes/php/php-reader.ts';
import type { NativeClass } from '../classes/php/running/native-class.ts';
import { reflectClass } from '../classes/php/running/reflection.ts';
import { walkFiles } from '../files/walk-files.ts';
import { expectArray, toText } from '../php/conversions.ts';
import { defineMethods } from '../php/method-table.ts';
import { PhpArray, type PhpValue } from '../php/values.ts';
import type { Following } from './following.ts';

/** API Platform finds classes by including every file of a folder and asking PHP what is declared, which no reader can. */
export function classScans(code: Following): Record<string, NativeClass> {
  const scan: NativeClass = {
    methods: defineMethods({
      'getReflectionClassesFromDirectories(directories)': (_, [folders = null]) => classesBelow(code, folders),
    }),
  };
  const namespaces = ['Core\\Util', 'Util', 'Metadata\\Util'];
  return Object.fromEntries(namespaces.map((name) => [`ApiPlatform\\${name}\\ReflectionClassRecursiveIterator`, scan]));
}

function classesBelow({ context: { classes, files }, program }: Following, folders: PhpValue): PhpArray {
  const { reader } = classes;
  const names = expectArray(folders)
    .values()
    .flatMap((folder) => walkFiles(files, resolve(files.root, toText(folder))))
    .flatMap(
      ({ path }) => (isPhpReader(reader) && path.endsWith('.php') && reader.classFiles.open(path)?.classes) || [],
    )
    .map(({ name }) => name);
  return PhpArray.from(names.sort().map((name) => [name, reflectClass(program, name)]));
}
