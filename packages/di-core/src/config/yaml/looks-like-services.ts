import { type ConfigNode, childOf, entriesOf, isNull, type MapEntry, scalarOf } from '../tree.ts';

const SERVICE_KEYS = new Set([
  ...[
    'class',
    'alias',
    'parent',
    'arguments',
    'tags',
    'calls',
    'factory',
    'decorates',
    'resource',
    'public',
    'abstract',
  ],
  ...['autowire', 'autoconfigure', 'synthetic', 'stack', 'bind', 'lazy', 'shared', 'from_callable', 'factory_method'],
]);
const COMPOSE_KEYS = new Set(['image', 'build', 'ports', 'volumes', 'environment', 'depends_on', 'command', 'extends']);

/** Docker Compose, CI files, OpenAPI and translations use the words `services` and `parameters` too. */
export function looksLikeServices(root: ConfigNode): boolean {
  if (root.kind !== 'map') return false;
  const sections = [root, ...root.entries.filter(({ key }) => key.startsWith('when@')).map(({ value }) => value)];
  const services = sections.map((section) => childOf(section, 'services')).filter((node) => !isNull(node));
  if (services.some((node) => node?.kind !== 'map')) return false;
  const entries = services.flatMap((node) => entriesOf(node) ?? []);
  if (entries.some(({ value }) => hasKey(value, COMPOSE_KEYS) && !hasKey(value, SERVICE_KEYS))) return false;
  if (entries.some(isServiceEntry)) return true;

  const hasOnlyOurKeys = root.entries.every(({ key }) => /^(?:imports|parameters|services|when@.+)$/.test(key));
  if (!hasOnlyOurKeys || !entries.every(({ value }) => isNull(value))) return false;
  // A file of imports alone adds nothing where all files are read anyway, and may import other kinds of config.
  return sections.some((section) => childOf(section, 'services') || childOf(section, 'parameters')?.kind === 'map');
}

function isServiceEntry({ key, value }: MapEntry): boolean {
  const scalar = scalarOf(value);
  return hasKey(value, SERVICE_KEYS) || key.includes('\\') || (typeof scalar === 'string' && scalar.startsWith('@'));
}

function hasKey(node: ConfigNode, keys: ReadonlySet<string>): boolean {
  return node.kind === 'map' && node.entries.some(({ key }) => keys.has(key));
}
