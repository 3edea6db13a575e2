import type { GraphIndex } from '../../graph-index.ts';
import type { Listener, Source } from '../../types.ts';
import { runsOnSymfony } from '../constraints.ts';
import { conventionsOf } from '../conventions.ts';
import { shortClassName } from '../names.ts';
import { code, type Phrase, say } from '../phrase.ts';
import { classHome, discoversClasses, homeFile, indentIn } from '../snippet-home.ts';
import { EXTENSIONS, placeInConfig, predates, type Snippet, unusedName } from '../snippets.ts';
import type { ExplainedEvent, ExplainedListener } from './event.ts';
import type { ListenerPrediction } from './listener-what-if.ts';
import { LISTENER_WRITERS, type ListenerFormat, type ListenerSpec } from './listener-writers.ts';

type ListenerSnippet = Omit<Snippet, 'format'> & { format: ListenerFormat };

const PLACES_OF_EDITS: Partial<Record<ListenerFormat, Phrase>> = {
  attribute: say`Replace its attribute with this one.`,
  subscriber: say`Replace the event's entry in ${code('getSubscribedEvents()')} with this one.`,
  'compiler-pass': say`Put it in the ${code('process()')} method of a compiler pass of your own.`,
};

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
    // A class of the project's may inherit its events from a vendor's.
    const isOwn = node?.provider !== 'vendor' && !/(?:^|\/)vendor\//.test(source?.file ?? '');
    const written = isOwn ? formatOf(listener) : undefined;
    const entries = event.listeners
      .filter((other) => other.service === service && other.via === 'subscriber')
      .sort((a, b) => (a.order ?? 0) - (b.order ?? 0))
      .map((other) => ({ method: other.method, priority: priorities.get(other) ?? other.priority }));
    // Decoration moves a tag to the outermost layer, but it is still written on the service inside.
    const tagged = node?.tags?.find(
      ({ origin }) => origin?.kind === 'decoration' && isSamePlace(origin.source, source),
    );
    const id = written ? (tagged?.origin?.via ?? listener.name) : service;
    const indent = indentIn(index, source?.file);
    const spec = { ...shared, id, method, priority, entries, indent, isOnMethod: isOnMethod(listener), isNew: false };
    const editFormat = written ?? 'compiler-pass';
    return {
      format: editFormat,
      id,
      action: 'edit',
      source: written && source,
      place: PLACES_OF_EDITS[editFormat],
      text: LISTENER_WRITERS[editFormat](spec),
    };
  });
  // Two methods of one subscriber share an entry.
  const distinct = [...new Map(edits.map((edit) => [`${edit.id} ${edit.text}`, edit])).values()];
  if (added === undefined) return distinct;

  return [addition(index, event, format ?? listenerFormats(index, event)[0] ?? 'yaml', added), ...distinct];
}

function addition(index: GraphIndex, event: ExplainedEvent, format: ListenerFormat, priority: number): ListenerSnippet {
  const extension = format === 'subscriber' ? undefined : EXTENSIONS[format];
  const file = homeFile(index, extension ?? /./);
  const { namespace, folder } = classHome(index, file);
  const id = unusedName(index, `${namespace}MyListener`);
  // Doctrine calls the method that is named like the event.
  const listener = { method: event.tag && /^\w+$/.test(event.name) ? event.name : 'onEvent', priority };
  const indent = file === undefined ? undefined : indentIn(index, file);
  const spec = { ...specOf(index, event), ...listener, id, entries: [listener], indent, isOnMethod: true, isNew: true };
  const tag = `${spec.subscriberTag}${event.dispatcher === undefined ? '' : `, dispatcher: ${event.dispatcher}`}`;
  const needsTag = format === 'subscriber' && (!discoversClasses(index) || event.dispatcher !== undefined);
  const tagging = needsTag ? say`, and declare it as a service with the tag ${code(tag)}` : [];
  const saved = say`Save it as ${code(`${folder}${shortClassName(id)}.php`)}${tagging}.`;
  const place = format !== 'subscriber' && extension ? placeInConfig(format, file) : saved;
  return { format, id, action: 'add', place, text: LISTENER_WRITERS[format](spec) };
}

/** The forms that a new listener of this event can take, the one that the project uses most first. */
export function listenerFormats(index: GraphIndex, event: ExplainedEvent): ListenerFormat[] {
  const { graph, nodes } = index;
  const inConfig: ListenerFormat[] = runsOnSymfony(index, 8) ? ['yaml', 'php'] : ['yaml', 'php', 'xml'];
  if (event.tag) return inConfig;
  if (conventionsOf(graph).subscriberTag) return ['subscriber', 'yaml'];
  const own = (graph.events ?? [])
    .flatMap(({ listeners }) => listeners)
    .filter(({ service }) => nodes.get(service)?.provider !== 'vendor')
    .map(formatOf);
  const uses = (format: ListenerFormat): number => own.filter((used) => used === format).length;
  // An attribute registers nothing unless a rule finds its class.
  const attribute = discoversClasses(index) && !predates(index, 5, 4) ? (['attribute'] as const) : [];
  const formats: ListenerFormat[] = [...attribute, 'subscriber', ...inConfig];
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
    subscriberTag: conventionsOf(graph).subscriberTag ?? 'kernel.event_subscriber',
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
