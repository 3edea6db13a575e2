import { formatCount } from '../../model/plural.ts';
import type { Scene, SceneNode } from './scene.ts';
import type { View } from './view.ts';

/** Past this many nodes, a picture stops being readable. */
export const NODE_LIMIT = 150;

/** In `view.open`, it opens every fold. */
const EVERY_FOLD = '*+';
/** Past this many nodes even a file folds, since no program lays out more. */
const FILE_LIMIT = 20_000;

/** The view with nothing folded, for a file, in which nobody can click on "more". */
export function unfolded(view: View): View {
  return { ...view, open: [...view.open, EVERY_FOLD] };
}

/** How many of a fold's members show, and the `open` list that shows the next page of them. */
export function foldPage(open: readonly string[], fold: string, size: number): { limit: number; next: string[] } {
  if (open.includes(EVERY_FOLD)) return { limit: FILE_LIMIT, next: [...open] };
  let pages = 1;
  while (open.includes(`${fold}+${pages}`)) pages++;
  return { limit: pages * size, next: [...open, `${fold}+${pages}`] };
}

/** The "+240 more" node of a fold. */
export function moreNode(fold: string, count: number, open: string[]): SceneNode {
  // No service id holds a line break.
  return { id: `\n${fold}+`, shape: 'more', label: `+${formatCount(count)} more`, action: { open } };
}

/** Keeps the first nodes of a scene that is too large, so a lens lists its most important nodes first. */
export function foldScene(scene: Scene, open: readonly string[]): Scene {
  const { limit, next } = foldPage(open, 'all', NODE_LIMIT);
  // A lens that folds by itself may go a little over.
  if (scene.nodes.length <= limit * 1.2 || scene.layout.kind === 'packed' || scene.layout.kind === 'board')
    return scene;
  const count = scene.nodes.length - limit;
  const nodes = scene.nodes.slice(0, limit);
  const more = moreNode('all', count, next);
  const kept = new Set(nodes.map(({ id }) => id));
  const edges = scene.edges.filter(({ from, to }) => kept.has(from) && kept.has(to));
  const cut = scene.edges.find(({ from, to, faint }) => !faint && kept.has(from) !== kept.has(to));
  if (cut) edges.push({ ...cut, label: undefined, [kept.has(cut.from) ? 'to' : 'from']: more.id });
  return {
    ...scene,
    arrangement: `${scene.arrangement}/${limit}`,
    nodes: [...nodes, { ...more, cell: scene.nodes[limit]?.cell }],
    edges,
    hidden: [...(scene.hidden ?? []), { count, reason: 'folded to stay readable', action: more.action }],
  };
}
