// What the terminal, Markdown and the page all say about a diff.
import { plural } from '../../model/plural.ts';
import type { ChainDiff, DiffSide, FieldDiff, GraphDiff, LayerDiff } from './types.ts';

/** The lists of services in a diff, in the order that they are shown. */
export const DIFF_SECTIONS = [
  { list: 'aliases', title: 'Aliases retargeted' },
  { list: 'visibility', title: 'Visibility flipped' },
  { list: 'parents', title: 'Parents changed' },
  { list: 'added', title: 'Added' },
  { list: 'removed', title: 'Removed' },
  { list: 'changed', title: 'Changed' },
] as const;

const WHOLE_TEXT_LENGTH = 80;

/** A new error counts even where it is all that changed. A new warning does not: a later release may find more. */
export function countChanges(diff: GraphDiff): number {
  const others = diff.chains.length + (diff.events?.length ?? 0) + diff.parameters.length + countNew(diff, 'error');
  return DIFF_SECTIONS.reduce((sum, { list }) => sum + diff[list].length, others);
}

function countNew({ consequences = [] }: GraphDiff, severity: 'error' | 'warning'): number {
  return consequences.filter((it) => it.kind === 'new-problem' && it.problem.severity === severity).length;
}

/** "1 chain reordered, 2 added, 1 alias retargeted". */
export function summarizeDiff(diff: GraphDiff): string {
  const reordered = diff.chains.filter(({ change }) => change === 'reordered').length;
  const parts: [number, string, string][] = [
    [reordered, 'chain reordered', 'chains reordered'],
    [diff.chains.length - reordered, 'chain with other layers', 'chains with other layers'],
    [diff.events?.length ?? 0, 'event with other listeners', 'events with other listeners'],
    [diff.aliases.length, 'alias retargeted', 'aliases retargeted'],
    [diff.visibility.length, 'visibility flipped', 'visibilities flipped'],
    [diff.parents.length, 'parent changed', 'parents changed'],
    [diff.added.length, 'added', 'added'],
    [diff.removed.length, 'removed', 'removed'],
    [diff.changed.length, 'changed', 'changed'],
    [diff.parameters.length, 'parameter differs', 'parameters differ'],
    [countNew(diff, 'error'), 'new error', 'new errors'],
    [countNew(diff, 'warning'), 'new warning', 'new warnings'],
  ];
  const said = parts.flatMap(([count, one, many]) => (count === 0 ? [] : `${count} ${count === 1 ? one : many}`));
  return said.join(', ') || 'No changes';
}

/** The environments are named only where they differ. */
export function sideNames({ before, after }: GraphDiff): [before: string, after: string] {
  const name = (side: DiffSide): string =>
    before.environment === after.environment ? side.name : `${side.name} (${side.environment})`;
  return [name(before), name(after)];
}

/** Why the diff may say less, or more, than what changed. */
export function diffCaveats(diff: GraphDiff): string[] {
  const errors = (side: DiffSide, name: string): string[] =>
    side.errors > 0 ? [`The ${name} side has ${plural(side.errors, 'error')}, so it may be incomplete.`] : [];
  const packages = ({ otherLock }: DiffSide, name: string): string[] =>
    otherLock
      ? [
          `The ${name} side has another ${otherLock} than the work tree, and was read with the work tree's packages. What changed inside them is not shown.`,
        ]
      : [];
  return [
    ...packages(diff.before, 'earlier'),
    ...packages(diff.after, 'later'),
    ...errors(diff.before, 'earlier'),
    ...errors(diff.after, 'later'),
    ...(diff.before.hasDump !== diff.after.hasDump
      ? [
          'Only one side has a debug dump or the kernel’s build, so all that bundles and compiler passes do shows as a change.',
        ]
      : []),
    ...(diff.before.hasGaps || diff.after.hasGaps
      ? ['A part of the container was not read, so there may be more changes.']
      : []),
    ...(diff.scope === 'view' ? ['A snapshot holds only part of its container, so only that part is compared.'] : []),
  ];
}

export function describeChainChange({ change, before, after }: ChainDiff): string {
  if (change === 'added') return 'now decorated';
  if (change === 'removed') return 'no longer decorated';
  const count = (layers: LayerDiff[], kind: 'added' | 'removed'): string[] => {
    const { length } = layers.filter((layer) => layer.change === kind);
    return length > 0 ? [`${plural(length, 'layer')} ${kind}`] : [];
  };
  const order = change === 'reordered' ? ['order changed'] : [];
  return [...order, ...count(after, 'added'), ...count(before, 'removed')].join(', ');
}

export function priorityText({ priority, original }: LayerDiff): string {
  return original ? 'original' : String(priority ?? 'unknown');
}

/** Cuts what two long lists have in common at their start and end, so that the difference shows. */
export function shortenField({ field, before, after }: FieldDiff): FieldDiff {
  if (before === undefined || after === undefined || Math.max(before.length, after.length) <= WHOLE_TEXT_LENGTH) {
    return { field, before, after };
  }
  const split = (text: string): string[] => text.split(/(?<=, |\[|\()|(?=[\]),])/);
  const [a, b] = [split(before), split(after)];
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && a[start] === b[start]) start++;
  while (end < shorter - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  // Two pieces of context: a neighbour and its comma.
  const [from, cut] = [start > 3 ? start - 2 : 0, end > 3 ? end - 2 : 0];
  const middle = (pieces: string[]): string =>
    `${from > 0 ? '…' : ''}${pieces.slice(from, pieces.length - cut).join('')}${cut > 0 ? '…' : ''}`;
  return { field, before: middle(a), after: middle(b) };
}
