import type { Source } from '../../model/origin.ts';
import { placeText } from '../../model/origin.ts';
import { didYouMean, Suggester } from '../../model/suggest.ts';
import type { FileContext, Import } from '../context.ts';
import {
  type ConfigNode,
  entriesOf,
  isNull,
  isUnknown,
  type MapEntry,
  type MapNode,
  scalarOf,
  textOf,
} from '../tree.ts';
import { readBundleConfig } from './bundle-config.ts';
import { withinLoaderLimits } from './loader-limits.ts';
import { readParameter } from './parameters.ts';
import { isYaml } from './releases.ts';
import { Fields, reject, type Scope } from './scope.ts';
import { readServices } from './services.ts';

const SECTIONS = ['imports', 'parameters', 'services'];

/** Writes one file's config to the builder: imports, parameters, services, and then its `when@env`. */
export function applyConfig(context: FileContext, root: ConfigNode): void {
  const scope: Scope = { context };
  if (isNull(root) || (root.kind === 'list' && root.items.length === 0)) return;
  if (root.kind !== 'map') {
    reject(scope, root.source, 'The config must be a map.', 'Start it with "services:" or "parameters:".');
    return;
  }
  const limits = isYaml(context) ? context.settings.dialect.loaderLimits : undefined;
  applySections(context, limits ? withinLoaderLimits(scope, root, limits) : root);
}

function applySections(context: FileContext, root: MapNode): void {
  const scope: Scope = { context };
  const sections = (name: string): MapEntry[][] =>
    root.entries.filter(({ key }) => key === name).map((entry) => new Fields(scope, [entry]).entries(name));

  for (const entry of sections('imports').flat()) {
    const request = readImport(scope, entry);
    if (request) context.import(request);
  }
  for (const entry of sections('parameters').flat()) readParameter(scope, entry);
  for (const entry of root.entries) {
    if (!SECTIONS.includes(entry.key) && !entry.key.startsWith('when@')) readExtension(scope, entry);
  }
  for (const entries of sections('services')) readServices(context, entries);
  for (const { key, value } of root.entries) {
    if (key !== `when@${context.settings.environment}`) continue;
    for (const { source } of entriesOf(value)?.flatMap((section) => entriesOf(section.value) ?? []) ?? []) {
      context.builder.scopes.environmentEntries.add(placeText(source));
    }
    applyConfig(context, value);
  }
}

function readImport(scope: Scope, { value, source }: MapEntry): Import | undefined {
  const fields = new Fields(scope, value.kind === 'map' ? value.entries : []);
  const resource = textOf(value) ?? fields.text('resource');
  if (isUnknown(value) || isUnknown(fields.entry('resource')?.value)) return undefined;
  if (!resource) return reject(scope, source, 'An import needs a "resource".');
  const ignoreErrors =
    scalarOf(fields.node('ignore_errors')) === 'not_found' ? 'not_found' : fields.boolean('ignore_errors');
  return { resource, type: fields.text('type'), ignoreErrors, source };
}

/** Any other key is the config of an extension that we cannot see, unless it is a slip for one of ours. */
function readExtension(scope: Scope, { key, value, source }: MapEntry): void {
  const { builder, settings } = scope.context;
  if (new Suggester(SECTIONS).typoOf(key) !== undefined) {
    reject(
      scope,
      source,
      `No known extension reads "${key}".`,
      didYouMean(key, SECTIONS),
      settings.isWhole ? 'error' : 'warning',
    );
  }
  const configs = builder.extensionConfig.get(key) ?? [];
  configs.push(plainData(value));
  builder.extensionConfig.set(key, configs);
  builder.bundleConfig.set(key, [...(builder.bundleConfig.get(key) ?? []), { value: readBundleConfig(scope, value) }]);
  for (const found of textsWithPercent(value)) builder.extensionTexts.push({ extension: key, ...found });
}

function textsWithPercent(node: ConfigNode): { text: string; source: Source }[] {
  const text = textOf(node);
  if (text !== undefined) return text.includes('%') ? [{ text, source: node.source }] : [];
  return (entriesOf(node) ?? []).flatMap(({ key, value, source }) => [
    ...(key.includes('%') ? [{ text: key, source }] : []),
    ...textsWithPercent(value),
  ]);
}

function plainData(node: ConfigNode): unknown {
  if (node.kind === 'tagged') return plainData(node.value);
  if (node.kind === 'list') return node.items.map(plainData);
  if (node.kind !== 'map') return node.value;
  return Object.fromEntries(entriesOf(node)?.map(({ key, value }) => [key, plainData(value)]) ?? []);
}
