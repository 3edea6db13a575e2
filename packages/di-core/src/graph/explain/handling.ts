import type { Chain, ChainMethods, CodeFacts, Handling } from '../types.ts';

export type MethodRow = ChainMethods['methods'][number];

export interface DescribedHandling {
  /** A word or two, for a cell. */
  label: string;
  /** The whole sentence, without its subject. */
  text: string;
  /** `stops`: the layers inside never see the call. `may-stop`: they see it only at times. */
  effect: 'none' | 'acts' | 'may-stop' | 'stops' | 'unknown';
}

/** A chain's methods. Those that a layer stops, or may stop, come first. */
export function methodsOfChain(
  code: CodeFacts | undefined,
  { id, layers }: Pick<Chain, 'id'> & { layers: readonly unknown[] },
): MethodRow[] {
  const rows = code?.methods.find(({ chain }) => chain === id)?.methods ?? [];
  const weight = (row: MethodRow): number => {
    const effects = row.layers.map((handling) => describeHandling(handling).effect);
    if (row.type === undefined || row.layers.some(({ does }) => does === 'exposes')) return 3;
    return effects.includes('stops') ? 0 : effects.includes('may-stop') ? 1 : 2;
  };
  // The code is read after the graph, so for a moment it may describe an earlier chain.
  return rows.filter((row) => row.layers.length === layers.length).sort((a, b) => weight(a) - weight(b));
}

/** How many layers a call of this method gets to at most. */
export function reachOf({ layers }: MethodRow): number {
  return layers.findIndex((handling) => describeHandling(handling).effect === 'stops') + 1 || layers.length;
}

/** The methods of the chain's type for which the layer at a position, counted from 1, calls nothing inside it. */
export function swallowedBy(rows: readonly MethodRow[], position: number): string[] {
  return rows.flatMap(({ name, type, layers }) => {
    const handling = layers[position - 1];
    return type && handling?.does === 'never' && !handling.instead ? name : [];
  });
}

export function describeHandling(handling: Handling): DescribedHandling {
  switch (handling.does) {
    case 'passes':
      return { label: 'passes on', text: 'passes it on untouched', effect: 'none' };
    case 'wraps':
      return describeWrapping(handling);
    case 'conditional':
      return describeCondition(handling);
    case 'never': {
      const others = handling.instead?.map((method) => `${method}()`).join(', ');
      if (others === undefined)
        return { label: 'never passes on', text: 'never calls the inner service', effect: 'stops' };
      return {
        label: `calls ${others}`,
        text: `does not pass it on, and calls the inner service's ${others}`,
        effect: 'stops',
      };
    }
    case 'exposes':
      return { label: 'returns inner', text: 'returns the inner service itself', effect: 'none' };
    case 'original':
      return { label: 'original', text: 'is the original, where the call ends', effect: 'none' };
    case 'absent':
      return { label: 'no such method', text: 'does not have the method', effect: 'stops' };
    case 'unknown':
      return { label: 'unknown', text: UNKNOWNS[handling.reason ?? 'not-read'], effect: 'unknown' };
  }
}

const CONDITIONS = {
  branch: { label: 'only if…', text: 'passes it on only under a condition' },
  closure: { label: 'in a callback', text: 'passes it on in a callback, which other code may or may not call' },
};

const UNKNOWNS = {
  'handed-elsewhere': 'hands the inner service elsewhere, so what becomes of the call is unknown',
  'not-read': 'has code that could not be read, so what it does is unknown',
};

/** A check that throws is work done before the call, not a way around it. */
function describeCondition({ condition, after }: Handling): DescribedHandling {
  if (condition !== 'throws') return { effect: 'may-stop', ...CONDITIONS[condition ?? 'branch'] };
  const { label, text } = describeWrapping({ does: 'wraps', before: true, after });
  return { label: `${label}; may throw`, text: `${text}; it may throw first`, effect: 'acts' };
}

function describeWrapping({ before, after, changesArguments }: Handling): DescribedHandling {
  const when = [before && 'before', after && 'after'].filter(Boolean).join(' and ');
  const passes = changesArguments ? 'passes it on with other arguments' : 'passes it on';
  if (when === '') return { label: 'other arguments', text: passes, effect: 'acts' };
  return { label: when, text: `${passes}, and does something ${when}`, effect: 'acts' };
}
