import type { Answer } from '../classes/class-index.ts';
import type { ClassInfo } from '../classes/class-info.ts';
import { type Definition, defer } from '../model/definition.ts';
import type { Source } from '../model/origin.ts';
import { ANY_PHP } from '../model/php-range.ts';
import type { Settings } from '../model/settings.ts';
import { isBefore, isSince } from '../model/version.ts';
import type { Compilation } from './compilation.ts';

export interface ProxyVerdict {
  answer: Answer;
  /** What stands, or may stand, in the way. It continues a sentence. Left out where nothing is known to. */
  obstacle?: string;
}

const CONTAINER_BUILDER = 'Symfony\\Component\\DependencyInjection\\ContainerBuilder';
const PROXY_MANAGER = 'Symfony\\Bridge\\ProxyManager\\LazyProxy\\PhpDumper\\ProxyDumper';

/** Whether Symfony can put a lazy proxy in the place of a class or an interface, with the project's PHP. */
export function canBeProxied(compilation: Compilation, className: string): ProxyVerdict {
  const { classes, settings } = compilation;
  if (settings.dialect.hasOwnProxies) return { answer: settings.dialect.hasStructuralTypes ? 'yes' : 'unknown' };
  const info = classes.find(className);
  if (!info) return { answer: 'unknown' };
  if (isBefore(settings.version, 6, 2)) {
    if (!classes.find(PROXY_MANAGER)) return { answer: ignoresLazy(compilation) ? 'no' : 'unknown' };
    return info.final ? { answer: 'no', obstacle: `${info.name} is final` } : { answer: 'yes' };
  }
  if (info.final) return ofFinal(settings, info);
  if (!info.readonly) return { answer: 'yes' };
  const obstacle = `${info.name} is readonly, which takes PHP 8.3 and Symfony 6.3`;
  return verdict(runsOn(settings, 803, [6, 3]), obstacle);
}

/** Whether something is known to stand, or maybe stand, in the way of a proxy. */
export function refusesProxy(compilation: Compilation, className: string | null | undefined): boolean {
  return className ? canBeProxied(compilation, className).obstacle !== undefined : false;
}

/** Before 6.2, `lazy` did nothing without a bridge. That is certainly missing only where Symfony itself is installed. */
export function ignoresLazy({ classes, settings }: Compilation): boolean {
  if (!isBefore(settings.version, 6, 2) || settings.dialect.hasOwnProxies) return false;
  return !classes.find(PROXY_MANAGER) && classes.find(CONTAINER_BUILDER)?.source !== undefined;
}

/** PHP's own lazy objects need no subclass, but do not work for its built-in classes. */
function ofFinal(settings: Settings, { name, kind, source }: ClassInfo): ProxyVerdict {
  if (kind === 'enum' || !source) return { answer: 'no', obstacle: `${name} is final` };
  return verdict(runsOn(settings, 804, [7, 3]), `${name} is final, which takes PHP 8.4 and Symfony 7.3`);
}

function verdict(answer: Answer, obstacle: string): ProxyVerdict {
  return answer === 'yes' ? { answer } : { answer, obstacle };
}

function runsOn({ version, php = ANY_PHP }: Settings, leastPhp: number, symfony: [number, number]): Answer {
  // Symfony 8 itself needs PHP 8.4.
  if (isSince(version, 8)) return 'yes';
  if (isBefore(version, ...symfony) || php.most < leastPhp) return 'no';
  return version && php.least >= leastPhp ? 'yes' : 'unknown';
}

interface ProxyUse {
  id: string;
  definition: Definition;
  className: string;
  source: Source | undefined;
}

/** Symfony fails when it writes the proxy, so this counts only for a service that is used. */
export function requireProxy(compilation: Compilation, { id, definition, className, source }: ProxyUse): void {
  const { answer, obstacle } = canBeProxied(compilation, className);
  if (obstacle === undefined) return;
  const needs = `The lazy proxy that "${definition.declaredId ?? id}" needs`;
  defer(definition, {
    severity: answer === 'no' ? 'error' : 'warning',
    code: 'invalid-definition',
    message:
      answer === 'no'
        ? `${needs} cannot be made: ${obstacle}.`
        : `${needs} may fail: ${obstacle}, and Composer's files do not promise both.`,
    hint: 'Proxy an interface of the class instead: give its name as the value of "lazy".',
    ids: [id],
    source,
  });
}
