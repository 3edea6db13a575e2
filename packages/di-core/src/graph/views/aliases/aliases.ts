import { splitName } from '../../query/names.ts';
import { knownSubject, type Lens } from '../lens.ts';
import { aliasScene, allAliasesScene } from './alias-scene.ts';

export const aliases: Lens = {
  scene(input) {
    const id = knownSubject(input);
    return id === undefined ? allAliasesScene(input) : aliasScene(input, id);
  },
  heading(input) {
    const id = knownSubject(input);
    if (id === undefined) return 'Aliases';
    const { short } = splitName(id);
    return input.index.nodes.get(id)?.kind === 'alias' ? `Where ${short} leads` : `Names of ${short}`;
  },
};
