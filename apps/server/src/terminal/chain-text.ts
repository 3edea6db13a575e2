import { chainFor, declaredName, type ExplainedLayer, explainChain, type GraphIndex } from '@di-explorer/core/graph';
import { plural } from '@di-explorer/core/views';
import { section, table } from './layout.ts';
import { paint, paintPhrase, paintPlace } from './style.ts';

/** The chain that an id heads or is a layer of, in call order. */
export function chainSection(index: GraphIndex, id: string): string[] {
  const chainId = chainFor(index, id)?.id;
  const chain = chainId === undefined ? undefined : explainChain(index, chainId);
  if (!chain) return [];
  const tied = new Set(chain.ties.flatMap(({ layers }) => layers));
  const priorities = chain.layers.map(({ role, priority }) =>
    role === 'original' || role === 'stacked' ? role : `${priority ?? 'unknown'}`,
  );
  const width = priorities.reduce((widest, text) => Math.max(widest, text.length), 'priority'.length);
  const rows = chain.layers.map((layer, place) => {
    const isAsked = id !== chain.id && (layer.name === id || layer.id === id);
    return [
      `${isAsked ? '›' : ' '}${String(layer.position).padStart(2)}`,
      paint(priorities[place]?.padStart(width) ?? '', 'yellow'),
      tied.has(layer) ? paint('tie', 'dim') : '',
      isAsked ? paint(layer.name, 'bold', 'cyan') : paint(layer.name, 'cyan'),
      paint(layer.node?.class === layer.name ? '' : (layer.node?.class?.split(/[\\#]/).at(-1) ?? '')),
      paintPlace(layer.source),
    ];
  });
  const remarks = [
    ...(chain.doubt ? [`${paint('Not certain:', 'yellow')} ${paintPhrase(chain.doubt)}`] : []),
    ...chain.ties.map(({ reason }) => paintPhrase(reason)),
    ...chain.layers.flatMap((layer) => remarksOn(index, layer)),
  ];
  const lines = [
    ...table([['', paint('priority', 'dim')], ...rows], 72),
    '',
    paint(chain.nested, 'magenta'),
    ...remarks,
  ];
  return section(`Decoration order of ${chain.id}`, lines, 'the first runs first');
}

function remarksOn(index: GraphIndex, layer: ExplainedLayer): string[] {
  const name = paint(layer.name, 'cyan');
  return [
    ...(layer.joined ? [`${name}: ${paintPhrase(layer.joined)}`] : []),
    ...(layer.placed ? [`${name}: ${paintPhrase(layer.placed)}`] : []),
    ...(layer.inner === 'dropped' ? [`${paint('Cut off:', 'yellow')} ${name} is never given its inner service.`] : []),
    ...layer.callers
      .filter(({ skips }) => skips > 0)
      .map(({ id, skips, reason }) => {
        const why = reason ?? [`${declaredName(index, id)} skips ${plural(skips, 'layer')}.`];
        return `${paint('Bypass:', 'yellow')} ${paintPhrase(why)}`;
      }),
  ];
}
