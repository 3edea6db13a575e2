import type { GraphIndex } from '@di-explorer/core/graph';
import type { Lens, LensInput } from '@di-explorer/core/views';
import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';

/** A lens of the core, with its place and its controls in the page. */
export interface PageLens extends Lens {
  /** The value of `lens` in the URL. */
  id: string;
  title: string;
  question: string;
  icon: LucideIcon;
  /** Reached from somewhere other than the sidebar. */
  unlisted?: boolean;
  /** For a lens that only some graphs have anything for. Default: true. */
  isListedFor?(index: GraphIndex): boolean;
  /** The keys of `view.extra` that belong to this lens. They are dropped when another lens opens. */
  keys?: readonly string[];
  /** The services worth picking here. The sidebar counts and lists those that pass the filters. */
  subjects?: { title: string; ids(index: GraphIndex): readonly string[] };
  /** For a lens about something other than services: what the sidebar lists. A pick sets `name` in the URL. */
  names?: { title: string; list(input: LensInput): readonly { name: string; label?: string; count?: number }[] };
  /** For a lens that draws its own list in the sidebar. */
  list?: { title: string; Rows: ComponentType<LensInput> };
  /** The count in the sidebar, where it is not that of `subjects`. */
  count?(input: LensInput): number | undefined;
  /** What picking a service in the list or the search does, where that is more than to select it. */
  pick?(index: GraphIndex, id: string): void;
  /** Whether `Main` shows services that can be pinned all at once. Default: where a `name` is picked. */
  listsServices?(input: LensInput): boolean;
  /** Whether the canvas draws the scene. Where it does not, or there is none, `Main` takes its place. Default: true. */
  isOnCanvas?(input: LensInput): boolean;
  /** The main view as DOM, or the empty state. It fills a column that scrolls. */
  Main?: ComponentType<LensInput>;
  /** Controls beside the heading. */
  Toolbar?: ComponentType<LensInput>;
  /** Words under the main view. */
  Panel?: ComponentType<LensInput>;
}
