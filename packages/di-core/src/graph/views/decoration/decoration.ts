import { chainFor } from '../../explain/chain.ts';
import { splitName } from '../../query/names.ts';
import type { Lens } from '../lens.ts';
import { showsGraph } from '../view.ts';
import { chainScene, chainsScene } from './chain-scene.ts';
import { shownChain, visibleChains } from './shown-chain.ts';

export const decoration: Lens = {
  scene(input) {
    const chain = shownChain(input);
    const scene = chain
      ? chainScene(input, chain, { withNeeds: showsGraph(input.view) })
      : chainsScene(input, visibleChains(input));
    return scene.nodes.length > 0 ? scene : undefined;
  },
  heading(input) {
    const chain = shownChain(input);
    return chain ? `Decoration of ${splitName(chain.id).short}` : 'Decoration chains';
  },
  covers: (index, id) => chainFor(index, id) !== undefined,
};
