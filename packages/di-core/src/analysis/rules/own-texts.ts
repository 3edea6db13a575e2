import { itemsOf } from '../../graph/query/node-items.ts';
import type { GraphNode } from '../../graph/types.ts';
import type { Source } from '../../model/origin.ts';
import { type FinishedContainer, nameOf } from './rule.ts';

/** A value in the user's own config that has placeholders. */
export interface OwnText {
  /** Starts a sentence: 'The parameter "dsn"'. */
  holder: string;
  /** The name of that parameter or argument. */
  name: string;
  /** What stands between its percent signs. */
  placeholders: readonly string[];
  written: string | undefined;
  ids?: string[];
  source: Source | undefined;
}

/** A quick way past the many services that have only references. */
function hasPlaceholders({ arguments: items, calls, properties }: GraphNode): boolean {
  return Boolean(calls || properties || items?.some(({ parameters }) => parameters));
}

export function* ownTexts({ index, ownServices, isOwn }: FinishedContainer): Iterable<OwnText> {
  for (const { name, parameters, written, source } of index.graph.parameters) {
    if (parameters && isOwn(source))
      yield { holder: `The parameter "${name}"`, name, placeholders: parameters, written, source };
  }
  for (const node of ownServices.filter(hasPlaceholders)) {
    for (const { item } of itemsOf(node)) {
      const { key, name = String(key), parameters: placeholders, written, origin } = item;
      if (!placeholders) continue;
      const source = origin?.source ?? node.source;
      yield { holder: `An argument of "${nameOf(node)}"`, name, placeholders, written, ids: [node.id], source };
    }
  }
}
