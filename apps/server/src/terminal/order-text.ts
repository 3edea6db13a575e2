import { declaredName, type GraphIndex, type TagUse } from '@di-explorer/core/graph';
import {
  type ExplainedEvent,
  eventKey,
  type Listening,
  type MiddlewareStack,
  orderRule,
  plural,
  REGISTERED_BY,
  type TagConsumer,
} from '@di-explorer/core/views';
import { indent, section, table } from './layout.ts';
import { paint, paintPhrase, paintPlace } from './style.ts';

const ID_WIDTH = 72;

export function eventLines(event: ExplainedEvent, dispatchedAt: string[]): string[] {
  const tied = new Set(event.ties.flatMap(({ listeners }) => listeners));
  const priorities = event.listeners.map(({ priority }) => (event.orderedBy ? '' : String(priority ?? 'unknown')));
  const width = Math.max(...priorities.map(({ length }) => length));
  const rows = event.listeners.map((listener, place) => [
    String(listener.position).padStart(2),
    paint(priorities[place]?.padStart(width) ?? '', 'yellow'),
    tied.has(listener) ? paint('tie', 'dim') : '',
    `${paint(listener.name, 'cyan')} ${paint(`${listener.method}()`)}`,
    paint(listener.via ? REGISTERED_BY[listener.via] : '', 'dim'),
    paintPlace(listener.source ?? listener.methodSource),
  ]);
  const marks = ['event', event.dispatcher && `on ${event.dispatcher}`, plural(rows.length, 'listener')];
  const unknown = event.mayAlsoListen.map(({ service, reason, source }) => [
    paint(service, 'cyan'),
    paint(reason),
    paintPlace(source),
  ]);
  return [
    `${paint(event.name, 'bold', 'cyan')}  ${paint(marks.filter(Boolean).join(' · '), 'dim')}`,
    ...indent([paintPhrase(orderRule(event))]),
    ...section('Call order', table(rows, ID_WIDTH), 'the first runs first'),
    ...section(
      'Ties',
      event.ties.map(({ reason }) => paintPhrase(reason)),
    ),
    ...section('Dispatched at', dispatchedAt),
    ...section('Not certain', event.doubts.map(paintPhrase)),
    ...section('May listen too', table(unknown, ID_WIDTH)),
  ];
}

export function listeningSection(listening: readonly Listening[]): string[] {
  const rows = listening.map(({ event, listener: { method, priority, source }, position }) => [
    paint(eventKey(event), 'cyan'),
    paint(`${method}()`),
    event.orderedBy ? '' : paint(`priority ${priority ?? 'unknown'}`, 'yellow'),
    `${priority === null && !event.orderedBy ? '?' : position} of ${event.listeners.length}`,
    paintPlace(source),
  ]);
  return section('Listens to', table(rows, ID_WIDTH));
}

export function consumerSection(index: GraphIndex, title: string, consumer: TagConsumer): string[] {
  const { kind, receives, keys } = consumer;
  const rows = receives.map((id, place) => [
    kind === 'locator' ? '' : String(place + 1).padStart(2),
    keys ? paint(String(keys[place]), 'yellow') : '',
    paint(declaredName(index, id), 'cyan'),
  ]);
  const aside = kind === 'locator' ? 'by key, in no order' : 'in the order that it gets them';
  return section(title, rows.length > 0 ? table(rows, ID_WIDTH) : [paint('Nothing carries the tag.', 'dim')], aside);
}

export function tagLines(index: GraphIndex, { name, members, consumers }: TagUse): string[] {
  const rows = members
    .toSorted((a, b) => a.id.localeCompare(b.id))
    .map(({ id, priority, tags }) => [
      paint(declaredName(index, id), 'cyan'),
      priority === undefined ? '' : paint(`priority ${priority}`, 'yellow'),
      paintPlace(tags[0]?.origin?.source),
    ]);
  return [
    `${paint(name, 'bold', 'cyan')}  ${paint(`tag · ${plural(members.length, 'service')}`, 'dim')}`,
    ...consumers.flatMap((it) => consumerSection(index, `Given to ${declaredName(index, it.id)} ${it.via}`, it)),
    ...section('Carried by', table(rows, ID_WIDTH), 'by name'),
  ];
}

export function stackSection({ kind, id, layers, core, isExact }: MiddlewareStack, asked?: string): string[] {
  const rows = layers.map((layer, place) => [
    `${layer.id === asked ? '›' : ' '}${String(place + 1).padStart(2)}`,
    paint(String(layer.priority ?? ''), 'yellow'),
    paint(layer.id, 'cyan'),
  ]);
  const lines = table([...rows, ...(core === undefined ? [] : [['', '', paint(core, 'cyan')]])], ID_WIDTH);
  const title = `${kind === 'http' ? 'HTTP' : 'Messenger'} middleware of ${id}`;
  return section(title, lines, isExact ? 'the first runs first' : 'by priority; a tie may fall either way');
}
