import { plural } from '../../model/plural.ts';
import type { GraphIndex } from '../graph-index.ts';
import { hasDump } from '../query/unknowns.ts';
import type { Chain } from '../types.ts';
import { mention, shortClassName } from './names.ts';
import { code, listed, type Phrase, say } from './phrase.ts';

/** Why the real chain may have other layers than those that are drawn. `undefined` where nothing says so. */
export function doubtAboutLayers(index: GraphIndex, chain: Chain): Phrase | undefined {
  const { graph } = index;
  if (hasDump(graph)) return undefined;
  const nodes = chain.layers.flatMap(({ service }) => index.nodes.get(service) ?? []);
  const conditional = nodes.filter((node) => node.conditional).map(({ id }) => mention(index, id));
  const doubts = [
    unreadCode(index, chain),
    conditional.length > 0
      ? say`${listed(conditional)} ${conditional.length === 1 ? 'is' : 'are'} in it only under a condition that the files do not decide.`
      : undefined,
  ].filter((doubt) => doubt !== undefined);
  return doubts.length > 0 ? doubts.flatMap((doubt, at) => (at > 0 ? [' ', ...doubt] : doubt)) : undefined;
}

function unreadCode(index: GraphIndex, { id, layers }: Chain): Phrase | undefined {
  const { gaps = [], diagnostics } = index.graph;
  const original = index.nodes.get(layers.at(-1)?.service ?? '');
  const start = 'This chain may have more layers:';
  if (original?.kind === 'external')
    return say`${start} what declares ${code(id)} was not read, and may decorate it too.`;
  const broken = diagnostics.find(
    ({ code, severity }) => severity === 'error' && (code === 'syntax-error' || code === 'unreadable-file'),
  );
  if (broken?.source) return say`${start} ${code(broken.source.file)} could not be read whole.`;
  // Other packages do not know the ids of the user's own services.
  if (original?.provider !== 'vendor') return undefined;
  const subjects = (kind: string): string[] => [
    ...new Set(gaps.filter((gap) => gap.kind === kind).map(({ subject }) => shortClassName(subject))),
  ];
  const [uninstalled, unfollowed] = [subjects('not-installed'), subjects('not-followed')];
  if (uninstalled.length > 0)
    return say`${start} ${listed(uninstalled)} ${uninstalled.length === 1 ? 'is' : 'are'} not installed.`;
  if (unfollowed.length === 0) return undefined;
  return say`${start} ${plural(unfollowed.length, 'piece')} of code that builds the container could not be followed.`;
}
