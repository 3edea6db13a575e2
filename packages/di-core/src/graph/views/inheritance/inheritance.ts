import { declaredName } from '../../explain/names.ts';
import { splitName } from '../../query/names.ts';
import type { Lens } from '../lens.ts';
import { membershipOf, shownMember } from './families.ts';
import { familyScene } from './family-scene.ts';

export const inheritance: Lens = {
  scene: familyScene,
  heading(input) {
    const member = shownMember(input);
    return member ? `Family of ${splitName(declaredName(input.index, member.id)).short}` : 'Parents and children';
  },
  covers: (index, id) => membershipOf(index, id) !== undefined,
};
