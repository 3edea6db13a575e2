import type { Direction, SceneEdge, SceneLayout, SceneNode } from '../views/scene.ts';

/** `subject`: what the picture is about. */
export type PictureNode = Omit<SceneNode, 'change'> & { change?: string; subject?: boolean };

/** Nodes that are laid out together. One with a title is framed. */
export interface PicturePart {
  title?: string;
  /** Default: in ranks, along the picture's direction. */
  layout?: SceneLayout;
  nodes: PictureNode[];
  edges: SceneEdge[];
}

/** What is to be drawn, with no positions. It is made of names alone, so it holds nothing that a snapshot withholds. */
export interface Picture {
  title: string;
  caption?: string;
  direction: Direction;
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

export interface PlacedEdge extends SceneEdge {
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
