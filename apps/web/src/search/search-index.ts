import {
  displayId,
  envReaders,
  type GraphIndex,
  isInventedId,
  nameAsPasted,
  otherNamesOf,
} from '@di-explorer/core/graph';
import { eventKey, parametersOf, perGraph, perNode } from '@di-explorer/core/views';
import fuzzysort from 'fuzzysort';
import { searchable, shortlist } from './shortlist.ts';

export type HitKind = 'service' | 'event' | 'tag' | 'parameter';

interface Entry {
  kind: HitKind;
  /** The service's id, or the name of the event, tag or parameter. */
  id: string;
  /** What is searched: a name, or for a service also its class or its compiled id. */
  text: string;
  /** Ranks an id above a class, and both above what the compiler made up. */
  weight: number;
}

type Searchable = ReturnType<typeof searchable> & { entry: Entry };

export interface Hit extends Entry {
  /** The places in `text` that matched. */
  matches: readonly number[];
}

function withSearchable(entry: Entry): Searchable {
  const { plain, nameAt } = searchable(entry.text);
  return { entry, plain, nameAt };
}

const searchablesByNode = perNode((node) => {
  const { id } = node;
  const weight = isInventedId(id) ? 0.6 : 1;
  const name = displayId(node);
  const entries: Entry[] = [{ kind: 'service', id, text: name, weight: name === id ? weight : weight * 0.99 }];
  if (name !== id) entries.push({ kind: 'service', id, text: id, weight: weight * 0.9 });
  if (node.class && node.class !== name) entries.push({ kind: 'service', id, text: node.class, weight: weight * 0.95 });
  return entries.map(withSearchable);
});

/** All that has a name and is no service. */
function otherEntriesOf(index: GraphIndex): Entry[] {
  const { graph } = index;
  const entries: Entry[] = [];
  const tags = new Set<string>();
  for (const node of graph.nodes) for (const tag of node.tags ?? []) tags.add(tag.name);
  for (const event of graph.events ?? []) {
    const id = eventKey(event);
    entries.push({ kind: 'event', id, text: id, weight: event.dispatcher === undefined ? 0.99 : 0.9 });
    for (const text of otherNamesOf(index, event)) entries.push({ kind: 'event', id, text, weight: 0.9 });
  }
  for (const id of tags) entries.push({ kind: 'tag', id, text: id, weight: 0.98 });
  for (const name of parametersOf(index).keys())
    entries.push({ kind: 'parameter', id: name, text: name, weight: 0.97 });
  return entries;
}

/** An environment variable is seldom declared, so it is found where it is read. */
function envEntriesOf(index: GraphIndex): Entry[] {
  const declared = [...parametersOf(index).keys()].filter((name) => name.startsWith('env('));
  return [
    ...declared.map((id): Entry => ({ kind: 'parameter', id, text: id, weight: 1 })),
    ...envReaders(index).map(({ name, kind, id }) => ({ kind, id, text: name, weight: 0.9 })),
  ];
}

function shortNamesFirst(all: Searchable[]): Searchable[] {
  return all.sort((a, b) => a.plain.length - a.nameAt - (b.plain.length - b.nameAt));
}

const searchablesOf = perGraph((index) =>
  shortNamesFirst(searchablesByNode(index).flat().concat(otherEntriesOf(index).map(withSearchable))),
);
const envSearchablesOf = perGraph((index) => shortNamesFirst(envEntriesOf(index).map(withSearchable)));

/** Builds the index in steps, so that a click need not wait for all of them. */
export function* prepareSearch(index: GraphIndex): Generator<unknown> {
  yield searchablesByNode(index);
  yield searchablesOf(index);
  yield search(index, 'service');
}

const LIMIT = 20;
const SCORED = 300;

/** The best matches among ids, classes, events, tags and parameters. Each thing is listed once. */
export function search(index: GraphIndex, typed: string, kind?: HitKind): Hit[] {
  const query = nameAsPasted(typed);
  const isEnv = query.startsWith('env(');
  const only = kind ?? (!isEnv && /^\W?%/.test(typed.trim()) ? 'parameter' : undefined);
  const all = (isEnv ? envSearchablesOf : searchablesOf)(index);
  const entries = shortlist(only ? all.filter(({ entry }) => entry.kind === only) : all, query, SCORED).map(
    ({ entry }) => entry,
  );
  const results = fuzzysort.go(query.trim(), entries, { key: 'text', limit: SCORED, threshold: 0.2 });
  const ranked = results.map(({ obj, indexes, score }) => {
    // People type the start of the short name far more often than anything else.
    const atName = indexes[0] === obj.text.lastIndexOf('\\') + 1;
    return { hit: { ...obj, matches: indexes }, rank: score * obj.weight * (atName ? 1 : 0.85) };
  });
  ranked.sort((a, b) => b.rank - a.rank);
  const hits = new Map<string, Hit>();
  for (const { hit, rank } of ranked) {
    // Beside a good match, letters scattered over a long name are noise.
    if (hits.size === LIMIT || rank < (ranked[0]?.rank ?? 0) * 0.4) break;
    const key = `${hit.kind} ${hit.id}`;
    if (!hits.has(key)) hits.set(key, hit);
  }
  return [...hits.values()];
}
