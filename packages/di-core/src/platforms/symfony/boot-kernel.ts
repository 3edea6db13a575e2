import { dirname } from 'node:path';
import type { ContainerCode } from '../../bundles/container-code.ts';
import { callIfFound, pathOfClass } from '../../bundles/extension-classes.ts';
import { LoaderObject } from '../../bundles/file-loaders.ts';
import { loadExtensions, type ReviseConfigs } from '../../bundles/load-extensions.ts';
import { DI } from '../../bundles/symfony-names.ts';
import { addGap } from '../../bundles/vendor-code.ts';
import { conditionally } from '../../config/conditionally.ts';
import type { Package } from '../../config/packages.ts';
import { PhpArray, type PhpObject, type PhpValue } from '../../php/values.ts';
import { loadPackages } from '../load-packages.ts';
import type { ProjectContext } from '../platform.ts';
import { type KernelOptions, openKernel } from './kernel-object.ts';
import type { Bundle } from './list-bundles.ts';

export interface BootOptions extends KernelOptions {
  /** Runs once the kernel's parameters are set, before any bundle is built. */
  beforeBuild?(code: ContainerCode): void;
  /** Runs once every bundle is built, before the app's config is read. */
  afterBuild?(code: ContainerCode): void;
  /** For a kernel that has a say in its extensions' config. */
  configReviser?(code: ContainerCode): ReviseConfigs;
}

interface Booted {
  bundle: Package & Pick<Partial<Bundle>, 'condition'>;
  object: PhpObject;
}

/** The priority at which a kernel or a bundle that is a compiler pass itself runs. */
const LAST = -10_000;

/**
 * Builds the container as a kernel does: the bundles' `build()`, the app's config, and then the extensions. A package
 * with a `class` is a bundle. Given the root package alone, it reads nothing but the app's config.
 */
export function bootKernel(context: ProjectContext, packages: readonly Package[], options: BootOptions = {}): void {
  const { code, kernel } = openKernel(context, options);
  const roots = packages.filter(({ isRoot }) => isRoot);
  if (roots.length === packages.length && context.packages.all.some((one) => one.class)) {
    readAppConfig(context, code, kernel, roots);
    return;
  }
  const booted = packages.flatMap((bundle) => instantiate(code, bundle));
  setBundleParameters(code, kernel, booted);
  options.beforeBuild?.(code);
  // The one pass of the compiler itself that adds a named service, and has no counterpart among ours.
  const envProcessors = code.instantiate(`${DI}\\Compiler\\RegisterEnvVarProcessorsPass`);
  if (envProcessors) code.addPass(envProcessors, 'beforeOptimization', 100);

  if (kernel)
    code.follow(kernel.className, () =>
      register(code, kernel, isA(code, kernel, 'Extension\\ExtensionInterface') ? kernel : null),
    );
  for (const { bundle, object } of booted) {
    code.followUnder(bundle.condition, object.className, () =>
      register(code, object, code.send(object, 'getContainerExtension')),
    );
  }
  for (const { bundle, object } of booted) {
    code.followUnder(bundle.condition, object.className, () => code.send(object, 'build', code.container));
  }
  options.afterBuild?.(code);
  loadPackages(
    context,
    packages.filter((one) => !one.isRoot && !one.class),
  );
  if (kernel) code.follow(kernel.className, () => callIfFound(code, kernel, 'build', code.container));
  readAppConfig(context, code, kernel, roots);
  if (booted.length > 0 && !code.isPartial) noteUnreadConfig(code);
  loadExtensions(code, options.configReviser?.(code));
  code.finish();
}

function instantiate(code: ContainerCode, bundle: Package & Pick<Bundle, 'registeredAt'>): Booted[] {
  if (!bundle.class) return [];
  const object = code.instantiate(bundle.class);
  if (object) {
    const path = code.attempt(bundle.class, () => callIfFound(code, object, 'getPath'));
    if (typeof path === 'string') bundle.path = path;
    return [{ bundle, object }];
  }
  const { builder } = code.context;
  const { class: subject, registeredAt: source } = bundle;
  code.isPartial = true;
  if (bundle.config.length > 0) {
    addGap(builder, { kind: 'not-followed', subject, source });
    conditionally(code.context, source && { source }, (context) => loadPackages(context, [bundle]));
    return [];
  }
  addGap(builder, { kind: 'not-installed', subject, source });
  builder.report({
    severity: 'warning',
    code: 'incomplete',
    message: `The bundle "${subject}" is registered but not installed, so its services are left out.`,
    hint: 'Run "composer install".',
    cause: 'bundles that are not installed',
    source,
  });
  return [];
}

/** Symfony refuses config that no extension reads, so the extension is there and was not found. */
function noteUnreadConfig({ context: { builder }, extensions }: ContainerCode): void {
  for (const alias of builder.extensionConfig.keys()) {
    if (!extensions.has(alias)) addGap(builder, { kind: 'not-followed', subject: `the extension "${alias}"` });
  }
}

function isA({ program }: ContainerCode, object: PhpObject, type: string): boolean {
  return program.isInstance(object, `${DI}\\${type}`) === true;
}

function register(code: ContainerCode, owner: PhpObject, extension: PhpValue): void {
  if (extension) code.send(code.container, 'registerExtension', extension);
  if (isA(code, owner, 'Compiler\\CompilerPassInterface')) code.addPass(owner, 'beforeOptimization', LAST);
}

/** Adds what the installed kernel sets besides the usual parameters, and in any case the list of bundles. */
function setBundleParameters(code: ContainerCode, kernel: PhpObject | undefined, booted: readonly Booted[]): void {
  if (booted.length === 0) return;
  const { builder } = code.context;
  code.follow(kernel?.className ?? '', () => {
    const byName = (select: (bundle: PhpObject) => PhpValue): PhpArray =>
      PhpArray.from(booted.map(({ bundle, object }) => [bundle.name, select(object)]));
    kernel?.setProperty(
      'bundles',
      byName((bundle) => bundle),
    );
    const stated = callIfFound(code, kernel, 'getKernelParameters');
    const parameters = new PhpArray()
      .set(
        'kernel.bundles',
        byName(({ className }) => className),
      )
      .set(
        'kernel.bundles_metadata',
        byName((bundle) =>
          new PhpArray()
            .set('path', callIfFound(code, bundle, 'getPath'))
            .set('namespace', callIfFound(code, bundle, 'getNamespace')),
        ),
      )
      .spread(stated instanceof PhpArray ? stated : new PhpArray());
    for (const [name, value] of parameters.entries) {
      if (builder.parameters.has(String(name))) continue;
      const origin = { kind: 'defaults', via: 'the kernel' } as const;
      builder.setParameter(String(name), { value: code.toModel(value, code.program.source), origin });
    }
  });
}

/** Where the kernel's code cannot be followed to any file, the files that kernels usually read are taken. */
function readAppConfig(
  context: ProjectContext,
  code: ContainerCode,
  kernel: PhpObject | undefined,
  roots: readonly Package[],
): void {
  const configFiles = (): number => [...context.files.contributing.values()].filter((role) => role === 'config').length;
  const before = configFiles();
  if (kernel) {
    const loader = new LoaderObject(code.container, [dirname(pathOfClass(code, kernel.className))]);
    code.follow(kernel.className, () => code.send(kernel, 'registerContainerConfiguration', loader));
  }
  const isLost = !kernel || context.builder.gaps.some(({ subject }) => subject === kernel.className);
  if (isLost && configFiles() === before) loadPackages(context, roots);
}
