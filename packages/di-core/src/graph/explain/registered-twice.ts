import { groupBy } from '../../model/group-by.ts';
import { isInventedId } from '../../model/invented-id.ts';
import type { GraphIndex } from '../graph-index.ts';
import { perGraph } from '../per-graph.ts';
import { listeningOf } from '../query/events.ts';
import type { GraphNode, Listener, Source, Tag } from '../types.ts';
import { mention, shortClassName } from './names.ts';
import { describeOrigin } from './origin.ts';
import { at, code, type Note, type Phrase, say } from './phrase.ts';

/** Tags that subscribe a service to something, so that a second registration runs it a second time. */
const LISTENER_TAG = /listener|subscriber$|message_handler|console\.command|twig\.extension/;
const HANDLER_TAG = 'messenger.message_handler';

/** One way in which a listener, subscriber or handler is registered twice. */
export interface DoubleRegistration {
  /** The second service of the class. Left out where one service is registered twice. */
  twin?: GraphNode;
  text: Phrase;
  advice: Phrase;
  source?: Source;
}

export function doubleRegistrations(index: GraphIndex, node: GraphNode): DoubleRegistration[] {
  if (!isBuilt(node)) return [];
  const ofOneService = secondTag(node) ?? secondListener(index, node) ?? widenedHandler(node);
  return [secondService(index, node), ofOneService].filter((found) => found !== undefined);
}

/** The same as notes, or else that the class is a service twice over to no such effect. */
export function registeredTwice(index: GraphIndex, node: GraphNode): Note[] {
  const notes = doubleRegistrations(index, node).map(({ twin, text, advice }): Note => {
    const title = twin ? 'This class is registered twice' : 'This listener is registered twice';
    return { topic: 'registered-twice', tone: 'warning', title, text, advice };
  });
  const twin = notes.length === 0 && twinsOf(index, node).find((other) => !other.discovered !== !node.discovered);
  if (!twin) return notes;
  const text = say`${describeTwins(index, node, twin)} Each is its own object, with its own arguments.`;
  return [
    {
      topic: 'registered-twice',
      tone: 'info',
      title: 'This class is registered twice',
      text,
      advice: adviceForTwins(node, twin),
    },
  ];
}

/** What nothing injects is still built, where the framework collects it by its tag. */
function isBuilt({ id, kind, abstract, unused, tags }: GraphNode): boolean {
  const isUsed = !unused || tags?.some(({ name }) => LISTENER_TAG.test(name));
  return kind === 'service' && !abstract && Boolean(isUsed) && !isInventedId(id);
}

const nodesByClass = perGraph(({ graph }: GraphIndex) => groupBy(graph.nodes, (node) => node.class));

function twinsOf(index: GraphIndex, node: GraphNode): GraphNode[] {
  const ofClass = node.class && isBuilt(node) ? (nodesByClass(index).get(node.class) ?? []) : [];
  return ofClass.filter((other) => other !== node && isBuilt(other) && !other.conditional);
}

function secondService(index: GraphIndex, node: GraphNode): DoubleRegistration | undefined {
  const tags = node.tags?.filter(({ name }) => LISTENER_TAG.test(name)) ?? [];
  for (const twin of tags.length > 0 ? twinsOf(index, node) : []) {
    const tag = tags.find((one) => twin.tags?.some((other) => isSameRegistration(one, other)));
    // Two services that were written with different arguments are two listeners.
    if (!tag || !(node.discovered || twin.discovered || wiringOf(node) === wiringOf(twin))) continue;
    const text = say`${describeTwins(index, node, twin)} Both carry ${code(tag.name)}, so it runs twice.`;
    return { twin, text, advice: adviceForTwins(node, twin), source: node.source };
  }
  return undefined;
}

function wiringOf({ arguments: items, calls, properties, factory }: GraphNode): string {
  return JSON.stringify([items, calls, properties, factory], (field, value) =>
    field === 'origin' ? undefined : value,
  );
}

function describeTwins(index: GraphIndex, node: GraphNode, twin: GraphNode): Phrase {
  const describe = (one: GraphNode): Phrase =>
    say`as ${mention(index, one.id)}${one.discovered ? say`, found by a ${code('resource')} rule` : ''}${at(one.source)}`;
  return say`${code(shortClassName(node.class ?? ''))} is a service ${describe(node)} and ${describe(twin)}.`;
}

