import type { LoaderLimits } from '../../model/dialect.ts';
import { type ConfigNode, childOf, entriesOf, isNull, type MapEntry, type MapNode } from '../tree.ts';
import { reject, type Scope } from './scope.ts';

/** Reports what a platform's reduced copy of Symfony's YAML loader refuses, and takes out what it passes over. */
export function withinLoaderLimits(scope: Scope, root: MapNode, limits: LoaderLimits): MapNode {
  for (const { key, value, source } of root.entries) {
    if (key === 'parameters' || key === 'services') refuseExpressions(scope, value, limits);
    else reject(scope, source, `${limits.name} refuses "${key}" here.`, 'It reads only "parameters" and "services".');
  }
  const entries = root.entries.map((section) => {
    const { key, value } = section;
    if (key !== 'services' || value.kind !== 'map') return section;
    return { ...section, value: { ...value, entries: value.entries.map((it) => checkEntry(scope, it, limits)) } };
  });
  return { ...root, entries };
}

function checkEntry({ context }: Scope, entry: MapEntry, limits: LoaderLimits): MapEntry {
  const { key: id, value } = entry;
  const scope = { context, id };
  const { name, defaultsKeys, ignoredKeys } = limits;
  if (id === '_instanceof') reject({ context }, entry.source, `${name} has no "_instanceof".`, 'Tag each service.');
  if (id === '_defaults' && isNull(value)) reject({ context }, entry.source, '"_defaults" is empty.', 'Remove it.');
  if (value.kind !== 'map') return entry;
  checkCallsAndTags(scope, value, limits);
  const entries = value.entries.filter(({ key, source }) => {
    if (id === '_defaults') {
      if (defaultsKeys.includes(key)) return true;
      return reject(scope, source, `${name} refuses "${key}" here.`, `It takes ${defaultsKeys.join(', ')}.`);
    }
    const remedy = ignoredKeys.get(key);
    return (
      remedy === undefined || reject(scope, source, `The key "${key}" has no effect in ${name}.`, remedy, 'warning')
    );
  });
  return { ...entry, value: { ...value, entries } };
}

function checkCallsAndTags(scope: Scope, service: MapNode, { name }: LoaderLimits): void {
  const mapsUnder = (key: string): MapEntry[] =>
    entriesOf(childOf(service, key))?.filter(({ value }) => value.kind === 'map') ?? [];
  for (const { value, source } of mapsUnder('calls')) {
    if (childOf(value, 'method') || childOf(value, '0')) continue;
    reject(scope, source, `The short form of a call does not work in ${name}.`, 'Write "- [setName, [argument]]".');
  }
  for (const { value, source } of mapsUnder('tags')) {
    if (childOf(value, 'name') || !entriesOf(entriesOf(value)?.[0]?.value)) continue;
    reject(scope, source, `The short form of a tag does not work in ${name}.`, 'Write "- { name: app.tag }".');
  }
}

function refuseExpressions(scope: Scope, node: ConfigNode, limits: LoaderLimits): void {
  if (node.kind === 'scalar' && typeof node.value === 'string' && node.value.startsWith('@=')) {
    reject(scope, node.source, `${limits.name} has no expressions.`, 'Use a factory.');
  }
  for (const { value } of entriesOf(node) ?? []) refuseExpressions(scope, value, limits);
}
