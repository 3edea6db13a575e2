import { serviceType } from '../../classes/type-names.ts';
import type { Compilation } from '../../compiler/compilation.ts';
import { autowiredClassOf } from '../../compiler/wiring/service-class.ts';
import type { Origin } from '../../model/origin.ts';
import { reference } from '../../model/value.ts';
import { define } from '../define.ts';

const LOGGER = 'Psr\\Log\\LoggerInterface';

/** An autowired service has each of its public `inject…()` methods called, and then `initializeObject()`. */
export function callInjectMethods(compilation: Compilation): void {
  const { builder, classes } = compilation;
  for (const definition of builder.definitions.values()) {
    const info = autowiredClassOf(compilation, definition);
    const called = new Set(definition.calls.map(({ method }) => method.toLowerCase()));
    const open = [...(info ? classes.methods(info.name) : [])].filter(
      ({ name, visibility }) => visibility === 'public' && !called.has(name.toLowerCase()),
    );
    const methods = [
      ...open.filter(({ name }) => name.startsWith('inject')),
      ...open.filter(({ name }) => name === 'initializeObject'),
    ];
    const calls = methods.map(({ name, source }) => ({
      method: name,
      arguments: [],
      origin: { kind: 'autowire', source } as const,
    }));
    if (calls.length > 0) definition.calls = [...definition.calls, ...calls];
  }
}

/** No service has the logger's type. Each that asks for one is given its own, by the log manager. */
export function giveLoggers(compilation: Compilation): void {
  const { builder, classes } = compilation;
  for (const [id, definition] of [...builder.definitions]) {
    const info = autowiredClassOf(compilation, definition);
    if (!info) continue;
    const sites = [
      { method: '__construct', holder: definition },
      ...definition.calls.map((call) => ({ method: call.method, holder: call })),
    ];
    for (const { method, holder } of sites) {
      for (const [position, { name, type, source }] of (
        classes.method(info.name, method)?.parameters ?? []
      ).entries()) {
        if (serviceType(type) !== LOGGER || holder.arguments.some(({ key }) => key === position || key === `$${name}`))
          continue;
        const origin: Origin = { kind: 'autowire', via: LOGGER, source };
        const service = reference('TYPO3\\CMS\\Core\\Log\\LogManager');
        const logger = define(origin, {
          class: 'TYPO3\\CMS\\Core\\Log\\Logger',
          factory: { kind: 'service', service, method: 'getLogger' },
          arguments: [{ kind: 'unknown', reason: 'the channel of the logger' }],
        });
        holder.arguments = [
          ...holder.arguments,
          { key: `$${name}`, value: reference(builder.addAnonymous(id, logger)), origin },
        ];
      }
    }
  }
}
