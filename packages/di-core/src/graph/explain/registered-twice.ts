import { isInventedId } from '../../model/invented-id.ts';
import type { GraphIndex } from '../graph-index.ts';
import type { GraphNode, Tag } from '../types.ts';
import { mention, shortClassName } from './names.ts';
import { describeOrigin } from './origin.ts';
import { at, code, type Note, type Phrase, say } from './phrase.ts';

/** Tags that subscribe a service to something, so that a second registration runs it a second time. */
const LISTENER_TAG = /listener|subscriber$|message_handler|console\.command|twig\.extension/;

/** A class that is a service twice over, or a service that carries one tag twice. */
export function registeredTwice(index: GraphIndex, node: GraphNode): Note[] {
  if (!isBuilt(node)) return [];
  return [...secondService(index, node), ...secondTag(node.tags ?? [])];
}

function isBuilt(node: GraphNode): boolean {
  return node.kind === 'service' && !node.abstract && !node.unused && !isInventedId(node.id);
}

function secondService(index: GraphIndex, node: GraphNode): Note[] {
  const className = node.class;
  if (!className) return [];
  const twins = index.graph.nodes.filter((other) => other !== node && other.class === className && isBuilt(other));
  const sharedTag = (twin: GraphNode): Tag | undefined =>
    node.tags?.find((tag) => LISTENER_TAG.test(tag.name) && twin.tags?.some((other) => isSameRegistration(tag, other)));
  const twin = twins.find(sharedTag) ?? twins.find((other) => !other.discovered !== !node.discovered);
  if (!twin) return [];

  const tag = sharedTag(twin);
  const named = [node, twin].find((candidate) => (candidate.declaredId ?? candidate.id) !== className);
  const describe = (one: GraphNode): Phrase =>
    say`as ${mention(index, one.id)}${one.discovered ? say`, found by a ${code('resource')} rule` : ''}${at(one.source)}`;
  const effect = tag
    ? say`Both carry ${code(tag.name)}, so it runs twice.`
    : say`Each is its own object, with its own arguments.`;
  const advice =
    named && (node.discovered || twin.discovered)
      ? say`If one is enough, use the class name as the id in place of ${code(named.declaredId ?? named.id)}, or exclude the class from the rule.`
      : say`If one is enough, remove the other or make it an alias.`;
  return [
    {
      topic: 'registered-twice',
      tone: tag ? 'warning' : 'info',
      title: 'This class is registered twice',
      text: say`${code(shortClassName(className))} is a service ${describe(node)} and ${describe(twin)}. ${effect}`,
      advice,
    },
  ];
}

function secondTag(tags: readonly Tag[]): Note[] {
  const listeners = tags.filter((tag) => LISTENER_TAG.test(tag.name));
  for (const second of listeners) {
    const first = listeners.find((tag) => isSameRegistration(tag, second));
    // Subscribers, commands and extensions are collected once per service, however often they are tagged.
    if (!first || first === second || !/listener|message_handler/.test(first.name)) continue;
    const describe = ({ origin }: Tag): Phrase => say`${describeOrigin(origin)}${at(origin?.source)}`;
    return [
      {
        topic: 'registered-twice',
        tone: 'warning',
        title: 'This listener is registered twice',
        text: say`It carries ${code(first.name)} twice for the same thing, so it runs twice: once ${describe(first)} and once ${describe(second)}.`,
        advice: say`Remove one of the two.`,
      },
    ];
  }
  return [];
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
