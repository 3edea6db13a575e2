import { providerOf } from '../compiler/output/providers.ts';
import { type Events, findEvents } from './events/find-events.ts';
import type { EventContext, EventConventions } from './events/registration.ts';
import { SYMFONY_EVENTS } from './events/symfony-events.ts';

/** What the analysis adds to a graph. */
export type Analysis = Events;

/** A finished container, with what its platform says about it. */
interface Finished extends EventContext {
  platform?: { events?: EventConventions };
}

/** Works out what holds of a finished container, whichever source it came from. Problems go to its builder. */
export function analyse(finished: Finished): Analysis {
  const isOwn = (id: string): boolean => {
    // The sources cannot contradict the listeners that the kernel has just made of them.
    if (finished.subject === 'confirmed') return false;
    const file = finished.builder.definitions.get(id)?.source?.file;
    return file !== undefined && providerOf(file, finished.settings).provider === 'app';
  };
  return findEvents(finished, finished.platform?.events ?? SYMFONY_EVENTS, isOwn);
}
