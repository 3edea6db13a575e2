import { join } from 'node:path';
import { explainHistory, type FieldChange } from '../../graph/explain/history.ts';
import { isOrderAssumed } from '../../graph/query/unknowns.ts';
import type { Alias, Definition, Replaced } from '../../model/definition.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { placeText, type Source } from '../../model/origin.ts';
import type { FinishedContainer } from './rule.ts';

/** What `_defaults` gives nearly every service, and the later declaration has from its own. */
const ROUTINE_FIELDS = new Set(['autowire', 'autoconfigure']);
/** The fields whose value is a name, which may be shown. */
const NAMING_FIELDS = new Set(['class', 'alias of', 'parent']);

interface Declaration {
  source: Source | undefined;
  /** The namespace of the `resource` rule that made it. */
  rule: string | undefined;
  bindings: string[];
  isAlias?: boolean;
}

/** Something written by hand that a later rule or file wiped. */
export function* lostDefinition(container: FinishedContainer): Iterable<Diagnostic> {
  const { builder } = container;
  for (const [id, definition] of builder.where(({ replaced }) => replaced)) {
    yield* lossesOf(container, id, [...(definition.replaced ?? []), { kind: 'service', definition }]);
  }
  for (const [id, alias] of builder.aliases) {
    if (alias.replaced) yield* lossesOf(container, id, [...alias.replaced, { kind: 'alias', alias }]);
  }
  yield* lostParameters(container);
}

function* lossesOf(container: FinishedContainer, id: string, history: readonly Replaced[]): Iterable<Diagnostic> {
  const declarations = history.map((it) => (it.kind === 'alias' ? ofAlias(it.alias) : ofDefinition(it.definition)));
  const pairs = declarations.slice(1).map((later, at) => ({ earlier: declarations[at] as Declaration, later }));
  for (const { earlier, later } of pairs) {
    if (!earlier.source || !later.source || !isAccident(container, earlier, later)) continue;
    const place = placeText(earlier.source);
    const step = explainHistory(container.index, id).find((it) => it.earlier && placeText(it.earlier) === place);
    const lost = [
      ...(step?.changes.filter(isLoss).map(describeLoss) ?? []),
      ...earlier.bindings.filter((key) => !later.bindings.includes(key)).map((key) => `the binding ${key}`),
    ];
    if (lost.length === 0) continue;
    const name = container.index.nodes.get(id)?.declaredId ?? id;
    const winner = `${later.rule === undefined ? 'the declaration' : 'the resource rule'} at ${placeText(later.source)}`;
    yield {
      severity: 'warning',
      code: 'lost-definition',
      message: `What is written here for "${name}" is wiped by ${winner}, which loads later. Lost: ${lost.join(', ')}.`,
      hint: hintFor(container, earlier.source, later),
      cause: `${earlier.source.file} wiped by ${placeText(later.source)}`,
      ids: [id],
      source: earlier.source,
    };
  }
}

function ofDefinition({ source, discovered, class: className, bindings }: Definition): Declaration {
  const own = bindings.filter(({ origin }) => origin.kind === 'declared');
  return { source, rule: discovered ? (className?.origin.via ?? '') : undefined, bindings: own.map(({ key }) => key) };
}

function ofAlias({ origin }: Alias): Declaration {
  return {
    source: origin.source,
    rule: origin.kind === 'declared' ? undefined : (origin.via ?? ''),
    bindings: [],
    isAlias: true,
  };
}

function isAccident(container: FinishedContainer, earlier: Declaration, later: Declaration): boolean {
  const [from, to] = [earlier.source, later.source];
  if (!from || !to || !container.isOwn(from) || !container.isOwn(to)) return false;
  if (placeText(from) === placeText(to) || isOrderAssumed(container.index.graph, [from, to])) return false;
  // An entry or a narrower rule after a rule is how one service is set apart.
  if (earlier.rule !== undefined) return later.rule !== undefined && !later.rule.startsWith(earlier.rule);
  if (later.rule !== undefined) return true;
  if (isForEnvironment(container, to)) return false;
  if (from.file === to.file) return !mayBeUnderCondition(container, to);
  // Recipes offer the same aliases, and leave it to the order of their files which one holds.
  if (earlier.isAlias && [from, to].every(({ file }) => file.startsWith('config/packages/'))) return false;
  // An app overrides its own bundles on purpose.
  return from.file.split('/')[0] === to.file.split('/')[0] && /^(?:app\/)?config\//.test(from.file);
}

/** In PHP config, a second declaration may be an override for one environment. */
function mayBeUnderCondition({ files }: FinishedContainer, { file }: Source): boolean {
  return file.endsWith('.php') && files.facts(join(files.root, file), hasCondition) !== false;
}

function hasCondition(text: string): boolean {
  return /\b(?:if|match|switch)\s*\(/.test(text);
}

function isForEnvironment({ sources, settings }: FinishedContainer, source: Source): boolean {
  const words = source.file.replace(/\.\w+(?:\.dist)?$/, '').split(/[/_.-]/);
  return words.includes(settings.environment) || sources.scopes.environmentEntries.has(placeText(source));
}

function isLoss({ field, before }: FieldChange): boolean {
  return before !== undefined && !ROUTINE_FIELDS.has(field);
}

function describeLoss({ field, before }: FieldChange): string {
  return NAMING_FIELDS.has(field) ? `${field} ${before}` : field;
}

function hintFor(container: FinishedContainer, earlier: Source, later: Pick<Declaration, 'rule' | 'source'>): string {
  const { environment } = container.settings;
  if (later.rule !== undefined) {
    const isImported = later.source?.file !== earlier.file;
    const reason = isImported ? 'Imports and config/packages load before the services of the main file. ' : '';
    return `${reason}Declare it after the rule, or exclude it from the rule.`;
  }
  if (isForEnvironment(container, earlier)) {
    return `Everything under config/packages, and every import, loads before the main file. Move this to services_${environment}.yaml, or to a when@${environment} block of services.yaml.`;
  }
  return 'Declarations are not merged. Keep one of the two, with all that it needs.';
}

/** A later value of a parameter is usually meant. One that undoes an environment's own is not. */
function* lostParameters(container: FinishedContainer): Iterable<Diagnostic> {
  for (const [name, { replaced = [], origin }] of container.sources.parameters) {
    const [earlier, later] = [replaced.at(-1), origin.source];
    if (!earlier || !later || !container.isOwn(later) || isOrderAssumed(container.index.graph, [earlier, later]))
      continue;
    if (!isForEnvironment(container, earlier) || isForEnvironment(container, later) || earlier.file === later.file)
      continue;
    yield {
      severity: 'warning',
      code: 'lost-definition',
      message: `This value of the parameter "${name}" is wiped by the one at ${placeText(later)}, which loads later.`,
      hint: hintFor(container, earlier, { rule: undefined, source: later }),
      source: earlier,
    };
  }
}
