import { dirname, isAbsolute, join, resolve } from 'node:path';
import { conditionally } from '../config/conditionally.ts';
import type { FileContext, Import } from '../config/context.ts';
import { findImported } from '../config/imports.ts';
import { loadConfigFile } from '../config/load.ts';
import { createContainerConfigurator } from '../config/php/container-configurator.ts';
import { relativePath } from '../config/php/paths.ts';
import { Transcript } from '../config/php/transcript.ts';
import { ResourceRules } from '../config/resource.ts';
import { isGlob } from '../files/glob.ts';
import { copyDefinition } from '../model/definition.ts';
import type { Source } from '../model/origin.ts';
import { toArray, toBoolean, toText } from '../php/conversions.ts';
import { defineMethods, type Given } from '../php/method-table.ts';
import { NativeObject } from '../php/native-object.ts';
import { type Call, known, PhpObject, type PhpValue, Unknown } from '../php/values.ts';
import type { BuilderObject } from './builder-object.ts';
import { BuilderStandIn } from './builder-stand-in.ts';
import { DefinitionObject } from './definition-object.ts';
import { CONFIG, DI } from './symfony-names.ts';
import { isVendorFile } from './vendor-code.ts';

/** The surroundings of code in a class file, as if that were a config file. */
function fileContextOf(container: BuilderObject, path: string, searchFolders?: string[]): FileContext {
  const outer = container.context;
  const context: FileContext = {
    ...outer,
    searchFolders,
    path,
    file: outer.files.nameOf(path),
    import: (request) =>
      conditionally(outer, container.condition, (inner) => read({ ...context, builder: inner.builder }, request)),
  };
  return context;
}

function read(context: FileContext, request: Import): void {
  const format = request.type === 'glob' || request.type === 'directory' ? undefined : request.type;
  for (const path of findImported(context, request)) {
    if (context.isExcluded?.(path)) continue;
    const role = isVendorFile(context, context.files.nameOf(path)) ? 'vendor-config' : 'config';
    const load = (): boolean => loadConfigFile({ ...context, role }, path, { format });
    if (request.ignoreErrors === true) context.builder.ignoringErrors(load);
    else load();
  }
}

/** A `ContainerConfigurator` whose imports are relative to the file at `path`. */
export function createConfigurator(container: BuilderObject, path: string): PhpValue {
  const transcript = new Transcript(fileContextOf(container, path), container.code.program.run);
  container.code.transcripts.push(transcript);
  return createContainerConfigurator(transcript);
}

/** Any of Symfony's loaders of service config. A file's format follows from its name. */
export class LoaderObject extends BuilderStandIn {
  readonly container: BuilderObject;
  /** Where it looks for a file, in order. */
  folders: PhpValue[];

  constructor(container: BuilderObject, folders: PhpValue[] = []) {
    super(`${DI}\\Loader\\PhpFileLoader`, container.code);
    this.container = container;
    this.folders = folders;
  }

  override call(method: string, call: Call): PhpValue {
    for (const transcript of this.code.transcripts) transcript.flush();
    return this.dispatch(LOADER_METHODS, method, call, (cause) => this.code.lose(cause, call.source));
  }

  /** The context in which to find a path, which is then spelt as that context's file would. */
  locate(written: string, source: Source): { context: FileContext; resource: string } {
    const { files } = this.container.context;
    const searched = this.folders.flatMap((folder) => (typeof folder === 'string' ? resolve(files.root, folder) : []));
    const context = fileContextOf(this.container, resolve(files.root, source.file), searched);
    if (/^[@%]/.test(written)) return { context, resource: written };
    const folders = isAbsolute(written) ? [] : this.folders.map((folder) => resolve(files.root, toText(folder)));
    const paths = folders.length > 0 ? folders.map((folder) => join(folder, written)) : [resolve(files.root, written)];
    const path = paths.find((one) => isGlob(written) || files.exists(one)) ?? paths[0] ?? written;
    return { context, resource: relativePath(context, path) };
  }
}

function load(
  loader: LoaderObject,
  [given = null, type = null, ignoreErrors = false, , exclude]: Given,
  source: Source,
): PhpValue {
  const { container, code } = loader;
  if (given instanceof PhpObject) return code.program.invoke(given, container, container.context.settings.environment);
  const { context, resource } = loader.locate(toText(given), source);
  context.import({
    resource,
    type: toText(type) || undefined,
    ignoreErrors: ignoreErrors === 'not_found' ? ignoreErrors : toBoolean(ignoreErrors),
    exclude: exclude ? pathsIn(loader, exclude, source) : undefined,
    source,
  });
  return null;
}

function pathsIn(loader: LoaderObject, paths: PhpValue, source: Source): string[] {
  return toArray(known(paths))
    .values()
    .map((path) => loader.locate(toText(path), source).resource);
}

const LOADER_METHODS = defineMethods<LoaderObject>({
  'load(resource, type)': load,
  'import(resource, type, ignoreErrors, sourceResource, exclude)': load,
  'registerClasses(prototype, namespace, resource, exclude)': (loader, given, source) => {
    const [object, namespace = null, written = null, excluded = null] = given;
    if (!(object instanceof DefinitionObject)) throw new Unknown('the definition is not known');
    const { context, resource } = loader.locate(toText(written), source);
    const rule = { namespace: toText(namespace), resource, exclude: pathsIn(loader, excluded, source), source };
    conditionally(context, loader.condition, (inner) => {
      const rules = new ResourceRules(inner);
      rules.register({ ...rule, prototype: copyDefinition(object.definition) });
      rules.aliasSingleImplementations();
    });
  },
  'setCurrentDir(dir)': (loader, [folder = null]) => {
    loader.folders = [folder, ...loader.folders];
  },
  'getResolver()': (loader) => new NativeObject(`${CONFIG}\\Loader\\LoaderResolver`, RESOLVER_METHODS, loader),
  'setResolver()': () => {},
  // A configurator does this when its code ends.
  'registerAliasesForSinglyImplementedInterfaces()': () => {},
});

const RESOLVER_METHODS = defineMethods<LoaderObject>({
  'resolve(resource)': ({ container, folders }, [path = null]) =>
    new LoaderObject(container, [dirname(toText(path)), ...folders]),
  'addLoader()': () => {},
});
