import {
  type ChainDiff,
  DIFF_SECTIONS,
  describeChainChange,
  type FieldDiff,
  type GraphIndex,
  type ServiceDiff,
  wordsOf,
} from '@di-explorer/core/graph';
import { filtered, plural, type View } from '@di-explorer/core/views';
import type { Comparison } from './comparison.ts';

type ServiceList = (typeof DIFF_SECTIONS)[number]['list'];

/** One row of the list, and one block on the canvas. */
export type ListedChange = {
  /** Its name in the URL. */
  key: string;
  id: string;
  summary: string;
  fields: FieldDiff[];
} & (
  | { list: 'chains'; chain: ChainDiff }
  | { list: ServiceList; service: ServiceDiff }
  | { list: 'events' }
  | { list: 'parameters' }
);

const SUMMARIES: Record<ServiceList, (service: ServiceDiff) => string> = {
  aliases: () => 'alias retargeted',
  visibility: ({ fields }) => `now ${fields[0]?.after}`,
  parents: () => 'parent changed',
  added: ({ kind }) => `${kind} added`,
  removed: ({ kind }) => `${kind} removed`,
  changed: ({ fields }) => `${fields.length === 1 ? fields[0]?.field : `${fields.length} fields`} changed`,
};

/** The changes that pass the filters on either side, the chains first. */
export function listChanges({ before, after, diff }: Comparison, view: View): ListedChange[] {
  const passes = (index: GraphIndex, id: string): boolean => filtered(index, view).ids.has(id);
  const chains = diff.chains
    .filter(
      (chain) =>
        chain.before.some(({ node }) => passes(before, node)) || chain.after.some(({ node }) => passes(after, node)),
    )
    .map((chain): ListedChange => {
      return {
        key: `chain:${chain.id}`,
        id: chain.id,
        summary: describeChainChange(chain),
        fields: [],
        list: 'chains',
        chain,
      };
    });
  const services = DIFF_SECTIONS.flatMap(({ list }) =>
    diff[list]
      .filter(({ node }) => passes(after, node) || passes(before, node))
      .map((service): ListedChange => {
        const { id, fields } = service;
        return { key: `${list}:${id}`, id, summary: SUMMARIES[list](service), fields, list, service };
      }),
  );
  const parameters = diff.parameters
    .filter(({ name }) => wordsOf(view.text).every((word) => name.toLowerCase().includes(word)))
    .map(({ name, ...sides }): ListedChange => {
      const summary = `parameter ${sides.before === undefined ? 'added' : sides.after === undefined ? 'removed' : 'changed'}`;
      return {
        key: `parameter:${name}`,
        id: name,
        summary,
        fields: [{ field: 'value', ...sides }],
        list: 'parameters',
      };
    });
  const events = (diff.events ?? [])
    .filter(({ name }) => wordsOf(view.text).every((word) => name.toLowerCase().includes(word)))
    .map(({ name, fields }): ListedChange => {
      return {
        key: `event:${name}`,
        id: name,
        summary: `${plural(fields.length, 'listener')} changed`,
        fields,
        list: 'events',
      };
    });
  return [...chains, ...events, ...services, ...parameters];
}

export function pickedChange(changes: readonly ListedChange[], view: View): ListedChange | undefined {
  return changes.find(({ key }) => key === view.extra.get('change'));
}
