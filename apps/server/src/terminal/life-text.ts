import { explainLife, type FieldChange, type GraphIndex, passKind, shortClassName } from '@di-explorer/core/graph';
import { indent } from './layout.ts';
import { paint, paintPhrase, paintPlace } from './style.ts';

const SHOWN_CHANGES = 12;
const LONGEST_VALUE = 200;

/** What the real kernel did to an id, a numbered step after another. */
export function lifeLines(index: GraphIndex, id: string): string[] {
  return explainLife(index, id).flatMap(({ by, text, changes }, at) => {
    const actor = by.kind === 'config' ? 'the config of' : `the ${passKind(by)}`;
    const name = paint(shortClassName(by.class), by.routine ? 'dim' : 'bold');
    return [
      `${paint(String(at + 1).padStart(2), 'dim')}  ${paintPhrase(text)}`,
      ...indent(
        [`${paint(`by ${actor}`, 'dim')} ${name}  ${paintPlace(by.source)}`.trimEnd(), ...changeLines(changes)],
        4,
      ),
    ];
  });
}

export function changeLines(changes: readonly FieldChange[]): string[] {
  const cut = (text: string): string => (text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text);
  const lines = changes
    .slice(0, SHOWN_CHANGES)
    .flatMap(({ field, before, after }) => [
      ...(before === undefined ? [] : [paint(`- ${field}: ${cut(before)}`, 'red')]),
      ...(after === undefined ? [] : [paint(`+ ${field}: ${cut(after)}`, 'green')]),
    ]);
  const rest = changes.length - SHOWN_CHANGES;
  return rest > 0 ? [...lines, paint(`and ${rest} more`, 'dim')] : lines;
}
