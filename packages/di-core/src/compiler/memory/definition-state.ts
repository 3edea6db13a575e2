import { createDefinition, type Definition } from '../../model/definition.ts';
import type { Fact } from '../../model/origin.ts';
import { isSameData } from '../../model/same-data.ts';

/** The values of a definition's fields at one time. */
export type DefinitionState = readonly unknown[];

const FIELDS = Object.keys(createDefinition()) as (keyof Definition)[];
const CLASS = FIELDS.indexOf('class');
const REPLACED = FIELDS.indexOf('replaced');
const SETTLED = FIELDS.indexOf('settled');

export function stateOf(definition: Definition): DefinitionState {
  return FIELDS.map((field) => (field === 'replaced' ? historyOf(definition) : definition[field]));
}

/** Without the histories of the earlier declarations, which may lead back to this one. */
function historyOf({ replaced }: Definition): object[] | undefined {
  return replaced?.map((it) => ({ ...(it.kind === 'alias' ? it.alias : it.definition), replaced: undefined }));
}

/**
 * Tells whether a definition says what one in an earlier state did. Thousands in a row share their defaults, so for
 * each field it remembers the last two values that were equal. Use it for one sweep, in which no value changes.
 */
export function stateComparer(): (state: DefinitionState, definition: Definition) => boolean {
  const lastBefore: unknown[] = FIELDS.map(() => undefined);
  const lastAfter = [...lastBefore];
  return (state, definition) => {
    let at = -1;
    // The engine reads fields several times faster in this kind of loop than by a list of their names.
    for (const field in definition) {
      let after: unknown = definition[field as keyof Definition];
      let before = state[++at];
      if (field !== FIELDS[at]) return false;
      if (at === REPLACED && after) after = historyOf(definition);
      if (at === CLASS && before && definition.class?.value === (before as Fact<string>).value) {
        // Each has a class of its own, but they share its origin.
        before = (before as Fact<string>).origin;
        after = definition.class.origin;
      }
      if (before === after || at === SETTLED || (before === lastBefore[at] && after === lastAfter[at])) continue;
      if (!isSameData(before, after)) return false;
      lastBefore[at] = before;
      lastAfter[at] = after;
    }
    return at === FIELDS.length - 1;
  };
}
