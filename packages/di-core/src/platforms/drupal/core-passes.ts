import { join } from 'node:path';
import type { Pass } from '../../compiler/compilation.ts';
import type { Source } from '../../model/origin.ts';
import { placeOf } from '../place-of.ts';
import type { ProjectContext } from '../platform.ts';
import { addLazyProxies } from './passes/add-lazy-proxies.ts';
import { overrideByBackend } from './passes/override-by-backend.ts';
import { registerCommands, registerHookClasses, registerProceduralCall } from './passes/register-classes.ts';
import { stackMiddlewares, stackMiddlewaresByAlias, stackSessionHandlers } from './passes/stack-services.ts';
import type { Site } from './site.ts';

const COMPILER = 'Drupal\\Core\\DependencyInjection\\Compiler\\';
const HOOKS = 'Drupal\\Core\\Hook\\HookCollectorPass';
const STACK = `${COMPILER}StackedKernelPass`;

const ALTER = `${COMPILER}ModifyServiceDefinitionsPass`;

/** The passes that a module's own code counts on, so that they run even where core's code is not installed. */
export const WITHOUT_CORE = [HOOKS, ALTER, STACK];

/** Ours for those of core's passes that scan folders, reflect, or ask the kernel or the database. By their class. */
export function corePasses(context: ProjectContext, site: Site, alter: Pass): Map<string, Pass> {
  // The installed pass tells which of its generations it is.
  const says = (pass: string, words: string): Source | undefined =>
    site.core ? placeOf(context.files, `${join(site.core, 'lib', ...pass.split('\\'))}.php`, words) : undefined;
  const collectHooks = (): void => {
    if (says(HOOKS, 'register(ProceduralCall::class')) registerProceduralCall(context);
    registerHookClasses(context, site.modules);
  };
  return new Map<string, Pass>([
    [ALTER, alter],
    [HOOKS, collectHooks],
    ['Drupal\\Core\\Hook\\ThemeHookCollectorPass', () => registerHookClasses(context, site.themes)],
    [`${COMPILER}ConsoleCompilerPass`, () => registerCommands(context, site)],
    [`${COMPILER}ProxyServicesPass`, addLazyProxies],
    [`${COMPILER}BackendCompilerPass`, (compilation) => overrideByBackend(compilation, site)],
    [STACK, says(STACK, 'http_middleware_inner') ? stackMiddlewaresByAlias : stackMiddlewares],
    [`${COMPILER}StackedSessionHandlerPass`, stackSessionHandlers],
    // Collectors are drawn as dependencies, once decoration has moved the tags.
    [`${COMPILER}TaggedHandlersPass`, () => {}],
  ]);
}
