import { dirname, join, resolve } from 'node:path';
import type { CodeContext, ContainerCode } from '../../bundles/container-code.ts';
import { isPhpReader } from '../../classes/php/php-reader.ts';
import { creationOf } from '../../classes/php/static-values.ts';
import type { LoadContext } from '../../config/context.ts';
import type { Package } from '../../config/packages.ts';
import type { Source } from '../../model/origin.ts';
import { entriesOf, expectArray, toBoolean, toText } from '../../php/conversions.ts';
import { shortName } from '../../php/names.ts';
import { Instance, Maybe, PhpArray, PhpObject, presumed, tolerating, Unknown } from '../../php/values.ts';
import { bundleConfigBelow } from '../config-files.ts';
import { type KernelOptions, openKernel } from './kernel-object.ts';

/** A bundle that the kernel registers. */
export interface Bundle extends Package {
  class: string;
  registeredAt?: Source;
  /** It is registered only under this condition, which the files do not decide. */
  condition?: Maybe['condition'];
}

type Registration = Pick<Bundle, 'class' | 'registeredAt' | 'condition'>;

/** The bundles of the environment, in the kernel's order: each after those that it requires. */
export function listBundles(context: CodeContext, options: KernelOptions = {}): Bundle[] {
  const { code, kernel } = openKernel(context, options);
  const listed = readBundlesFile(code);
  const registered = (kernel && askKernel(code, kernel)) ?? listed;
  const bundles = new Map<string, Bundle>();
  const entered = new Set<string>();
  const add = (registration: Registration): void => {
    if (entered.has(registration.class)) return;
    entered.add(registration.class);
    const info = context.classes.find(registration.class);
    for (const { class: type, ...attribute } of info?.attributes ?? []) {
      if (shortName(type) !== 'RequiredBundle') continue;
      const given = creationOf({ class: type, ...attribute }).arguments;
      const required = given.get(0) ?? given.get('class');
      const isOptional = (given.get(1) ?? given.get('ignoreOnInvalid')) === true;
      if (typeof required !== 'string' || (isOptional && !context.classes.find(required))) continue;
      add({ ...registration, class: required, registeredAt: attribute.source });
    }
    bundles.set(registration.class, { ...registration, ...locateBundle(context, registration.class) });
  };
  for (const one of registered)
    add({ ...one, registeredAt: listed.find((it) => it.class === one.class)?.registeredAt ?? one.registeredAt });
  return [...bundles.values()];
}

/** A bundle whose file is there but declares no class that can be read is left with the config in its folder. */
export function locateBundle({ classes, files }: LoadContext, className: string): Package {
  const name = shortName(className);
  const file = classes.find(className)?.source?.file;
  if (file) return { name, folder: dirname(resolve(files.root, file)), config: [] };
  const [unreadable] = isPhpReader(classes.reader) ? classes.reader.classFiles.autoloader.filesFor(className) : [];
  // One that is not installed needs a folder that holds nothing of the project.
  if (!unreadable) return { name, folder: join(files.root, 'vendor', name), config: [] };
  const folder = dirname(unreadable);
  return { name, folder, config: bundleConfigBelow(files, folder).map((path) => ({ path, onlyIfServices: true })) };
}

/** `undefined` where the kernel's `registerBundles()` is not there to read, or its result is not known. */
function askKernel(code: ContainerCode, kernel: PhpObject): Registration[] | undefined {
  if (!code.program.lineages.method(kernel.className, 'registerbundles')) return undefined;
  const entries = tolerating(() => [...entriesOf(code.call(kernel, 'registerBundles'))]);
  if (entries instanceof Unknown) return undefined;
  const registered = entries.flatMap(([, entry]): Registration[] => {
    const bundle = presumed(entry);
    if (!(bundle instanceof PhpObject)) return [];
    const registeredAt = bundle instanceof Instance ? bundle.creation.source : undefined;
    return [{ class: bundle.className, registeredAt, condition: entry instanceof Maybe ? entry.condition : undefined }];
  });
  return registered.length === entries.length ? registered : undefined;
}

function readBundlesFile(code: ContainerCode): Registration[] {
  const { files, settings, projectDir = files.root } = code.context;
  const path = join(projectDir, 'config', 'bundles.php');
  if (!files.isFile(path)) return [];
  const registered: Registration[] = [];
  code.attempt(files.nameOf(path), () => {
    const all = expectArray(code.program.include(path, false) ?? null);
    for (const [name, entry] of all.entries) {
      const registeredAt = all.sourceAt(name);
      const environments = presumed(entry);
      const flag =
        environments instanceof PhpArray
          ? (environments.get(settings.environment) ?? environments.get('all'))
          : environments;
      const isEnabled = tolerating(() => toBoolean(flag ?? false));
      const doubt = isEnabled instanceof Unknown && registeredAt ? { source: registeredAt } : undefined;
      const condition = entry instanceof Maybe ? entry.condition : doubt;
      if (isEnabled) registered.push({ class: toText(name).replace(/^\\/, ''), registeredAt, condition });
    }
  });
  return registered;
}
