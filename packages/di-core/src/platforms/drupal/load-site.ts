import type { Package } from '../../config/packages.ts';
import { loadPackages } from '../load-packages.ts';
import type { ProjectContext } from '../platform.ts';
import { corePasses } from './core-passes.ts';
import { addKernelServices } from './kernel.ts';
import { siteOf } from './packages.ts';

/** Reads a site in DrupalKernel's order. */
export function loadSite(context: ProjectContext, packages: readonly Package[]): void {
  const site = siteOf(packages);
  if (!site) return;
  addKernelServices(context, site);
  loadPackages(context, packages);
  context.passes.push({ phase: 'beforeOptimization', priority: 0, passes: [...corePasses(context, site).values()] });
}
