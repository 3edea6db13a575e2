import type { CodeFacts, Graph } from '../types.ts';

/** What was found about some ids and parameters. An event with only some of its listeners would be a lie. */
export function findingsAbout(
  { events, unknownListeners, code }: Graph,
  ids: ReadonlySet<string>,
  parameters: ReadonlySet<string>,
): Pick<Graph, 'events' | 'unknownListeners' | 'code'> {
  const whole = events?.filter(({ listeners }) => listeners.every(({ service }) => ids.has(service)));
  const inPart = (facts: CodeFacts): CodeFacts => ({
    files: facts.files,
    uses: facts.uses.filter(({ kind, name }) => (kind === 'service' ? ids : parameters).has(name)),
    computedFetches: [],
    dispatches: facts.dispatches.filter(({ event }) => whole?.some(({ name }) => name === event)),
    mentions: facts.mentions.filter(({ id }) => ids.has(id)),
    deprecatedClasses: [],
    methods: facts.methods.filter(({ chain }) => ids.has(chain)),
  });
  return {
    events: whole,
    unknownListeners: unknownListeners?.filter(({ service }) => ids.has(service)),
    code: code && inPart(code),
  };
}
