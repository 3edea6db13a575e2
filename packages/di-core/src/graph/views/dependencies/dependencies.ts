import { declaredName } from '../../explain/names.ts';
import { splitName } from '../../query/names.ts';
import type { Lens } from '../lens.ts';
import { cycleScene } from './cycles-scene.ts';
import { neighboursScene } from './neighbours-scene.ts';
import { optionsOf } from './options.ts';
import { pathsScene } from './paths-scene.ts';
import { wholeScene } from './whole-scene.ts';

export const dependencies: Lens = {
  scene(input) {
    const options = optionsOf(input);
    if (options.show === 'cycles') return cycleScene(input);
    if (options.show === 'paths') return pathsScene(input);
    return options.subject === undefined
      ? wholeScene(input, options)
      : neighboursScene(input, options, options.subject);
  },
  heading(input) {
    const { show, subject } = optionsOf(input);
    if (show !== 'neighbours') return show === 'cycles' ? 'Dependency cycles' : 'Paths between two services';
    return subject === undefined
      ? 'Dependencies'
      : `Dependencies of ${splitName(declaredName(input.index, subject)).short}`;
  },
};
