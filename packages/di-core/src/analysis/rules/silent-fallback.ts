import { argumentName } from '../../classes/type-names.ts';
import { hintForTarget } from '../../compiler/wiring/missing-types.ts';
import { type Need, Providers } from '../../compiler/wiring/providers.ts';
import { visitArguments } from '../../compiler/wiring/signatures.ts';
import { needOf } from '../../compiler/wiring/site.ts';
import type { GraphNode } from '../../graph/types.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { once } from '../../model/once.ts';
import { quotedList } from '../../model/quoted-list.ts';
import { Suggester } from '../../model/suggest.ts';
import { type Item, isKind } from '../../model/value.ts';
import { type FinishedContainer, isIntended, nameOf } from './rule.ts';

interface Fallback {
  /** Continues '$name of "id"'. */
  outcome: string;
  hint: string;
}

/** Autowiring gave an argument something other than what was evidently meant, and said nothing. */
export function* silentFallback(container: FinishedContainer): Iterable<Diagnostic> {
  const sources = { ...container, builder: container.sources };
  const providers = once(() => new Providers(container));
  for (const node of container.ownServices) {
    const definition = node.autowire ? sources.builder.definitions.get(node.id) : undefined;
    // Where autowiring fails, that is the problem to read.
    if (!definition || definition.deferred?.some(({ code }) => code === 'autowire-failed')) continue;
    // Each parameter of a settled service has the service of its type, which is right unless there are others.
    if (definition.settled && !providers().hasNamesAmong(definition.arguments)) continue;
    const found: Diagnostic[] = [];
    visitArguments(sources, definition, (items, lookup) => {
      if (lookup.status !== 'found') return;
      for (const [position, parameter] of lookup.parameters.entries()) {
        const item = items[position]?.key === position ? items[position] : items.find(({ key }) => key === position);
        if (parameter.variadic || (item && item.origin?.kind !== 'autowire')) continue;
        // A default such as `new NullLogger()` is a choice.
        if (!item && (parameter.default?.value ?? null) !== null) continue;
        // Most arguments get the service of their type, which has no other.
        const given = item && isKind(item.value, 'reference') ? item.value.id : undefined;
        if (given !== undefined && parameter.attributes.length === 0 && !providers().hasNames(given)) continue;
        const need = needOf(container, parameter);
        const fallback = need.type ? fallbackOf(container, providers(), node, need, item) : undefined;
        if (!fallback || !isIntended(container, node)) continue;
        found.push({
          severity: 'warning',
          code: 'silent-fallback',
          message: `$${parameter.name} of "${nameOf(node)}" ${fallback.outcome}.`,
          hint: fallback.hint,
          cause: `$${parameter.name} ${fallback.outcome}`,
          ids: [node.id],
          source: container.isOwn(parameter.source) ? parameter.source : node.source,
        });
      }
    });
    yield* found;
  }
}

function fallbackOf(
  container: FinishedContainer,
  providers: Providers,
  node: GraphNode,
  need: Need,
  item: Item | undefined,
): Fallback | undefined {
  const value = item?.value ?? null;
  const getsDefaultOfType = isKind(value, 'reference') && value.id === need.type;
  if (!getsDefaultOfType && value !== null) return undefined;
  // A dump or the kernel may know an alias that the sources lack.
  const provider = providers.find(need);
  if (provider !== undefined && (value === null || provider !== need.type)) return undefined;
  if (need.targeted) return ignoredTarget(container, providers, need, getsDefaultOfType);
  return (
    missedAlias(container, providers, need) ??
    (value === null ? undecided(container, providers, node, need) : undefined)
  );
}

function ignoredTarget(
  { builder, settings }: FinishedContainer,
  providers: Providers,
  { type, name = '' }: Need,
  getsDefault: boolean,
): Fallback | undefined {
  const hint = hintForTarget(builder, name, providers.namesOf(type));
  // A bundle that was not read may declare the alias.
  if (!settings.isWhole && hint === undefined && builder.gaps.length > 0) return undefined;
  if (getsDefault && !builder.has(type)) return undefined;
  const result = getsDefault ? `it gets the default ${type}` : 'it stays null';
  return {
    outcome: `has the target "${name}", but there is no alias "${type} $${argumentName(name)}", so ${result}`,
    hint: hint ?? 'Declare that alias.',
  };
}

function missedAlias(
  { index }: FinishedContainer,
  providers: Providers,
  { type, name = '' }: Need,
): Fallback | undefined {
  const names = providers.namesOf(type);
  if (names.length === 0) return undefined;
  const suggester = new Suggester(names);
  const isUnused = (candidate: string): boolean => index.edgesTo(`${type} $${candidate}`).length === 0;
  const isDeclaredByUser = (candidate: string): boolean => index.nodes.get(`${type} $${candidate}`)?.provider === 'app';
  // An alias that the user declared, and that nothing uses, was meant for a name that is further off too.
  const further = new Suggester(names.filter((it) => isDeclaredByUser(it) && isUnused(it)));
  const meant = suggester.typoOf(name) ?? further.closest(name);
  if (meant === undefined || index.resolve(`${type} $${meant}`) === index.resolve(type)) return undefined;
  return {
    outcome: `narrowly misses the alias "${type} $${meant}", so it does not get "${index.resolve(`${type} $${meant}`)}"`,
    hint: `Name the parameter $${meant}, or give it #[Target('${meant}')], which fails where the name is wrong.`,
  };
}

function undecided(
  { classes, index }: FinishedContainer,
  providers: Providers,
  node: GraphNode,
  { type }: Need,
): Fallback | undefined {
  const info = classes.find(type);
  // `?Throwable $previous` and the like ask for data, and `?self $next` for a neighbour that its maker hands over.
  if (!info?.source || classes.isSubtype(node.class ?? '', type) === 'yes') return undefined;
  const fitting = providers.instancesOf(type).filter((id) => index.declaredAs(id)?.provider !== 'vendor');
  if (fitting.length < 2) return undefined;
  return {
    outcome: `is optional and gets no service, since ${quotedList(fitting)} all fit ${type} and no alias picks one`,
    hint: `Alias "${type}" to one of them. If it is meant to stay empty, pass null under "arguments".`,
  };
}
