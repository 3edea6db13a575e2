import type { Compilation } from '../../compiler/compilation.ts';
import { hasTag } from '../../model/definition.ts';
import { groupBy } from '../../model/group-by.ts';
import { type Finding, isRegistration, type Registration } from './registration.ts';

/**
 * Gives the listeners that Symfony recorded the places where they are declared. Where the app's own code now says
 * something else, that is shown instead, and marked. A vendor's listener stays as recorded: a pass may have changed it.
 */
export function joinRecorded(
  compilation: Compilation,
  recorded: readonly Finding[],
  declared: readonly Finding[],
  isOwn: (service: string) => boolean,
): Finding[] {
  const unsure = new Set(declared.filter((it) => !isRegistration(it) || it.priority === null).map((it) => it.service));
  const registrations = declared.filter(isRegistration);
  const byService = groupBy(registrations, ({ service }) => service);
  const isJudged = (service: string): boolean => byService.has(service) && !unsure.has(service) && isOwn(service);

  const unmatched = new Set(registrations);
  const joined = recorded.flatMap((finding): Finding | [] => {
    if (compilation.builder.definitions.get(finding.service)?.stale?.change === 'removed') return [];
    if (!isRegistration(finding) || finding.source) return finding;
    const own = byService.get(finding.service) ?? [];
    const alike = own.filter(({ event, method }) => event === finding.event && method === finding.method);
    const open = alike.filter((it) => it.dispatcher === finding.dispatcher && unmatched.has(it));
    const match = open.find(({ priority }) => priority === finding.priority) ?? open[0];
    if (match) {
      unmatched.delete(match);
      // Constraints raise priorities, so there the recorded one is not the declared one.
      const differs = match.priority !== finding.priority && !match.before && !match.after && isJudged(match.service);
      return differs ? { ...match, stale: true } : { ...match, priority: finding.priority };
    }
    // A bundle may copy a listener to a dispatcher of its own.
    if (alike[0]) return { ...alike[0], dispatcher: finding.dispatcher, priority: finding.priority };
    const isGone = isJudged(finding.service) && own.some(({ dispatcher }) => dispatcher === finding.dispatcher);
    return isGone ? [] : { ...finding, via: kindByTags(compilation, finding) };
  });

  // Some events are not the dispatchers' business, so the record says nothing of them.
  const recordedEvents = new Set(recorded.map(({ event }) => event));
  for (const added of unmatched) {
    if (added.kind && !recordedEvents.has(added.event)) joined.push(added);
    else if (isJudged(added.service))
      insertAsDeclared(joined, { ...added, stale: true }, registrations.slice(registrations.indexOf(added) + 1));
  }
  const isNew = (service: string): boolean => compilation.builder.definitions.get(service)?.stale?.change === 'added';
  const dispatchers = new Set(recorded.map(({ dispatcher }) => dispatcher));
  const unknown = declared.filter(
    (it) => !isRegistration(it) && (isNew(it.service) || !dispatchers.has(it.dispatcher)),
  );
  return [...joined, ...unknown];
}

/** Without its class, a subscriber is still known by its tag. */
function kindByTags({ builder }: Compilation, { service }: Registration): Registration['via'] {
  const definition = builder.definitions.get(service);
  const subscribes =
    definition && ['kernel.event_subscriber', 'event_subscriber'].some((tag) => hasTag(definition, tag));
  return subscribes ? 'subscriber' : 'call';
}

/** Puts a listener ahead of the first one of its event that is declared after it. */
function insertAsDeclared(joined: Finding[], added: Registration, later: readonly Registration[]): void {
  const followers = new Set(later.filter(({ event }) => event === added.event).map(({ service }) => service));
  const at = joined.findIndex(({ event, service }) => event === added.event && followers.has(service));
  joined.splice(at < 0 ? joined.length : at, 0, added);
}
