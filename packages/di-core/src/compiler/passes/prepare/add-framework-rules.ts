import { reference } from '../../../model/value.ts';
import type { Compilation } from '../../compilation.ts';
import { autoconfigure, autoconfigureTags, FRAMEWORK_TYPES, usesFramework } from '../../framework/type-rules.ts';

/** Registers the autoconfiguration that the framework's own code would. */
export function addFrameworkRules({ builder, settings }: Compilation): void {
  if (!usesFramework(settings)) return;
  autoconfigureTags(builder, FRAMEWORK_TYPES);
  const type = 'Psr\\Log\\LoggerAwareInterface';
  // A tag counts once however many rules give it, but a call would be made twice.
  if (builder.autoconfiguration.get(type)?.some(({ calls }) => calls.some(({ method }) => method === 'setLogger')))
    return;
  const origin = { kind: 'autoconfigure' } as const;
  const logger = { key: 0, value: reference('logger'), origin };
  autoconfigure(builder, type, { calls: [{ method: 'setLogger', arguments: [logger], origin }] });
}
