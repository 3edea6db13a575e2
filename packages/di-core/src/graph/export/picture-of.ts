import { formatCount } from '../../model/plural.ts';
import type { GraphIndex } from '../graph-index.ts';
import { foldScene, unfolded } from '../views/fold.ts';
import { lensInput } from '../views/lens.ts';
import type { LensName } from '../views/lens-names.ts';
import { LENSES, lensNameOf } from '../views/lenses.ts';
import type { Scene, SceneNode } from '../views/scene.ts';
import { parseView, patchView, subjectOf, type View } from '../views/view.ts';
import type { Picture, PictureNode } from './picture.ts';

export type PictureLens = LensName;

export interface PictureOptions {
  /** Draws only what concerns this id. */
  select?: string;
  /** How many steps of dependencies to follow from the selected id, either way. Default: 1. */
  depth?: number;
}

/** What a lens shows of a container, with nothing folded. It has no parts where the lens has nothing to show. */
export function pictureOf(index: GraphIndex, lens: PictureLens, options: PictureOptions = {}): Picture {
  return pictureOfView(index, unfolded(viewWith(parseView(''), { ...options, lens })));
}

/** A view with the options of a command on top. */
export function viewWith(view: View, { lens, select, depth }: PictureOptions & { lens?: string }): View {
  return patchView(view, {
    lens: lens ?? view.lens,
    ...(select !== undefined && { select, focus: undefined }),
    ...(depth !== undefined && { extra: { depth: Number.isFinite(depth) ? String(depth) : 'all', direction: 'both' } }),
  });
}

export function pictureOfView(index: GraphIndex, view: View): Picture {
  const lens = LENSES[lensNameOf(index, view)];
  const input = lensInput(index, view);
  const subject = view.extra.has('name') ? undefined : subjectOf(view);
  const scene = subject === undefined || lens.covers?.(index, subject) !== false ? lens.scene(input) : undefined;
  const title = lens.heading(input);
  if (!scene) return { title, caption: captionOf(index), direction: 'right', parts: [] };
  return pictureOfScene(index, foldScene(scene, view.open), title);
}

export function pictureOfScene(index: GraphIndex, scene: Scene, title: string): Picture {
  const { layout } = scene;
  const nodes = withSubject(scene.nodes, scene);
  const edges = scene.edges.map((edge) => ({ ...edge, label: edge.label ?? edge.spokenLabel }));
  // DOT and Mermaid place the nodes themselves, and a chain must run down there too.
  const direction = 'direction' in layout && !('spine' in layout) ? layout.direction : 'down';
  return { title, caption: captionOf(index, scene), direction, parts: [{ layout, nodes, edges }] };
}

export function withSubject<Node extends SceneNode>(nodes: Node[], { focus }: Scene): (Node & PictureNode)[] {
  return nodes.map((node) => ({ ...node, subject: focus !== undefined && node.service === focus }));
}

export function captionOf({ graph: { project } }: GraphIndex, scene?: Scene): string {
  const hidden = scene?.hidden?.flatMap(({ count, reason }) => (count > 0 ? `${formatCount(count)} ${reason}` : []));
  return [project.name, project.environment, scene?.caption, ...(hidden ?? [])].filter(Boolean).join(' · ');
}
