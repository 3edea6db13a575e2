import type { GraphNode } from '../types.ts';
import { type Field, type Fields, FieldWriter } from './fields.ts';
import type { StableNames } from './stable-names.ts';
import type { FieldDiff, GraphDiff, ServiceDiff } from './types.ts';

type ServiceLists = Pick<GraphDiff, 'added' | 'removed' | 'aliases' | 'visibility' | 'parents' | 'changed'>;

interface Declared {
  node: GraphNode;
  fields: Fields;
}

/** The fields that have a list of their own. */
const LIST_BY_FIELD = new Map<string, keyof ServiceLists>([
  ['alias of', 'aliases'],
  ['visibility', 'visibility'],
  ['parent', 'parents'],
]);

/** `among` narrows the comparison to some declared ids. */
export function diffServices(
  before: StableNames,
  after: StableNames,
  values: GraphDiff['values'],
  among?: ReadonlySet<string>,
): ServiceLists {
  const [earlier, later] = [declaredIn(before, among), declaredIn(after, among)];
  const lists: ServiceLists = { added: [], removed: [], aliases: [], visibility: [], parents: [], changed: [] };
  for (const id of [...new Set([...earlier.keys(), ...later.keys()])].sort()) {
    const [was, is] = [earlier.get(id), later.get(id)];
    if (was && !is) lists.removed.push(entry(id, was, []));
    if (is && !was) lists.added.push(entry(id, is, []));
    if (!was || !is) continue;
    const fields = changedFields(was, is, values);
    const listOf = ({ field }: FieldDiff): keyof ServiceLists =>
      (field === 'alias of' && was.node.kind !== is.node.kind ? undefined : LIST_BY_FIELD.get(field)) ?? 'changed';
    for (const list of new Set(fields.map(listOf))) {
      const own = fields.filter((field) => listOf(field) === list);
      lists[list].push(entry(id, is, own));
    }
  }
  return lists;
}

function declaredIn(names: StableNames, among: ReadonlySet<string> | undefined): Map<string, Declared> {
  const { index } = names;
  const writer = new FieldWriter(names);
  const declared = new Map<string, Declared>();
  for (const node of index.graph.nodes) {
    if (among && !among.has(names.nameOf(node.id))) continue;
    const isDeclared = (node.kind === 'service' || node.kind === 'alias') && node.stale?.change !== 'removed';
    if (!isDeclared || names.isAnonymous(node) || names.isPlumbing(node)) continue;
    const fields = writer.fieldsOf(node);
    // Decoration makes the original private, and leaves its visibility with the id.
    const { public: isPublic, kind, incomplete } = index.nodes.get(node.declaredId ?? node.id) ?? node;
    if (kind === 'service' || !incomplete) {
      fields.set('visibility', { label: 'visibility', text: isPublic ? 'public' : 'private' });
    }
    declared.set(names.nameOf(node.id), { node, fields });
  }
  return declared;
}

function changedFields(before: Declared, after: Declared, values: GraphDiff['values']): FieldDiff[] {
  const shown = (field: Field | undefined): string | undefined =>
    field?.text.includes('(withheld)') ? (field.written ?? field.text) : field?.text;
  const changes = [...new Set([...after.fields.keys(), ...before.fields.keys()])].flatMap((key): FieldDiff | [] => {
    const [was, is] = [before.fields.get(key), after.fields.get(key)];
    const isUnknown = (key === 'priority' || key === 'visibility') && (!was || !is);
    const isRewritten = values === 'withheld' && was?.written && is?.written && shown(was) !== shown(is);
    if (isUnknown || (was?.text === is?.text && !isRewritten)) return [];
    const [from, to] = shown(was) === shown(is) ? [was?.text, is?.text] : [shown(was), shown(is)];
    return { field: (is ?? was)?.label ?? key, before: from, after: to };
  });

  const [called, calls] = [before, after].map(({ node }) => (node.calls ?? []).map(({ method }) => method));
  if (String(called) !== String(calls) && String(called?.toSorted()) === String(calls?.toSorted())) {
    changes.push({ field: 'order of calls', before: called?.join(', '), after: calls?.join(', ') });
  }
  return changes;
}

function entry(id: string, { node, fields: stated }: Declared, fields: FieldDiff[]): ServiceDiff {
  const is = (stated.get('alias of') ?? stated.get('class'))?.text;
  return { id, kind: node.kind === 'alias' ? 'alias' : 'service', node: node.id, is, source: node.source, fields };
}
