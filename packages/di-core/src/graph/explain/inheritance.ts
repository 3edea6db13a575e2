import type { GraphIndex } from '../graph-index.ts';
import type { GraphNode, Item, Origin, Value } from '../types.ts';
import { ancestorsOf } from './family.ts';
import { inheritanceNotes } from './inheritance-notes.ts';
import { argumentLabel } from './names.ts';
import type { Note } from './phrase.ts';
import { callableText, callText, tagText, valueText } from './value-text.ts';

/** `own`: the child has it, and its parent has nothing of the kind. */
export type FieldStatus = 'inherited' | 'overridden' | 'appended' | 'own' | 'not-inherited';

export interface InheritedField {
  section: 'class' | 'argument' | 'property' | 'getter' | 'call' | 'flag' | 'tag';
  label: string;
  /** The effective value on one line; for `not-inherited`, the ancestor's. */
  text: string;
  /** For an argument, a property or a getter. */
  value?: Value;
  status: FieldStatus;
  /** The compiled id of the definition that states it. */
  from: string;
  origin?: Origin;
  /** What an `overridden` field was in the parent. */
  was?: string;
}

export interface ExplainedInheritance {
  /** The parent first, the root last. */
  ancestors: string[];
  fields: InheritedField[];
  notes: Note[];
}

type Stated = Pick<InheritedField, 'section' | 'label' | 'text' | 'value' | 'origin' | 'was'>;

/** What a child gets from each ancestor, and what it does not. `undefined` for a service with no parent. */
export function explainInheritance(index: GraphIndex, id: string): ExplainedInheritance | undefined {
  const child = index.nodes.get(id);
  if (child?.parent === undefined) return undefined;
  const ancestors = ancestorsOf(index, id);
  const line = ancestors.flatMap((ancestor) => index.nodes.get(ancestor) ?? []);
  const parent = line[0];
  const parentFields = new Map((parent ? inheritableFields(parent) : []).map((field) => [field.slot, field]));

  const fields = inheritableFields(child).map(({ slot, ...field }): InheritedField => {
    const { origin, section } = field;
    if (origin?.kind === 'parent') {
      const via = origin.via === undefined ? undefined : index.declaredAs(origin.via)?.id;
      return { ...field, status: 'inherited', from: via ?? parent?.id ?? id };
    }
    const inParent = parentFields.get(slot)?.text;
    // A dump does not say who stated a field; it only shows that the parent has the same.
    if (origin?.kind === 'dump' && parent && inParent === field.text) {
      return { ...field, status: 'inherited', from: parent.id };
    }
    const was = field.was ?? (section === 'call' || inParent === field.text ? undefined : inParent);
    if (was !== undefined) return { ...field, status: 'overridden', from: id, was };
    const inherited = section === 'call' ? parent?.calls : section === 'argument' ? parent?.arguments : undefined;
    return { ...field, status: inherited?.length && origin?.kind === 'declared' ? 'appended' : 'own', from: id };
  });

  const ownTags = (child.tags ?? []).map(
    (tag): InheritedField => ({
      ...tagField(tag),
      status: tag.origin?.kind === 'parent' ? 'inherited' : 'own',
      from: id,
    }),
  );
  const lost = notInherited(child, line);
  return { ancestors, fields: [...fields, ...ownTags, ...lost], notes: inheritanceNotes(index, child, line, lost) };
}

/** `slot` pairs a child's field with its parent's. */
function inheritableFields(node: GraphNode): (Stated & { slot: string })[] {
  const single = (
    section: Stated['section'],
    label: string,
    text: string | undefined,
  ): (Stated & { slot: string })[] =>
    text === undefined ? [] : [{ section, slot: label, label, text, origin: node.origins?.[label] }];
  const items = (section: Stated['section'], list: readonly Item[] = []): (Stated & { slot: string })[] =>
    list.map((item) => ({
      section,
      slot: `${section} ${item.key}`,
      label: section === 'argument' ? positionAndName(item) : String(item.key),
      text: valueText(item.value),
      value: item.value,
      origin: item.origin,
      was: item.overrides && valueText(item.overrides.value),
    }));
  const flags = (['public', 'lazy', 'autowire'] as const).flatMap((flag) =>
    single('flag', flag, node[flag] || node.origins?.[flag] ? String(node[flag] ?? false) : undefined),
  );
  return [
    ...single('class', 'class', node.class ?? undefined),
    ...single('class', 'factory', node.factory && callableText(node.factory)),
    ...single('class', 'configurator', node.configurator && callableText(node.configurator)),
    ...items('argument', node.arguments),
    ...items('property', node.properties),
    ...items('getter', node.getters),
    ...(node.calls ?? []).map((call, position) => ({
      section: 'call' as const,
      slot: `call ${position}`,
      label: call.method,
      text: callText(call),
      origin: call.origin,
    })),
    ...flags,
    ...single('flag', 'deprecated', node.deprecated && 'true'),
  ];
}

/** The position is what `index_N` goes by, so it shows even where the name is known. */
function positionAndName(item: Item): string {
  return item.name !== undefined && typeof item.key === 'number' ? `#${item.key} $${item.name}` : argumentLabel(item);
}

function tagField(tag: NonNullable<GraphNode['tags']>[number]): Stated {
  return { section: 'tag', label: tag.name, text: tagText(tag), origin: tag.origin };
}

function notInherited(child: GraphNode, line: readonly GraphNode[]): InheritedField[] {
  const lost: InheritedField[] = [];
  const parent = line[0];
  for (const flag of ['abstract', 'shared', 'autoconfigure'] as const) {
    const byDefault = flag === 'shared';
    const value = parent?.[flag] ?? byDefault;
    if (!parent || value === byDefault || (child[flag] ?? byDefault) === value) continue;
    const origin = parent.origins?.[flag];
    lost.push({ section: 'flag', label: flag, text: String(value), status: 'not-inherited', from: parent.id, origin });
  }
  const seen = new Set([...(child.tags ?? []), ...(child.movedTags ?? [])].map((tag) => tag.name));
  for (const ancestor of line) {
    for (const tag of [...(ancestor.tags ?? []), ...(ancestor.movedTags ?? [])]) {
      if (seen.has(tag.name) || tag.name === 'container.decorator') continue;
      seen.add(tag.name);
      lost.push({ ...tagField(tag), status: 'not-inherited', from: ancestor.id });
    }
  }
  return lost;
}
