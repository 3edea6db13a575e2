import { contendersOf, DECORATION_WORDS, type Decorator } from '../../model/decoration-order.ts';
import { constraintsAmong, namesIn } from '../../model/relative-order.ts';
import { isSince, parseVersion } from '../../model/version.ts';
import type { GraphIndex } from '../graph-index.ts';
import type { ExplainedLayer } from './chain.ts';
import { conventionsOf } from './conventions.ts';
import { code, listed, type Phrase, say, service } from './phrase.ts';

/** A layer as the compiler's ordering function takes it. A decorator that is only being tried has no layer. */
export interface RankedLayer extends Decorator {
  layer?: ExplainedLayer;
}

/** A priority or a position that is not recorded counts as 0, so check `isRecorded` before promising an order. */
export function rankedLayer(layer: ExplainedLayer): RankedLayer {
  const { within, around, floating, knownAs = [], order = 0 } = layer.node?.decorates ?? {};
  const names = [...knownAs, ...namesIn(layer.node?.class)];
  return { layer, id: layer.name, priority: layer.priority ?? 0, order, within, around, floating, knownAs: names };
}

/** Whether the project is known to read its config with that release of Symfony's loaders, or a later one. */
export function runsOnSymfony({ graph }: GraphIndex, major: number, minor = 0): boolean {
  const version = parseVersion(graph.project.symfonyVersion ?? '');
  return isSince(version, major, minor) && !conventionsOf(graph).hasOwnLoaders;
}

export function isRecorded({ priority, node }: ExplainedLayer): boolean {
  return priority !== null && node?.decorates?.order !== undefined;
}

export function statesConstraints({ node }: ExplainedLayer): boolean {
  return Boolean(node?.decorates?.within || node?.decorates?.around);
}

/** The decorators of one id that state a constraint, or that one names. */
export function constrainedAmong(rivals: readonly ExplainedLayer[]): Set<ExplainedLayer | undefined> {
  const constraints = constraintsAmong(contendersOf(rivals.map(rankedLayer)));
  return new Set(constraints.flatMap(({ owner, target }) => [owner.decorator.layer, target.decorator.layer]));
}

/** What `within` and `around` do for each decorator of one id that states them. */
export function describeConstraints(rivals: readonly ExplainedLayer[]): Map<ExplainedLayer, Phrase> {
  const contenders = contendersOf(rivals.map(rankedLayer));
  const constraints = constraintsAmong(contenders);
  const names = new Set(contenders.flatMap(({ id, knownAs = [] }) => [id, ...knownAs]));
  const phrases = new Map<ExplainedLayer, Phrase>();
  for (const contender of contenders) {
    const { layer, floating, within = [], around = [] } = contender.decorator;
    if (!layer || !statesConstraints(layer)) continue;
    const wishes = (['before', 'after'] as const).flatMap((side) => {
      const targets = constraints
        .filter(({ owner, direction }) => owner === contender && direction === side)
        .flatMap(({ target: { decorator } }) => (decorator.layer ? service(decorator.layer.id, decorator.id) : []));
      return targets.length > 0 ? [say`${DECORATION_WORDS[side]} ${listed(targets)}`] : [];
    });
    const [first, second] = wishes;
    const idle = [...within, ...around].filter((name) => !names.has(name)).map((name) => code(name));
    const sentences = [
      first && (second ? say`Asks to be ${first} and ${second}.` : say`Asks to be ${first}.`),
      first && floating ? say`It states no priority, and so takes ${layer.priority ?? 0}.` : undefined,
      idle.length > 0
        ? say`No decorator of this id here is called ${listed(idle)}, so that constraint is idle.`
        : undefined,
    ].filter((sentence) => sentence !== undefined);
    if (sentences.length > 0)
      phrases.set(
        layer,
        sentences.flatMap((it, at) => (at > 0 ? say` ${it}` : it)),
      );
  }
  return phrases;
}
