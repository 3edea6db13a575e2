import type { StaticItem, StaticValue } from '../class-info.ts';

/** The passes know each attribute by Symfony's class name, in every language. */
export function attributeClass(name: string): string {
  const namespace = name === 'Required' ? 'Contracts\\Service' : 'Component\\DependencyInjection';
  return `Symfony\\${namespace}\\Attribute\\${name}`;
}

/** A trailing object holds the named arguments, unless it is among the first `positional` ones. */
export function toArguments(values: readonly StaticValue[], positional = 0): StaticItem[] {
  const items: StaticItem[] = values.map((value, key) => ({ key, value }));
  const last = values.at(-1);
  if (values.length <= positional || typeof last !== 'object' || last?.kind !== 'array') return items;
  return last.items.some(({ key }) => typeof key === 'number') ? items : [...items.slice(0, -1), ...last.items];
}
