import { createDefinition, type Definition } from '../../../model/definition.ts';
import type { Origin } from '../../../model/origin.ts';
import { reference } from '../../../model/value.ts';
import type { Compilation } from '../../compilation.ts';
import { frameworkTagsByType, usesFramework } from '../../framework/type-rules.ts';

/** Registers the autoconfiguration that the framework's own code would. */
export function addFrameworkRules({ builder, settings }: Compilation): void {
  const origin: Origin = { kind: 'autoconfigure' };
  const add = (type: string, parts: Partial<Definition>): void => {
    const known = builder.autoconfiguration.get(type) ?? [];
    builder.autoconfiguration.set(type, [...known, { ...createDefinition(), ...parts }]);
  };
  for (const [type, name] of frameworkTagsByType(settings)) {
    add(type, { tags: [{ name, attributes: name === 'kernel.reset' ? { method: 'reset' } : {}, origin }] });
  }
  if (!usesFramework(settings)) return;
  const logger = { key: 0, value: reference('logger'), origin };
  add('Psr\\Log\\LoggerAwareInterface', { calls: [{ method: 'setLogger', arguments: [logger], origin }] });
}
