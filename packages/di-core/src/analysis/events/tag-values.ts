import type { Builder } from '../../model/builder.ts';
import type { Definition, Tag, TagAttribute } from '../../model/definition.ts';
import { ParameterResolver } from '../../model/parameter-resolver.ts';

export interface TaggedService {
  id: string;
  definition: Definition;
  tags: Tag[];
}

/** The services that carry a tag, in the order of their definitions. */
export function servicesTagged(builder: Builder, names: readonly string[]): TaggedService[] {
  const found: TaggedService[] = [];
  for (const [id, definition] of builder.where(({ tags }) => tags.length > 0)) {
    if (definition.abstract?.value || definition.stale?.change === 'removed') continue;
    const tags = definition.tags.filter(({ name }) => names.includes(name));
    if (tags.length > 0) found.push({ id, definition, tags });
  }
  return found;
}

/** A name with its parameters resolved; `undefined` where it is no text, or depends on the environment. */
export function nameIn(builder: Builder, written: unknown): string | undefined {
  const value = resolved(builder, written);
  const isName = (typeof value === 'string' && !value.includes('%env(')) || typeof value === 'number';
  return isName ? String(value) : undefined;
}

/** A priority that is left out is 0. */
export function priorityIn(builder: Builder, written: unknown): number | null {
  const value = resolved(builder, written ?? 0);
  const isNumeric =
    typeof value === 'number' || (typeof value === 'string' && /^\s*[+-]?\d+(?:\.\d+)?\s*$/.test(value));
  return isNumeric ? Math.trunc(Number(value)) || 0 : null;
}

/** One name or a list of them; `undefined` for none. */
export function namesIn(written: TagAttribute | undefined): string[] | undefined {
  if (written === undefined) return undefined;
  const names = [written].flat().filter((name) => typeof name === 'string');
  return names.length > 0 ? names : undefined;
}

function resolved({ parameters }: Builder, written: unknown): unknown {
  if (typeof written !== 'string' || !written.includes('%')) return written;
  return new ParameterResolver((name) => parameters.get(name)).resolve(written);
}
