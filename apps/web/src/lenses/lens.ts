import type { GraphIndex } from '@di-explorer/core/graph';
import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Scene } from '../canvas/scene.ts';
import type { View } from '../state/view.ts';

export interface LensInput {
  index: GraphIndex;
  view: View;
  /** The ids of the nodes that pass the filters. */
  visible: ReadonlySet<string>;
}

/** One question about the container, and the view that answers it. */
export interface Lens {
  /** The value of `lens` in the URL. */
  id: string;
  title: string;
  question: string;
  icon: LucideIcon;
  /** Reached from somewhere other than the sidebar. */
  unlisted?: boolean;
  /** The keys of `view.extra` that belong to this lens. They are dropped when another lens opens. */
  keys?: readonly string[];
  /** The services worth picking here. The sidebar counts and lists those that pass the filters. */
  subjects?: { title: string; ids(index: GraphIndex): readonly string[] };
  /** For a lens about something other than services: what the sidebar lists. A pick sets `name` in the URL. */
  names?: { title: string; list(input: LensInput): readonly { name: string; count?: number }[] };
  /** For a lens that draws its own list in the sidebar. */
  list?: { title: string; Rows: ComponentType<LensInput> };
  /** The count in the sidebar, where it is not that of `subjects`. */
  count?(input: LensInput): number;
  /** Whether there is anything to show for this service. If not, the search opens it in Dependencies. */
  covers?(index: GraphIndex, id: string): boolean;
  /** Default: the title. */
  heading?(input: LensInput): string;
  /** What the canvas draws. Where there is no scene, `Main` takes its place. */
  scene?(input: LensInput): Scene | undefined;
  /** What an exported picture shows while `Main` is on screen. */
  picture?(input: LensInput): Scene | undefined;
  /** The services on screen, where there is neither a scene nor a picture. Default: all that pass the filters. */
  shown?(input: LensInput): readonly string[] | undefined;
  /** The main view as DOM, or the empty state. It fills a column that scrolls. */
  Main?: ComponentType<LensInput>;
  /** Controls beside the heading. */
  Toolbar?: ComponentType<LensInput>;
  /** Words under the main view. */
  Panel?: ComponentType<LensInput>;
}
