import type { Call, Callable, Item, Tag, Value } from '../types.ts';

/** A value on one line, close to how YAML spells it. */
export function valueText(value: Value): string {
  if (typeof value === 'string') return `'${value}'`;
  if (value === null || typeof value !== 'object') return String(value);
  switch (value.kind) {
    case 'reference':
      return `@${value.onInvalid && value.onInvalid !== 'exception' ? '?' : ''}${value.id}${value.as ? ` as ${value.as}` : ''}`;
    case 'array':
      return `[${itemsText(value.items)}]`;
    case 'iterator':
    case 'locator':
      return value.tagged ? `!tagged_${value.kind} ${value.tagged.tag}` : `!${value.kind} [${itemsText(value.items)}]`;
    case 'expression':
      return `@=${value.text}`;
    case 'abstract':
      return `!abstract ${value.text}`;
    case 'env-closure':
      return `!env_closure ${value.text}`;
    case 'constant':
    case 'enum':
      return value.name;
    case 'unknown':
    case 'withheld':
      return `(${value.kind})`;
  }
}

function itemsText(items: readonly Item[]): string {
  return items.map(({ key, value }, position) => `${key === position ? '' : `${key}: `}${valueText(value)}`).join(', ');
}

export function callText(call: Call): string {
  return `${call.method}(${itemsText(call.arguments)})`;
}

export function callableText({ service, class: className, method = '__invoke', expression }: Callable): string {
  if (expression !== undefined) return `@=${expression}`;
  if (service !== undefined) return `@${service}->${method}()`;
  return className === undefined ? `${method}()` : `${className}::${method}()`;
}

export function tagText({ name, attributes = {} }: Tag): string {
  const pairs = Object.entries(attributes).map(([key, value]) => `${key}: ${attributeText(value)}`);
  return pairs.length === 0 ? name : `${name} {${pairs.join(', ')}}`;
}

function attributeText(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value);
  return 'kind' in value && value.kind === 'withheld' ? '(withheld)' : JSON.stringify(value);
}
