/** A value with a YAML tag, such as `!tagged_iterator`. */
export class Tagged {
  constructor(
    readonly tag: string,
    readonly value: unknown,
  ) {}
}

/** A `services` section with one entry a line, so that a failing seed is easy to read. */
export function servicesYaml(entries: [id: string, service: unknown][]): string {
  const lines = [...new Map(entries)].map(([id, service]) => `  ${flow(id)}: ${flow(service)}\n`);
  return `parameters: { word: 'hello', count: 3 }\nservices:\n${lines.join('')}`;
}

function flow(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (value === null || typeof value !== 'object') return String(value);
  if (value instanceof Tagged) return `!${value.tag} ${flow(value.value)}`;
  if (Array.isArray(value)) return `[${value.map(flow).join(', ')}]`;
  const entries = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{ ${entries.map(([key, field]) => `${flow(key)}: ${flow(field)}`).join(', ')} }`;
}
