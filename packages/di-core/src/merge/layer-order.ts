import type { Builder } from '../model/builder.ts';
import { innermostFirst } from '../model/decoration-order.ts';
import type { Decoration, Definition } from '../model/definition.ts';

export interface Decorator {
  name: string;
  definition: Definition;
  decoration: Decoration;
}

/** Every decorated id with its decorators, innermost first. */
export type Chains = Map<string, Decorator[]>;

/** The decorators of an id as they are linked now, innermost first. */
export function decoratorsOf(builder: Builder, services: ReadonlyMap<string, Definition>, id: string): Decorator[] {
  const found = new Map<string, Decorator>();
  for (let link = builder.aliases.get(id); link?.origin.kind === 'decoration' && !found.has(link.target); ) {
    const definition = services.get(link.target);
    const decoration = definition?.decorates;
    if (!definition || decoration?.id !== id) break;
    found.set(link.target, { name: link.target, definition, decoration });
    link = builder.aliases.get(decoration.innerId ?? '');
  }
  return [...found.values()].reverse();
}

/** Whether Symfony would apply `a` after `b`, so further out. Not where a priority or a tie is unknown. */
function belongsOutside(a: Decoration, b: Decoration): boolean {
  if (a.priority === null || b.priority === null) return false;
  const isTieKnown = a.order !== undefined && b.order !== undefined;
  const ranked = (priority: number, order = 0): { priority: number; order: number } => ({
    priority,
    order: isTieKnown ? order : 0,
  });
  return innermostFirst(ranked(a.priority, a.order), ranked(b.priority, b.order)) > 0;
}

/** The decorators whose place disagrees with their priority and that of another one. */
export function misplaced(decorators: readonly Decorator[]): Decorator[] {
  // Where constraints decide the ties, the order of declarations says nothing.
  const isConstrained = decorators.some(({ decoration }) => decoration.within || decoration.around);
  const compared = (decoration: Decoration): Decoration =>
    isConstrained ? { ...decoration, order: undefined } : decoration;
  const known = decorators.filter(({ decoration }) => decoration.priority !== null);
  const scan = (
    list: readonly Decorator[],
    disagree: (earlier: Decoration, later: Decoration) => boolean,
  ): Decorator[] => {
    let extreme: Decoration | undefined;
    return list.filter(({ decoration }) => {
      if (extreme && disagree(compared(extreme), decoration)) return true;
      extreme = decoration;
      return false;
    });
  };
  return [...new Set([...scan(known, belongsOutside), ...scan(known.toReversed(), (a, b) => belongsOutside(b, a))])];
}

/**
 * Puts a decorator where its priority belongs. Among layers whose priority is unknown it goes where it would if they
 * had the default, 0; the result then says that the place is in doubt.
 */
export function insertByPriority(decorators: Decorator[], added: Decorator): 'certain' | 'doubtful' {
  const earliest = decorators.findLastIndex(({ decoration }) => belongsOutside(added.decoration, decoration)) + 1;
  const next = decorators.findIndex(
    ({ decoration }, at) => at >= earliest && belongsOutside(decoration, added.decoration),
  );
  const latest = next < 0 ? decorators.length : next;
  decorators.splice((added.decoration.priority ?? 0) >= 0 ? earliest : latest, 0, added);
  return earliest === latest ? 'certain' : 'doubtful';
}
