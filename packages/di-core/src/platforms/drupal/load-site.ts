import { ContainerCode } from '../../bundles/container-code.ts';
import type { Pass } from '../../compiler/compilation.ts';
import type { Package } from '../../config/packages.ts';
import type { PhpObject } from '../../php/values.ts';
import { addPasses } from '../add-passes.ts';
import { loadPackages } from '../load-packages.ts';
import type { ProjectContext } from '../platform.ts';
import { corePasses, WITHOUT_CORE } from './core-passes.ts';
import { addCoreRules } from './core-rules.ts';
import { addKernelServices } from './kernel.ts';
import { CORE_PROVIDER, namespaceOf, siteOf } from './packages.ts';
import { SITE_STATE } from './site-state.ts';

/** Reads a site in DrupalKernel's order: the modules' files, their service providers, and the site's own file. */
export function loadSite(context: ProjectContext, packages: readonly Package[]): void {
  const site = siteOf(packages);
  if (!site) return;
  addKernelServices(context, site);
  for (const theme of site.themes) context.classes.reader?.addNamespace?.(...namespaceOf(theme));
  loadPackages(
    context,
    packages.filter(({ isRoot }) => !isRoot),
  );

  const providers: PhpObject[] = [];
  const callEach = (method: string): void => {
    for (const provider of providers)
      if (context.classes.method(provider.className, method)) code.call(provider, method, code.container);
  };
  const substitutes = corePasses(context, site, () => callEach('alter'));
  const code = new ContainerCode(context, { substitutes, natives: () => SITE_STATE });
  code.isPartial = !site.core;
  providers.push(...packages.flatMap((it) => (it.class && code.instantiate(it.class)) || []));
  if (providers[0]?.className !== CORE_PROVIDER) {
    addCoreRules(context.builder);
    const passes = WITHOUT_CORE.flatMap((name): Pass | [] => substitutes.get(name) ?? []);
    addPasses(context, passes);
  }
  callEach('register');

  loadPackages(
    context,
    packages.filter(({ isRoot }) => isRoot),
  );
  code.finish();
}
