import { ContainerCode } from '../../bundles/container-code.ts';
import { createConfigurator } from '../../bundles/file-loaders.ts';
import { isVendorFile } from '../../bundles/vendor-code.ts';
import type { Pass } from '../../compiler/compilation.ts';
import { loadConfigFile } from '../../config/load.ts';
import type { Package } from '../../config/packages.ts';
import { Closure } from '../../php/closure.ts';
import { addPasses } from '../add-passes.ts';
import type { ProjectContext } from '../platform.ts';
import { addEarlyServices } from './early-services.ts';
import { callInjectMethods, giveLoggers } from './passes.ts';
import { registerProvidedServices } from './service-providers.ts';

const PASSES = 'TYPO3\\CMS\\Core\\DependencyInjection\\';
const doneLater: Pass = () => {};
/** These reflect on every class. Ours run after all others, also where core is not installed. */
const SUBSTITUTES = new Map(
  ['LoggerInterfacePass', 'AutowireInjectMethodsPass'].map((name) => [PASSES + name, doneLater]),
);

export function loadSite(context: ProjectContext, packages: readonly Package[]): void {
  const core = packages.find(({ name }) => name === 'core');
  const code = new ContainerCode(context, { substitutes: SUBSTITUTES });
  code.isPartial = !core;
  addPasses(context, [() => registerProvidedServices(code, packages)]);
  for (const { path } of packages.flatMap(({ config }) => config)) {
    if (!path.endsWith('.php') || !followClosure(code, path)) loadConfigFile(context, path);
  }
  if (core) addEarlyServices(context, core);
  addPasses(context, [callInjectMethods, giveLoggers]);
  code.finish();
}

/** A Services.php that takes the builder adds passes and rules to it, as a bundle's `build()` does. */
function followClosure(code: ContainerCode, path: string): boolean {
  const { context, program, container } = code;
  if (context.isExcluded?.(path)) return false;
  const file = context.files.nameOf(path);
  const closure = code.attempt(file, () => program.include(path, false));
  if (!(closure instanceof Closure)) return false;
  const takesBuilder = closure.parts.arguments.map(({ type }, position) =>
    type?.kind === 'name' ? /Builder$/.test(type.name ?? '') : position === 1,
  );
  if (!takesBuilder.includes(true)) return false;
  context.files.contribute(path, isVendorFile(context, file) ? 'vendor-config' : 'config');
  code.follow(file, () =>
    program.invoke(closure, ...takesBuilder.map((is) => (is ? container : createConfigurator(container, path)))),
  );
  return true;
}
