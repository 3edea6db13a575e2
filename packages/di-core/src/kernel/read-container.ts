import { type AliasEnds, aliasEndsOf } from '../compiler/alias-ends.ts';
import { escapeResolved } from '../dump/read-dump.ts';
import { Builder } from '../model/builder.ts';
import { innermostFirst } from '../model/decoration-order.ts';
import { hasTag } from '../model/definition.ts';
import { groupBy } from '../model/group-by.ts';
import { reference, unknownValue } from '../model/value.ts';
import type { LocalTexts } from './local-texts.ts';
import { FROM_KERNEL, fromKernel, type ReportScope, readCall, readDefinition, readValue } from './read-fields.ts';
import type { Report, ReportedContainer, ReportedEntry } from './report.ts';

/** The reported container, with its decoration, parents and alias hops as they were before Symfony erased them. */
export function readContainer(
  container: ReportedContainer,
  { lateListeners }: Report,
  { text }: LocalTexts,
): { builder: Builder; excluded: Set<string> } {
  const builder = new Builder();
  const excluded = new Set<string>();
  const endOf = addAliases(builder, container.entries);
  const idOf = (id: string, written: string): string => (endOf(written) === id ? written : id);
  const scopeOf = (owner: string): ReportScope => {
    const scope: ReportScope = {
      text,
      idOf,
      inline: (fields) => reference(builder.addAnonymous(owner, readDefinition(scope, fields))),
    };
    return scope;
  };
  for (const { id, declaredId, decorated, ...fields } of container.entries) {
    if (fields.target !== undefined) continue;
    const definition = readDefinition(scopeOf(id), fields);
    definition.declaredId = declaredId;
    if (decorated)
      definition.decorates = {
        ...decorated,
        innerId: decorated.innerId ?? `${declaredId ?? id}.inner`,
        origin: FROM_KERNEL,
      };
    if (hasTag(definition, 'container.excluded')) excluded.add(id);
    else builder.definitions.set(id, definition);
  }
  linkLayers(builder, container.entries);
  addParameters(builder, container, text);

  const dispatcher = builder.findDefinition('event_dispatcher');
  if (dispatcher && lateListeners) {
    const others = dispatcher.calls.filter(({ method }) => method !== 'addListener');
    dispatcher.calls = [...others, ...lateListeners.map((call) => readCall(scopeOf('event_dispatcher'), call))];
  }
  return { builder, excluded };
}

/** A later pass may have pointed an alias elsewhere, so a hop counts only where it still leads to the same end. */
function addAliases(builder: Builder, entries: readonly ReportedEntry[]): AliasEnds {
  for (const { id, target, public: isPublic, deprecated } of entries) {
    if (target === undefined) continue;
    builder.aliases.set(id, {
      target,
      public: fromKernel(isPublic),
      deprecated: fromKernel(deprecated),
      origin: FROM_KERNEL,
    });
  }
  const endOf = aliasEndsOf(builder);
  const hops = entries.filter(({ id, hop }) => hop !== undefined && endOf(hop) === endOf(id));
  for (const { id, hop } of hops) Object.assign(builder.aliases.get(id) ?? {}, { target: hop });
  return aliasEndsOf(builder);
}

/** Marks the aliases that decoration made: from the decorated id to its outermost layer, and from each layer inward. */
function linkLayers({ aliases }: Builder, entries: readonly ReportedEntry[]): void {
  const layers = entries.flatMap(({ id, declaredId: name = id, decorated }) =>
    decorated ? { order: 0, ...decorated, name, innerId: decorated.innerId ?? `${name}.inner` } : [],
  );
  for (const [id, chain] of groupBy(layers.sort(innermostFirst), (layer) => layer.id)) {
    const original = aliases.get(chain[0]?.innerId ?? '');
    if (original) original.declaredId = id;
    for (const [at, { name }] of chain.entries()) {
      const link = aliases.get(chain[at + 1]?.innerId ?? id);
      if (link?.target === name) link.origin = { kind: 'decoration', via: name };
    }
  }
}

function addParameters(builder: Builder, container: ReportedContainer, text: LocalTexts['text']): void {
  const scope: ReportScope = {
    text: container.areParametersResolved ? (written) => escapeResolved(text(written)) : text,
    inline: () => unknownValue('A service that is written inside a parameter.'),
  };
  for (const { key, value } of container.parameters)
    builder.parameters.set(String(key), { value: readValue(scope, value), origin: FROM_KERNEL });
}
