import type { GraphNode } from '../../graph/types.ts';
import type { Definition } from '../../model/definition.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { placeText } from '../../model/origin.ts';
import { quotedList } from '../../model/quoted-list.ts';
import { type FinishedContainer, nameOf } from './rule.ts';

/** An `_instanceof` rule that reaches nothing, though services outside its scope would match. */
export function* idleRule(container: FinishedContainer): Iterable<Diagnostic> {
  const { sources, classes, ownServices, isOwn } = container;
  for (const [place, { type, template }] of sources.scopes.instanceofRules) {
    if (!isOwn(template.source) || reachesAny(container, type, place)) continue;
    const outside = ownServices.filter(
      (node) => node.class && classes.isSubtype(node.class, type) === 'yes' && wouldChange(template, node),
    );
    const [first] = outside;
    if (!first?.source) continue;
    const { file } = first.source;
    yield {
      severity: 'warning',
      code: 'idle-rule',
      message: `The _instanceof rule for ${type} reaches no service, though ${quotedList(outside.map(nameOf))} would match.`,
      hint:
        file === template.source?.file
          ? 'A when@ block and the rest of its file do not share _instanceof. Repeat the rule beside those services.'
          : `_instanceof reaches only the services of its own file. Move it to ${file}, or put an Autoconfigure attribute on the type.`,
      ids: outside.map(({ id }) => id),
      source: template.source,
    };
  }
}

/** A class that cannot be read may have the type. */
function reachesAny({ sources, classes }: FinishedContainer, type: string, place: string): boolean {
  for (const { conditionals, class: className } of sources.definitions.values()) {
    const source = conditionals?.get(type)?.source;
    if (source && placeText(source) === place && className && classes.isSubtype(className.value, type) !== 'no') {
      return true;
    }
  }
  return false;
}

/** A service that has the rule's tags from elsewhere misses nothing, and a decorator would not get them. */
function wouldChange({ tags }: Definition, node: GraphNode): boolean {
  if (tags.length === 0) return true;
  const carried = new Set([...(node.tags ?? []), ...(node.movedTags ?? [])].map(({ name }) => name));
  return !node.decorates && tags.some(({ name }) => !carried.has(name));
}