function adviceForTwins(node: GraphNode, twin: GraphNode): Phrase {
  const named = [node, twin].find((candidate) => (candidate.declaredId ?? candidate.id) !== node.class);
  return named && (node.discovered || twin.discovered)
    ? say`If one is enough, use the class name as the id in place of ${code(named.declaredId ?? named.id)}, or exclude the class from the rule.`
    : say`If one is enough, remove the other or make it an alias.`;
}

const WAYS: Record<NonNullable<Listener['via']>, string> = {
  call: 'by a call on the dispatcher',
  tag: 'by a tag',
  attribute: 'by an attribute',
  subscriber: 'as a subscriber',
  function: 'by its name',
};

/** One method that an event calls twice. At two priorities that are written alike, it is meant to. */
function secondListener(index: GraphIndex, { id }: GraphNode): DoubleRegistration | undefined {
  const own = listeningOf(index, id);
  for (const [position, { event, listener: second }] of own.entries()) {
    const first = own
      .slice(0, position)
      .find((it) => it.event === event && it.listener.method === second.method)?.listener;
    if (!first || (first.via === second.via && first.priority !== second.priority)) continue;
    const describe = ({ via = 'call', source }: Listener): Phrase => say`${WAYS[via]}${at(source)}`;
    return {
      text: say`${code(`${second.method}()`)} listens to ${code(event.name)} twice, so it runs twice: once ${describe(first)} and once ${describe(second)}.`,
      advice: say`Remove one of the two.`,
      source: [first, second].find(({ via }) => via === 'tag')?.source ?? second.source,
    };
  }
  return undefined;
}

/** Subscribers, commands and extensions are collected once per service, however often they are tagged. */
function secondTag({ tags = [] }: GraphNode): DoubleRegistration | undefined {
  const listeners = tags.filter(({ name }) => name.includes('listener') || name === HANDLER_TAG);
  for (const second of listeners) {
    const first = listeners.find((tag) => isSameRegistration(tag, second));
    if (!first || first === second) continue;
    const [one, other] = [first, second].map(({ attributes }) => attributes?.priority ?? 0);
    if (one !== other && first.origin?.kind === second.origin?.kind) continue;
    const effect = first.name === HANDLER_TAG ? '' : ', so it runs twice';
    return {
      text: say`It carries ${code(first.name)} twice for the same thing${effect}: once ${describeTag(first)} and once ${describeTag(second)}.`,
      advice: say`Remove one of the two.`,
      source: second.origin?.source,
    };
  }
  return undefined;
}

/** A second handler tag that lacks the first one's limit undoes that limit. */
function widenedHandler({ tags = [] }: GraphNode): DoubleRegistration | undefined {
  const handlers = tags.filter(({ name }) => name === HANDLER_TAG);
  const methodOf = ({ attributes }: Tag): unknown => attributes?.method ?? '__invoke';
  for (const limit of handlers.length > 1 ? ['from_transport', 'bus'] : []) {
    for (const narrow of handlers.filter(({ attributes }) => attributes?.[limit])) {
      const isWider = (tag: Tag): boolean =>
        !tag.attributes?.[limit] &&
        methodOf(tag) === methodOf(narrow) &&
        [undefined, narrow.attributes?.handles].includes(tag.attributes?.handles ?? undefined);
      const wide = handlers.find(isWider);
      if (!wide) continue;
      return {
        text: say`It carries ${code(HANDLER_TAG)} with ${code(limit)} ${describeTag(narrow)}, and again without it ${describeTag(wide)}. So it also takes the messages of every other ${limit === 'bus' ? 'bus' : 'transport'}.`,
        advice: say`Keep only the tag with the option: set ${code('autoconfigure: false')} on the service, and write that tag in its config.`,
        source: narrow.origin?.source,
      };
    }
  }
  return undefined;
}

function describeTag({ origin }: Tag): Phrase {
  return say`${describeOrigin(origin)}${at(origin?.source)}`;
}

function isSameRegistration(a: Tag, b: Tag): boolean {
  const target = ({ attributes = {} }: Tag): string =>
    JSON.stringify(
      Object.entries(attributes)
        .filter(([key, value]) => key !== 'priority' && value !== null)
        .sort(),
    );
  return a.name === b.name && target(a) === target(b);
}
