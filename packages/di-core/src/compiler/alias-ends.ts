import type { Builder } from '../model/builder.ts';

/** The id at the end of an id's alias hops; `undefined` where they run in a circle. */
export type AliasEnds = (id: string) => string | undefined;

/** Follows each hop once, however many ids lead through it. It holds only while the aliases do not change. */
export function aliasEndsOf({ aliases }: Pick<Builder, 'aliases'>): AliasEnds {
  const ends = new Map<string, string | undefined>();
  return (id) => {
    if (!aliases.has(id)) return id;
    if (ends.has(id)) return ends.get(id);
    const path = new Set([id]);
    let end: string | undefined;
    for (const hop of path) {
      const target = aliases.get(hop)?.target;
      if (ends.has(hop)) end = ends.get(hop);
      else if (target === undefined) end = hop;
      else path.add(target);
    }
    for (const hop of path) ends.set(hop, end);
    return end;
  };
}

/** Every container has this service without declaring it. */
export const CONTAINER_ID = 'service_container';
