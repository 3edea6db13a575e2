import type { EventConventions, Finding } from '../../analysis/events/registration.ts';
import { SYMFONY_EVENTS } from '../../analysis/events/symfony-events.ts';
import { nameIn, priorityIn, servicesTagged } from '../../analysis/events/tag-values.ts';
import type { Compilation } from '../../compiler/compilation.ts';
import type { Tag } from '../../model/definition.ts';

/** What one tag listens to. */
interface Target {
  event: string;
  /** The service that is given its listeners. */
  dispatcher: string;
  /** The method that is called where the tag names none. */
  method: string;
  attributes: Record<string, string>;
}

/** Beside Symfony's events, Contao has hooks and the callbacks of its tables. Both run by priority. */
export const CONTAO_EVENTS: EventConventions = {
  findListeners: (context) => [...SYMFONY_EVENTS.findListeners(context), ...hooksAndCallbacks(context)],
};

function hooksAndCallbacks({ builder, classes }: Compilation): Finding[] {
  return servicesTagged(builder, ['contao.hook', 'contao.callback']).flatMap(({ id: service, definition, tags }) =>
    tags.map((tag): Finding => {
      const { name, attributes, origin } = tag;
      const text = (key: string): string | undefined => nameIn(builder, attributes[key]);
      const target = name === 'contao.hook' ? hookOf(text('hook')) : callbackOf(text('table'), text('target'), tag);
      if (!target) return { service, source: origin.source, reason: 'What it listens to cannot be evaluated.' };
      const isNamed = classes.method(definition.class?.value ?? '', target.method)?.visibility === 'public';
      return {
        event: target.event,
        dispatcher: target.dispatcher,
        service,
        method: text('method') ?? (isNamed ? target.method : '__invoke'),
        priority: priorityIn(builder, attributes.priority),
        via: origin.kind === 'attribute' ? 'attribute' : 'tag',
        source: origin.source,
        kind: { tag: { name, attributes: target.attributes } },
      };
    }),
  );
}

function hookOf(hook: string | undefined): Target | undefined {
  if (hook === undefined) return undefined;
  return { event: hook, dispatcher: 'contao.framework', method: `on${capitalised(hook)}`, attributes: { hook } };
}

/** 'config.onload' is short for 'config.onload_callback', and calls `onLoadCallback()`. */
function callbackOf(table: string | undefined, target: string | undefined, { attributes }: Tag): Target | undefined {
  if (table === undefined || target === undefined) return undefined;
  const isWhole = attributes.exact || /_callback$|\.panel_callback\.|\.(?:default|wizard|xlabel)$/.test(target);
  const whole = isWhole ? target : `${target}_callback`;
  const words = whole.replace(/^.*\./, '').replace(/^on/, '').split('_');
  const method = `on${words.map(capitalised).join('')}`;
  return {
    event: `${table}.${whole}`,
    dispatcher: 'contao.listener.data_container_callback',
    method,
    attributes: { table, target },
  };
}

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
