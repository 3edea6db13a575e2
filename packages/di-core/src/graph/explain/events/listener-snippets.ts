import type { GraphIndex } from '../../graph-index.ts';
import type { Listener, Source } from '../../types.ts';
import type { ExplainedEvent, ExplainedListener } from './event.ts';
import type { ListenerPrediction } from './listener-what-if.ts';
import { LISTENER_WRITERS, type ListenerFormat, type ListenerSpec } from './listener-writers.ts';

export interface ListenerSnippet {
  format: ListenerFormat;
  /** The service that it adds or changes. */
  id: string;
  action: 'add' | 'edit';
  /** The registration to edit. */
  source?: Source;
  text: string;
}

/**
 * The code that brings a prediction about. An edit is written as its registration is; a new listener in `format`, by
 * default the first of `listenerFormats`.
 */
export function listenerSnippets(
  index: GraphIndex,
  event: ExplainedEvent,
  { changes, added }: ListenerPrediction,
  format?: ListenerFormat,
): ListenerSnippet[] {
  const shared = specOf(index, event);
  const priorities = new Map(changes.map(({ listener, priority }) => [listener, priority]));
  const edits = changes.map(({ listener, priority }): ListenerSnippet => {
    const { service, method, source, node } = listener;
    const written = node?.provider === 'vendor' ? undefined : formatOf(listener);
    const entries = event.listeners
      .filter((other) => other.service === service && other.via === 'subscriber')
      .sort((a, b) => (a.order ?? 0) - (b.order ?? 0))
      .map((other) => ({ method: other.method, priority: priorities.get(other) ?? other.priority }));
    // Decoration moves a tag to the outermost layer, but it is still written on the service inside.
    const tagged = node?.tags?.find(
      ({ origin }) => origin?.kind === 'decoration' && isSamePlace(origin.source, source),
    );
    const id = written ? (tagged?.origin?.via ?? listener.name) : service;
    const spec = { ...shared, id, method, priority, entries, isOnMethod: isOnMethod(listener), isNew: false };
    const editFormat = written ?? 'compiler-pass';
    return {
      format: editFormat,
      id,
      action: 'edit',
      source: written && source,
      text: LISTENER_WRITERS[editFormat](spec),
    };
  });
  // Two methods of one subscriber share an entry.
  const distinct = [...new Map(edits.map((edit) => [`${edit.id} ${edit.text}`, edit])).values()];
  if (added === undefined) return distinct;

  const addFormat = format ?? listenerFormats(index, event)[0] ?? 'yaml';
  // Doctrine calls the method that is named like the event.
  const listener = { method: event.tag && /^\w+$/.test(event.name) ? event.name : 'onEvent', priority: added };
  const spec = {
    ...shared,
    ...listener,
    id: newListenerName(index),
    entries: [listener],
    isOnMethod: true,
    isNew: true,
  };
  return [{ format: addFormat, id: spec.id, action: 'add', text: LISTENER_WRITERS[addFormat](spec) }, ...distinct];
}

/** The forms that a new listener of this event can take, the one that the project uses most first. */
export function listenerFormats({ graph, nodes }: GraphIndex, event: ExplainedEvent): ListenerFormat[] {
  if (event.tag) return ['yaml', 'php', 'xml'];
  if (graph.project.kind === 'drupal') return ['subscriber', 'yaml'];
  const own = (graph.events ?? [])
    .flatMap(({ listeners }) => listeners)
    .filter(({ service }) => nodes.get(service)?.provider !== 'vendor')
    .map(formatOf);
  const uses = (format: ListenerFormat): number => own.filter((used) => used === format).length;
  const formats: ListenerFormat[] = ['attribute', 'subscriber', 'yaml', 'php', 'xml'];
  return formats.sort((a, b) => uses(b) - uses(a));
}

function specOf(
  { graph }: GraphIndex,
  { name, dispatcher, tag }: ExplainedEvent,
): Pick<ListenerSpec, 'event' | 'dispatcher' | 'tag' | 'subscriberTag'> {
  return {
    event: name,
    dispatcher,
    tag: tag ?? { name: 'kernel.event_listener', attributes: { event: name, ...(dispatcher && { dispatcher }) } },
    subscriberTag: graph.project.kind === 'drupal' ? 'event_subscriber' : 'kernel.event_subscriber',
  };
}

function formatOf({ via, source }: Listener): ListenerFormat | undefined {
  if (!source || via === 'call') return undefined;
  if (via === 'subscriber' || via === 'attribute') return via;
  const extension = /\.(ya?ml|xml|php)(?:\.dist)?$/i.exec(source.file)?.[1]?.toLowerCase();
  return extension === 'xml' || extension === 'php' ? extension : extension === undefined ? undefined : 'yaml';
}

/** An attribute of the class stands above the class's name. */
function isOnMethod({ source, node }: ExplainedListener): boolean {
  const declared = node?.classSource;
  if (!source || source.file !== declared?.file) return true;
  return (source.line - declared.line || (source.column ?? 0) - (declared.column ?? 0)) > 0;
}

function isSamePlace(a: Source | undefined, b: Source | undefined): boolean {
  return a !== undefined && a.file === b?.file && a.line === b.line;
}

function newListenerName({ nodes }: GraphIndex): string {
  let name = 'App\\MyListener';
  for (let count = 2; nodes.has(name); count++) name = `App\\MyListener${count}`;
  return name;
}
