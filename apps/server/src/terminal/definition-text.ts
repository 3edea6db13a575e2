import {
  argumentLabel,
  callableText,
  callText,
  describeOrigin,
  type GraphNode,
  type Item,
  type Origin,
  phraseText,
  tagText,
  valueText,
} from '@di-explorer/core/graph';
import { section, table } from './layout.ts';
import { paint, paintPlace } from './style.ts';

const FLAGS = ['public', 'abstract', 'lazy', 'synthetic', 'shared', 'autowire', 'autoconfigure'] as const;
const MAX_VALUE_LENGTH = 300;

/** Each field of a service, with where it came from. */
export function definitionSections(node: GraphNode, title: string): string[] {
  if (node.kind !== 'service') return [];
  const row = (label: string, value: string, origin: Origin | undefined): string[] => {
    const why = origin && origin.kind !== 'declared' ? paint(phraseText(describeOrigin(origin)), 'dim') : '';
    const text = value.length > MAX_VALUE_LENGTH ? `${value.slice(0, MAX_VALUE_LENGTH)}…` : value;
    return [paint(label, 'blue'), paint(text), [why, paintPlace(origin?.source)].filter(Boolean).join('  ')];
  };
  const field = (name: string, value: string | null | undefined): string[][] =>
    value ? [row(name, value, node.origins?.[name])] : [];
  const item = (label: string, { value, written, origin }: Item): string[] => {
    const text = valueText(value);
    return row(label, written === undefined || written === value ? text : `${text} = ${written}`, origin);
  };
  const flags = FLAGS.filter((flag) => node[flag] !== undefined);
  const { decorates, factory, configurator } = node;
  const rows = [
    ...field('class', node.class),
    ...(decorates
      ? [row('decorates', `${decorates.id} at priority ${decorates.priority ?? 'unknown'}`, decorates.origin)]
      : []),
    ...field('factory', factory && callableText(factory)),
    ...field('configurator', configurator && callableText(configurator)),
    ...field('scope', node.scope),
    ...field('disposer', node.disposer?.toString()),
    ...flags.flatMap((flag) => field(flag, String(node[flag]))),
    ...(node.arguments ?? []).map((argument) => item(argumentLabel(argument), argument)),
    ...(node.properties ?? []).map((property) => item(`->${property.key}`, property)),
    ...(node.getters ?? []).map((getter) => item(`${getter.key}()`, getter)),
    ...(node.calls ?? []).map((call) => row('call', callText(call), call.origin)),
    ...(node.tags ?? [])
      .filter(({ name }) => name !== 'container.decorator')
      .map((tag) => row('tag', tagText(tag), tag.origin)),
    ...(node.movedTags ?? []).map((tag) => row('moved tag', tagText(tag), tag.origin)),
  ];
  return section(title, table(rows, 56));
}
