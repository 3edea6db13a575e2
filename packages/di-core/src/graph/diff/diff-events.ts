import { eventKey } from '../query/events.ts';
import type { Graph, GraphEvent } from '../types.ts';
import { movedLayers, type Ranked } from './moved-layers.ts';
import type { StableNames } from './stable-names.ts';
import type { EventDiff, FieldDiff } from './types.ts';

interface Placed extends Ranked {
  text: string;
}

/** The events whose listeners differ. A listener whose events one side cannot tell is no difference. */
export function diffEvents(earlier: StableNames, later: StableNames): EventDiff[] {
  const sides = [earlier, later];
  if (sides.some(({ index }) => lacksEvents(index.graph))) return [];
  const unknown = new Set(
    sides.flatMap((names) => names.index.graph.unknownListeners?.map(({ service }) => names.nameOf(service)) ?? []),
  );
  const [before, after] = [listenersByEvent(earlier, unknown), listenersByEvent(later, unknown)];
  // A part of a container holds only the events of which it has every listener.
  const isPartial = sides.some(({ index }) => index.graph.snapshot?.scope === 'view');
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((name) => !isPartial || (before.has(name) && after.has(name)))
    .sort()
    .map((name) => ({ name, fields: diffListeners(before.get(name) ?? [], after.get(name) ?? []) }))
    .filter(({ fields }) => fields.length > 0);
}

/** Snapshots of the first release hold no events. */
function lacksEvents({ snapshot, events, unknownListeners }: Graph): boolean {
  return snapshot !== undefined && !events && !unknownListeners;
}

function listenersByEvent(names: StableNames, unknown: ReadonlySet<string>): Map<string, Placed[]> {
  const placed = ({ listeners, orderedBy }: GraphEvent): Placed[] => {
    const counts = new Map<string, number>();
    return listeners.flatMap(({ service, method, priority }, place) => {
      const callable = `${names.nameOf(service)}::${method}()`;
      const count = (counts.get(callable) ?? 0) + 1;
      counts.set(callable, count);
      const text = `${orderedBy ? '' : `priority ${priority ?? 'unknown'}, `}place ${place + 1}`;
      const id = count > 1 ? `${callable} #${count}` : callable;
      return unknown.has(names.nameOf(service)) ? [] : { id, priority: orderedBy ? null : priority, text };
    });
  };
  return new Map(names.index.graph.events?.map((event) => [eventKey(event), placed(event)]));
}

function diffListeners(before: readonly Placed[], after: readonly Placed[]): FieldDiff[] {
  const moved = movedLayers(before, after);
  const [was, is] = [new Map(before.map((it) => [it.id, it])), new Map(after.map((it) => [it.id, it]))];
  return [...new Set([...is.keys(), ...was.keys()])].flatMap((id) => {
    const [earlier, later] = [was.get(id), is.get(id)];
    const differs = !earlier || !later || earlier.priority !== later.priority || moved.has(id);
    return differs ? { field: id, before: earlier?.text, after: later?.text } : [];
  });
}
