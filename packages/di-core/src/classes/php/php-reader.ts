import { relative, sep } from 'node:path';
import type { ProjectFiles } from '../../files/project-files.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { withoutRoot } from '../../php/names.ts';
import type { ClassInfo, ClassReader } from '../class-info.ts';
import { ClassCode } from './class-code.ts';
import { ClassFiles, isClassName } from './class-files.ts';
import { describeClass, sourceOf } from './describe-class.ts';

/** A reader of PHP, whose classes can also be run. */
export interface PhpReader extends ClassReader {
  classFiles: ClassFiles;
  code: ClassCode;
}

export function isPhpReader(reader: ClassReader | undefined): reader is PhpReader {
  return reader !== undefined && 'classFiles' in reader;
}

/** Reads a project's PHP classes from their source text, finding them through Composer's maps. */
export function createPhpReader(files: ProjectFiles, report: (diagnostic: Diagnostic) => void): PhpReader {
  const classes = new ClassFiles(files, report);
  const code = new ClassCode(classes);
  const misplaced = new Set<string>();

  function find(name: string): ClassInfo | undefined {
    const declared = classes.find(name);
    if (!declared) return undefined;
    declared.info ??= describeClass(declared, code);
    return declared.info;
  }

  /** As in Symfony, the path says which class a file must declare. */
  function discoverIn(path: string, name: string): ClassInfo | undefined {
    const outline = classes.open(path);
    const info = outline && find(name);
    if (info || !outline || outline.makesAliases || misplaced.has(path)) return info;
    misplaced.add(path);
    files.contribute(path, 'classes');
    const [other] = outline.classes;
    const file = files.nameOf(path);
    report({
      severity: 'error',
      code: 'missing-class',
      message: `A resource rule expects the class "${name}" in "${file}", which declares ${other ? `"${other.name}"` : 'no class'}.`,
      hint: other ? 'Make the namespace and the name agree with the path.' : 'Add the file to "exclude".',
      ids: [name],
      source: { file, line: other?.line ?? 1 },
    });
    return undefined;
  }

  return {
    classFiles: classes,
    code,
    find,
    sourceOf(name) {
      const found = classes.locate(name);
      return found?.path ? sourceOf(found.outline, found) : undefined;
    },
    discover(namespace, folder, paths) {
      classes.addNamespace(namespace, folder);
      const found: ClassInfo[] = [];
      const prefix = folder + sep;
      for (const path of paths) {
        if (!path.endsWith('.php')) continue;
        const below = path.startsWith(prefix) ? path.slice(prefix.length) : relative(folder, path);
        const name = namespace + below.slice(0, -'.php'.length).replaceAll(sep, '\\');
        const info = isClassName(name) ? discoverIn(path, name) : undefined;
        if (info) found.push(info);
      }
      return found;
    },
    addNamespace: (prefix, folder) => classes.addNamespace(prefix, folder),
    missingFile(name) {
      const path = isClassName(name) ? classes.autoloader.missingFile(name) : undefined;
      return path && files.nameOf(path);
    },
    constant: (name) => code.constant(withoutRoot(name)),
    staticResult: (className, method) => code.staticResult(withoutRoot(className), method),
    parentInstantiation: (instance) => code.parentInstantiation(instance),
  };
}
