import type { TagUse } from '../../query/tags.ts';
import { fanScene, namesScene } from '../fan-scene.ts';
import type { Lens, LensInput } from '../lens.ts';
import { nameFilter } from '../named.ts';
import type { Scene } from '../scene.ts';
import { serviceNode } from '../service-node.ts';
import { tagsInView, tagsOf } from './tags-in-view.ts';

export function shownTag({ index, view }: LensInput): TagUse | undefined {
  return tagsOf(index).get(view.extra.get('name') ?? '');
}

function tagScene(input: LensInput, { name, members, consumers, exact }: TagUse): Scene {
  const { index } = input;
  const visible = nameFilter(input).visibleFor(name);
  const after = members.flatMap(({ id, priority }, at) => {
    const badge = priority === undefined ? undefined : `priority ${priority}`;
    return visible.has(id)
      ? { node: { ...serviceNode(index, id), badge }, label: exact ? String(at + 1) : undefined }
      : [];
  });
  const scene = fanScene(input, {
    hub: { id: name, shape: 'name', label: name, detail: 'tag' },
    before: consumers.map(({ id, via }) => ({ node: serviceNode(index, id), label: via })),
    after,
    filtered: members.length - after.length,
  });
  return { ...scene, caption: exact ? 'in injection order' : 'in no particular order' };
}

export const tags: Lens = {
  scene(input) {
    const use = shownTag(input);
    if (use) return tagScene(input, use);
    const { visibleFor } = nameFilter(input);
    return namesScene(
      input,
      tagsInView(input).map(({ name, members, count }) => ({
        name,
        count,
        ids: members.map(({ id }) => id).filter((id) => visibleFor(name).has(id)),
      })),
    );
  },
  heading(input) {
    const use = shownTag(input);
    return use ? `Tag ${use.name}` : 'Tags';
  },
  covers: () => false,
};
