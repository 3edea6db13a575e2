import { declaredAt } from '../../model/origin.ts';
import { arrayKey, type Value } from '../../model/value.ts';
import { type ConfigNode, entriesOf, textOf } from '../tree.ts';
import { constantText, type Scope } from './scope.ts';

/** A bundle's config as its extension gets it: '@id' is only text there. */
export function readBundleConfig(scope: Scope, node: ConfigNode): Value {
  if (node.kind === 'scalar' || node.kind === 'value') return node.value;
  if (node.kind === 'tagged') {
    const name = node.tag.startsWith('php/') ? textOf(node.value)?.replace(/^\\/, '') : undefined;
    return name === undefined ? readBundleConfig(scope, node.value) : { kind: 'constant', name };
  }
  const items = (entriesOf(node) ?? []).map(({ key, constant, value, source }) => ({
    key: arrayKey((constant && constantText(scope, key)) || key),
    value: readBundleConfig(scope, value),
    origin: declaredAt(source),
  }));
  return { kind: 'array', items };
}
