import type { Change } from '../diff/saved-changes.ts';
import type { Visibility } from '../query/visibility.ts';
import type { ViewPatch } from './view.ts';

export type { Change };

export interface Cell {
  column: number;
  row: number;
}

export interface SceneNode {
  id: string;
  /**
   * A `frame` is the inside of an open group, drawn around the nodes that name it. `more` stands for folded nodes.
   * A `name` is no service: a tag, say.
   */
  shape: 'service' | 'alias' | 'external' | 'missing' | 'group' | 'frame' | 'more' | 'heading' | 'name';
  label: string;
  /** The small second line. */
  detail?: string;
  /** The full name, for the tooltip and for screen readers. */
  name?: string;
  /** The service that a click selects. */
  service?: string;
  /** What a click does instead. */
  action?: ViewPatch;
  /** A short text at the right, such as a priority or a count. */
  badge?: string;
  visibility?: Visibility;
  abstract?: boolean;
  deprecated?: boolean;
  /** It exists only if a condition holds that could not be decided. */
  conditional?: boolean;
  unused?: boolean;
  problems?: number;
  /** A `Change`, or a word of a comparison or a what-if, such as 'moved'. */
  change?: string;
  /** The sources contradict the debug dump here. */
  stale?: boolean;
  /** The ids that the card counts: those in a group, or the callers of a chain. */
  members?: readonly string[];
  /** For a group: a taste of it in words, and its size as a share of the largest beside it. */
  contents?: string;
  share?: number;
  expanded?: boolean;
  /** For a frame: the group that it opens under. */
  under?: string;
  /** The frame that holds this node, in a `packed` layout. */
  frame?: string;
  /** Its row from the top, in a `packed` or `ranks` layout. Without one, it stands in a plain grid. */
  layer?: number;
  /** The place of this node, in a `grid` or `board` layout. */
  cell?: Cell;
}

export interface SceneEdge {
  from: string;
  to: string;
  kind: 'dependency' | 'alias' | 'parent' | 'decorates';
  label?: string;
  /** For an edge whose card already says it: the label in a format whose cards have no second line. */
  spokenLabel?: string;
  /** A lazy or optional dependency. */
  dashed?: boolean;
  /** The number of edges that this one stands for. */
  weight?: number;
  /** Takes no part in the layout, and is faint until one of its ends is pointed at. */
  faint?: boolean;
  /** A faint edge that is not drawn at all until then. */
  onDemand?: boolean;
  tone?: 'accent' | 'danger';
}

/** The way that arrows point. */
export type Direction = 'right' | 'left' | 'down' | 'up';

export type SceneLayout =
  /** Trees that grow from `roots`, along edges of either direction. With none, from the ends that arrows point at. */
  | { kind: 'tree'; direction: Direction; roots?: string[] }
  /** Each node at its `cell`. Where the columns do not fit, the others are indented along the column `spine`. */
  | { kind: 'grid'; direction: Direction; spine?: number }
  /** Each node at its `cell`, in cells of one size, so that no node moves for another. */
  | { kind: 'board' }
  /** A cycle, clockwise from the top, in the order given. */
  | { kind: 'ring' }
  /** Rows of cards that fill the width, with frames that open between the rows. */
  | { kind: 'packed' }
  /** Each node in the row of its `layer`. */
  | { kind: 'ranks' }
  /** Any graph, by dagre. It is slow, so only pictures use it. */
  | { kind: 'layered'; direction: Direction };

/** What a lens wants drawn, with no positions. */
export interface Scene {
  /** While this stays the same, the viewport stays and nodes keep their places. */
  key: string;
  /** A change here lays the nodes out afresh but keeps the viewport, as when a group opens. */
  arrangement?: string;
  /** How to read it, for a picture, which lacks the words that stand around the canvas. */
  caption?: string;
  layout: SceneLayout;
  nodes: SceneNode[];
  edges: SceneEdge[];
  /** The service that the scene is about. It stays the subject when a click selects another. */
  focus?: string;
  /** The nodes that must be on screen as it opens, even if that takes a smaller zoom. */
  answer?: string[];
  /** Where a double click on a service leads, if not to this lens with that service as its subject. */
  closerLook?: ViewPatch;
  /** How much is left out and why, as in "12 hidden by filters". */
  hidden?: { count: number; reason: string; action?: ViewPatch; actionTitle?: string }[];
}
