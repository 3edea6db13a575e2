export interface PictureNode {
  /** Unique in the picture. It is never written out. */
  id: string;
  /** The compiled id that it stands for. */
  service?: string;
  /** A `frame` is drawn around other nodes. `more` stands for nodes that are left out. */
  shape: 'service' | 'alias' | 'external' | 'missing' | 'group' | 'frame' | 'more' | 'heading';
  label: string;
  /** The small second line. */
  detail?: string;
  /** For a group: a taste of what is in it. */
  contents?: string;
  /** The full name, where the label is a short one. */
  name?: string;
  /** A short text at the right, such as a priority or a count. */
  badge?: string;
  visibility?: 'public' | 'private';
  abstract?: boolean;
  deprecated?: boolean;
  unused?: boolean;
  problems?: number;
  change?: string;
  /** What the picture is about. */
  subject?: boolean;
}

export interface PictureEdge {
  from: string;
  to: string;
  kind: 'dependency' | 'alias' | 'parent' | 'decorates';
  label?: string;
  /** A lazy or optional dependency. */
  dashed?: boolean;
  /** The number of edges that this one stands for. */
  weight?: number;
  faint?: boolean;
  tone?: 'accent' | 'danger';
}

/** Nodes that are laid out together. One with a title is framed. */
export interface PicturePart {
  title?: string;
  nodes: PictureNode[];
  edges: PictureEdge[];
}

/** What is to be drawn, with no positions. It is made of names alone, so it holds nothing that a snapshot withholds. */
export interface Picture {
  title: string;
  caption?: string;
  /** The way that arrows point. */
  direction: 'right' | 'left' | 'down';
  parts: PicturePart[];
}

export interface Point {
  x: number;
  y: number;
}

/** `x` and `y` are the top left corner. */
export interface Box extends Point {
  width: number;
  height: number;
}

export interface PlacedEdge extends PictureEdge {
  /** From the border of one node to that of the other. */
  points: Point[];
  /** The inner points pull the line, and are not corners. */
  curved: boolean;
  labelAt: Point;
}

export interface PlacedPicture extends Pick<Picture, 'title' | 'caption'> {
  nodes: (PictureNode & Box)[];
  edges: PlacedEdge[];
}
