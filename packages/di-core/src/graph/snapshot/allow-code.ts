import type { ChainMethods, CodeFacts, CodeUse, Handling } from '../types.ts';
import { eventName } from './allow-events.ts';
import { source } from './allow-values.ts';
import { WITHHELD } from './mask.ts';
import { allow, each, keep } from './policy.ts';

/** Its name is one that the graph has, so it is no free text. */
const use = allow<CodeUse>({
  kind: keep,
  name: keep,
  form: keep,
  class: keep,
  function: keep,
  optional: keep,
  provider: keep,
  source,
});

const handling = allow<Handling>({
  does: keep,
  before: keep,
  after: keep,
  changesArguments: keep,
  condition: keep,
  instead: keep,
  reason: keep,
  source,
});

const methods = allow<ChainMethods>({
  chain: keep,
  methods: each(allow({ name: keep, type: keep, layers: each(handling) })),
});

export const code = allow<CodeFacts>({
  files: keep,
  uses: each(use),
  computedFetches: each(source),
  dispatches: each(allow({ event: eventName, source })),
  mentions: each(allow({ id: keep, sources: each(source) })),
  deprecatedClasses: each(allow({ name: keep, message: () => WITHHELD, source, usedAt: each(source) })),
  methods: each(methods),
});
