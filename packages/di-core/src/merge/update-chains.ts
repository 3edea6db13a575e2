import { type Compilation, unlessPartial } from '../compiler/compilation.ts';
import type { Decoration, Definition } from '../model/definition.ts';
import { asHint, Suggester } from '../model/suggest.ts';
import { isKind } from '../model/value.ts';
import { type Chains, type Decorator, decoratorsOf, insertByPriority, misplaced } from './layer-order.ts';
import { markChanged } from './mark-stale.ts';
import { isAltered, type Merge } from './merge.ts';
import { restack } from './restack.ts';

export function chainsIn({ dump }: Merge): Chains {
  const ids = new Set([...dump.services.values()].flatMap(({ decorates }) => decorates?.id ?? []));
  return new Map([...ids].map((id) => [id, decoratorsOf(dump.builder, dump.services, id)]));
}

/** A bundle's code may change the priority in its file. One that the dump's order belies is unknown. */
export function doubtBundlePriorities({ app }: Merge, chains: Chains): void {
  for (const decorators of chains.values()) {
    const bundled = decorators.filter(({ name }) => !app.services.has(name));
    for (const { decoration } of misplaced(bundled)) decoration.priority = null;
  }
}

/** A kernel's record has priorities of its own, which the app's files may have changed since. */
export function updatePriorities(merge: Merge): void {
  for (const [name, { decorates }] of merge.app.services) {
    const recorded = merge.dump.services.get(name)?.decorates;
    if (decorates && recorded?.id === decorates.id && !isAltered(merge, name, 'decorates'))
      recorded.priority = decorates.priority;
  }
}

/** Adds, moves and takes out the app's decorators where its files now disagree with the dump. */
export function updateChains(
  merge: Merge,
  compilation: Compilation,
  dumped: Chains,
  isWithdrawn: (decorator: Decorator) => boolean,
): void {
  const { app, dump } = merge;
  const wanted: Chains = new Map();
  const placed = new Set<string>();
  for (const [id, decorators] of dumped) {
    const kept = decorators.filter((decorator) => {
      const stated = app.services.get(decorator.name)?.decorates;
      if (isAltered(merge, decorator.name, 'decorates')) return true;
      return stated ? stated.id === id && stated.innerId === decorator.decoration.innerId : !isWithdrawn(decorator);
    });
    const moved = new Set(misplacedOwn(merge, kept));
    const rest = kept.filter((decorator) => !moved.has(decorator));
    for (const { name } of rest) placed.add(name);
    if (rest.length < decorators.length) wanted.set(id, rest);
  }
  for (const id of wanted.keys())
    for (const decorator of dumped.get(id) ?? [])
      if (!placed.has(decorator.name)) withdraw(decorator, app.services.get(decorator.name));

  for (const [name, { decorates }] of app.services) {
    const definition = dump.services.get(name);
    if (!decorates || !definition || placed.has(name) || standsInForNothing(merge, name, decorates)) continue;
    const decorators = wanted.get(decorates.id) ?? [...(dumped.get(decorates.id) ?? [])];
    wanted.set(decorates.id, decorators);
    markChanged(definition, ['decorates']);
    const decorator = { name, definition, decoration: decorates };
    if (!dump.builder.has(decorates.id)) reportMissing(compilation, decorator);
    if (insertByPriority(inSourceOrder(merge, decorators), decorator) === 'doubtful')
      reportDoubt(compilation, decorator);
  }
  restack(dump.builder, dumped, wanted);
}

/** Between two of the app's decorators, its files decide a tie; against a bundle's, the dump's order does. */
function misplacedOwn({ app }: Merge, decorators: readonly Decorator[]): Decorator[] {
  const own = decorators.flatMap((decorator) => {
    const decoration = app.services.get(decorator.name)?.decorates;
    return decoration ? { ...decorator, decoration } : [];
  });
  // A decorator that was renamed has lost its place in the dump. An app's then counts as declared before a bundle's.
  const ordered = decorators.every(({ decoration }) => decoration.order !== undefined)
    ? decorators
    : decorators.map((it) => ({ ...it, decoration: { ...it.decoration, order: app.services.has(it.name) ? 0 : 1 } }));
  const names = new Set([...misplaced(own), ...misplaced(ordered)].map(({ name }) => name));
  return decorators.filter(({ name }) => names.has(name) && app.services.get(name)?.decorates);
}

/** An app's config is read before the bundles' is, so in a tie its decorators are further in. */
function inSourceOrder({ app }: Merge, decorators: Decorator[]): Decorator[] {
  for (const [at, { name, decoration }] of decorators.entries()) {
    decoration.order = app.services.get(name)?.decorates?.order ?? app.builder.definitions.size * 2 + at;
  }
  return decorators;
}

function withdraw({ definition, decoration }: Decorator, stated: Definition | undefined): void {
  definition.decorates = undefined;
  markChanged(definition, ['decorates']);
  if (stated?.decorates?.innerId === decoration.innerId) return;
  definition.arguments = definition.arguments.filter(
    ({ value }) => !isKind(value, 'reference') || value.id !== decoration.innerId,
  );
}

/** With `decoration_on_invalid: null`, a decorator of an absent service takes its id and has nothing inside. */
function standsInForNothing({ dump }: Merge, name: string, { id, onInvalid }: Decoration): boolean {
  return onInvalid === 'null' && dump.builder.aliases.get(id)?.target === name;
}

function reportMissing(compilation: Compilation, { name, decoration }: Decorator): void {
  const { builder } = compilation;
  if (decoration.onInvalid === 'null') return;
  builder.report({
    severity: unlessPartial(compilation),
    code: 'missing-decorated',
    message: `"${name}" decorates "${decoration.id}", which neither the sources nor the dump have.`,
    hint:
      asHint(new Suggester(builder.ids()).closest(decoration.id)) ??
      'If that service is optional, add "decoration_on_invalid: ignore".',
    ids: [name, decoration.id],
    source: decoration.origin.source,
  });
}

function reportDoubt({ builder }: Compilation, { name, decoration }: Decorator): void {
  builder.report({
    severity: 'warning',
    code: 'stale-dump',
    message: `The place of "${name}" among the decorators of "${decoration.id}" is not certain, as some of their priorities are unknown.`,
    hint: 'It is shown as if those were 0. A new dump has the true order.',
    ids: [name],
    source: decoration.origin.source,
  });
}
