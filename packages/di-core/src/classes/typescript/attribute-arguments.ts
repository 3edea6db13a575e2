import type { StaticItem, StaticValue } from '../class-info.ts';

/** Our own decorator, which Symfony lacks. */
export const SCOPED_ATTRIBUTE = 'di-explorer#Scoped';

/** The passes know each attribute by Symfony's class name, in every language. */
export function attributeClass(name: string): string {
  if (name === 'Scoped') return SCOPED_ATTRIBUTE;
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

/** The name that one of our decorators or markers is imported by; `undefined` for any other attribute. */
export function importedName(attribute: string): string | undefined {
  return /^Symfony\\.*\\(\w+)$/.exec(attribute)?.[1];
}
