import type { Compilation } from '../../../compiler/compilation.ts';
import { reference } from '../../../model/value.ts';

/** A service tagged `logger_aware` is given the channel of the module whose file declares it. */
export function giveLoggers({ builder }: Compilation): void {
  for (const definition of builder.definitions.values()) {
    const tag = definition.tags.find(({ name }) => name === 'logger_aware');
    const channel = `logger.channel.${/([^/.]+)\.services\.yml$/.exec(definition.source?.file ?? '')?.[1]}`;
    if (!tag || !builder.has(channel) || definition.calls.some(({ method }) => method === 'setLogger')) continue;
    const { origin } = tag;
    const call = { method: 'setLogger', arguments: [{ key: 0, value: reference(channel), origin }], origin };
    definition.calls = [...definition.calls, call];
  }
}
